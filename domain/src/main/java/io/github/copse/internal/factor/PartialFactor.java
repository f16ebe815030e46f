package io.github.copse.internal.factor;

import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.graph.WeightScale;
import java.util.random.RandomGenerator;

/** A graph with some vertices eliminated. It turns a tree of what remains, from any exact sampler, into one of all. */
public final class PartialFactor {
    private final Graph remainder;
    private final UndoTables tables;

    /**
     * Eliminates as the shape says.
     *
     * @param bytesPerEdge what each edge of the remainder will cost the caller, for the check of memory
     */
    public PartialFactor(Graph graph, FactorShape shape, int bytesPerEdge, Resources resources) {
        shape.requireRoom(
                graph, bytesPerEdge * (shape.fillAmongKept() + graph.edgeCount()), resources, Remedy.SMALLER_GRAPH);
        Multifrontal factor =
                Multifrontal.of(WeightScale.of(graph).scaled(), shape, FactorMemory.ALL_STORED, resources);
        FrontsByRow appearances = new FrontsByRow(shape, factor.fronts);
        remainder = KeptGraph.of(factor, appearances, WeightScale.none(factor.graph));
        factor.dropUpdates();
        tables = new UndoTables(factor, appearances, resources.workers());
    }

    /** The Schur complement onto the kept vertices, up to a factor in the weights of each component. */
    public Graph remainder() {
        return remainder;
    }

    /**
     * Returns the input edges of a tree of the whole graph.
     *
     * @param arrows for each vertex of the remainder, its edge towards the root, or -1 at a root
     */
    public int[] extend(int[] arrows, RandomGenerator random) {
        Undo undo = new Undo(tables, random);
        for (int tail = 0; tail < arrows.length; tail++) {
            int edge = arrows[tail];
            if (edge >= 0) {
                undo.pointKept(tail, remainder.source(edge) + remainder.target(edge) - tail, remainder.weight(edge));
            }
        }
        return undo.finish();
    }
}
