package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * Thins the edges that provably matter little, before elimination passes them on from pivot to pivot.
 *
 * <p>The resistances of paths from an edge's two ends to the root add up to a bound on the effective resistance between
 * them, and that times the weight bounds the edge's leverage. As in Spielman and Srivastava's sampling, an edge with a
 * small bound is kept with a probability in proportion to it, and made heavier to keep the mean. The paths' own edges
 * have bounds of at least 1, so the graph stays connected. This helps where paths are short and weights are spread, as
 * in a weighted social network. In a large mesh it changes next to nothing.
 */
final class LightEdges {
    /** Passes of Bellman and Ford's method. Any path gives a bound, so they need not be the shortest. */
    private static final int PASSES = 3;

    private LightEdges() {}

    /**
     * Returns the multigraph to eliminate, with the weights times {@code scale}.
     *
     * @param leverage the bound that a thinned edge is left with: below 1, and 0 to thin nothing
     */
    static ShrinkingGraph thinned(Graph graph, double scale, int[] roots, double leverage, Xoshiro random) {
        double[] distances = pathResistances(graph, scale, roots);
        ShrinkingGraph thinned = new ShrinkingGraph(graph.vertexCount(), graph.edgeCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = graph.source(edge);
            int v = graph.target(edge);
            double weight = graph.weight(edge) * scale;
            double floor = leverage / (distances[u] + distances[v]);
            if (weight >= floor) {
                thinned.join(u, v, weight, 1, 1);
            } else if (random.nextDouble() * floor < weight) {
                thinned.join(u, v, floor, 1, 1);
            }
        }
        return thinned;
    }

    /** A vertex that no pass reaches stays at infinity, and keeps all its edges. */
    private static double[] pathResistances(Graph graph, double scale, int[] roots) {
        double[] distances = new double[graph.vertexCount()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int root : roots) {
            distances[root] = 0;
        }
        for (int pass = 0; pass < PASSES; pass++) {
            Cancellation.check();
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                int u = graph.source(edge);
                int v = graph.target(edge);
                double resistance = 1 / (graph.weight(edge) * scale);
                double atU = distances[u];
                double atV = distances[v];
                distances[u] = Math.min(atU, atV + resistance);
                distances[v] = Math.min(atV, atU + resistance);
            }
        }
        return distances;
    }
}
