package io.github.copse.internal.electrical.sparsify;

import io.github.copse.graph.Graph;
import io.github.copse.spi.Cancellation;
import java.util.random.RandomGenerator;

/** One draw of edges by leverage: each stays with a probability of its own, and its weight is divided by that. */
public final class EdgeDraw {
    private static final double HEAVIEST_SAMPLED = Double.MAX_VALUE / 2;

    private EdgeDraw() {}

    /** Returns the mean size of a {@link #sample}. */
    public static double expectedEdges(double[] leverages, double rate) {
        double expected = 0;
        for (double leverage : leverages) {
            expected += Math.min(1, rate * leverage);
        }
        return expected;
    }

    /** Draws once, with {@code rate} samples for each unit of leverage. Nothing is promised of the error. */
    public static Graph sample(Graph graph, double[] leverages, double rate, RandomGenerator random) {
        Graph.Builder sample = Graph.builder(graph.vertexCount(), graph.vertexCount());
        for (int edge = 0; edge < leverages.length; edge++) {
            Cancellation.check();
            // A higher probability never harms, and this one keeps the new weight finite.
            double probability = Math.min(1, Math.max(rate * leverages[edge], graph.weight(edge) / HEAVIEST_SAMPLED));
            if (random.nextDouble() < probability) {
                sample.addEdge(graph.source(edge), graph.target(edge), graph.weight(edge) / probability);
            }
        }
        return sample.build();
    }
}
