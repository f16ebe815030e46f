package io.github.copse.internal.factor;

import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.VertexChecks;
import io.github.copse.internal.graph.WeightScale;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Exact effective resistances between any pairs. The elimination is planned so that each pair's ends share a front, and
 * only the fronts from there to the root are stored. A few pairs have all their ends in the last front. More are
 * planned for as if each were an edge.
 */
public final class ExactResistances {
    /** So many ends can wait for the last front, and add little to the others. */
    private static final int FEW_ENDS = 64;

    /** So many pairs add at most a front of 2,000 vertices, however they lie. */
    private static final int HARMLESS_PAIRS = 1000;

    /** How many times the graph's own factor the pairs may make it, before they are split. */
    private static final double TOLERATED_GROWTH = 4;

    private final Graph graph;
    private final WeightScale scale;
    private final VertexPairs pairs;
    private final Resources resources;
    private final double[] results;

    private ExactResistances(Graph graph, VertexPairs pairs, Resources resources) {
        this.graph = graph;
        this.scale = WeightScale.of(graph);
        this.pairs = pairs;
        this.resources = resources;
        results = new double[pairs.size()];
    }

    /** A pair in different components has infinite resistance, and a vertex has exactly 0 to itself. */
    public static double[] of(Graph graph, VertexPairs pairs, Resources resources) {
        VertexChecks.requirePairsOf(graph, pairs);
        ExactResistances all = new ExactResistances(graph, pairs, resources);
        int[] open = all.settleTrivialPairs();
        int[] ends = Arrays.stream(open)
                .flatMap(pair -> IntStream.of(pairs.source(pair), pairs.target(pair)))
                .distinct()
                .limit(FEW_ENDS + 1)
                .toArray();
        if (ends.length > 0 && ends.length <= FEW_ENDS) {
            all.solve(
                    open,
                    graph,
                    FactorShape.fittingFronts(graph, ends, resources).completed());
        } else if (ends.length > 0) {
            all.solve(open, open.length <= HARMLESS_PAIRS ? 0 : all.toleratedEntries(open));
        }
        return all.results;
    }

    private int[] settleTrivialPairs() {
        Components components = Components.of(graph);
        int[] open = new int[pairs.size()];
        int count = 0;
        for (int pair = 0; pair < pairs.size(); pair++) {
            int u = pairs.source(pair);
            int v = pairs.target(pair);
            if (components.componentOf(u) != components.componentOf(v)) {
                results[pair] = Double.POSITIVE_INFINITY;
            } else if (u != v) {
                open[count++] = pair;
            }
        }
        return Arrays.copyOf(open, count);
    }

    private double toleratedEntries(int[] open) {
        double own = FactorShape.fitting(graph, new int[0], resources).entries();
        double room = Math.min(FactorShape.MAX_ENTRIES, resources.memoryBytes() / (4.0 * Double.BYTES));
        return Math.max(1.25 * own, Math.min(room, TOLERATED_GROWTH * (own + open.length) + 1e7));
    }

    /** Many far-flung pairs would fill the factor in, so those are halved until they do not. */
    private void solve(int[] batch, double maxEntries) {
        Graph pattern = withPairs(graph, batch);
        Optional<FactorShape> shape = batch.length <= HARMLESS_PAIRS
                ? Optional.of(FactorShape.fittingFronts(pattern, new int[0], resources))
                : FactorShape.within(pattern, new int[0], maxEntries);
        if (shape.isPresent()) {
            solve(batch, pattern, shape.get());
        } else {
            solve(Arrays.copyOfRange(batch, 0, batch.length / 2), maxEntries);
            solve(Arrays.copyOfRange(batch, batch.length / 2, batch.length), maxEntries);
        }
    }

    private void solve(int[] batch, Graph pattern, FactorShape shape) {
        EdgeColumns wanted = new EdgeColumns(shape, withPairs(Graph.builder().build(), batch));
        BitSet visited = SelectedResistances.visitedFor(shape, wanted);
        double extraBytes = SelectedResistances.extraBytes(shape, visited::get);
        FactorMemory.require(pattern, shape, visited::get, extraBytes, resources, Remedy.WITHOUT_FACTOR);
        Fronts fronts = new Fronts(shape, pattern);
        Multifrontal factor =
                new Multifrontal(scale.scaled(), shape, new EdgeColumns(shape, graph), fronts, visited::get, resources);
        double[] scaled = SelectedResistances.of(factor, wanted, resources);
        for (int i = 0; i < batch.length; i++) {
            results[batch[i]] = scale.resistance(pairs.source(batch[i]), scaled[i]);
        }
    }

    private Graph withPairs(Graph base, int[] batch) {
        Graph.Builder pattern = Graph.builder(graph.vertexCount(), base.edgeCount() + batch.length);
        for (int edge = 0; edge < base.edgeCount(); edge++) {
            pattern.addEdge(base.source(edge), base.target(edge));
        }
        for (int pair : batch) {
            pattern.addEdge(pairs.source(pair), pairs.target(pair));
        }
        return pattern.build();
    }
}
