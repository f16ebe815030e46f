package io.github.copse.internal.factor;

import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.graph.VertexChecks;
import io.github.copse.internal.graph.WeightScale;

/**
 * The exact Schur complement, or Kron reduction: order the kept vertices last, and stop before them. No factor is
 * stored.
 */
public final class ExactSchur {
    private static final int BYTES_PER_EDGE = 16;

    private ExactSchur() {}

    /** Vertex {@code i} of the result is {@code kept[i]}. It has no parallel edges, and lists its edges in order. */
    public static Graph onto(Graph graph, int[] kept, Resources resources) {
        VertexChecks.requireKeepable(graph, kept);
        WeightScale scale = WeightScale.lifted(graph);
        FactorShape shape = FactorShape.fittingFronts(graph, kept, resources);
        double resultBytes = BYTES_PER_EDGE * shape.fillAmongKept();
        FactorMemory.require(graph, shape, FactorMemory.NONE_STORED, resultBytes, resources, Remedy.WITHOUT_FACTOR);
        Multifrontal factor = Multifrontal.of(scale.scaled(), shape, FactorMemory.NONE_STORED, resources);
        Graph schur = KeptGraph.of(factor, new FrontsByRow(shape, factor.fronts), scale);
        return DecimalSchur.isNeeded(graph, kept, schur) ? DecimalSchur.onto(graph, shape, resources) : schur;
    }

    /** What {@link #onto} would cost, or infinity if its factor would be too large for any heap. */
    public static double flops(Graph graph, int[] kept) {
        VertexChecks.requireKeepable(graph, kept);
        return FactorShape.within(graph, kept, FactorShape.MAX_ENTRIES)
                .map(FactorShape::flops)
                .orElse(Double.POSITIVE_INFINITY);
    }
}
