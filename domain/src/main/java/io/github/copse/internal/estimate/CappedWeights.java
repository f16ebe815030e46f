package io.github.copse.internal.estimate;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.EdgesByWeight;
import io.github.copse.internal.graph.UnionFind;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Lowers the weights that no solver in doubles can resolve, and that centrality does not feel: those deep inside a
 * cluster that is tied to the ground by far lighter edges. There the drop over an edge drowns in the rounding of the
 * potentials.
 *
 * <p>Kruskal's algorithm, never joining a set that has reached a ground, cuts the graph into clusters. With c for the
 * weight that leaves a cluster, its edges are capped at Λ·c. Take the unit flow from any vertex to the ground, of
 * resistance R, and reroute it from the capped edges to their spanning forest. The part f that enters a cluster has {@code
 * f² ≤ c·R}, so each forest edge adds at most R/Λ, and all together n·R/Λ. The ground is the heaviest vertex, so
 * these resistances add up to no more than 5n times any centrality figure, and {@code Λ = 5n²/error} is enough.
 */
final class CappedWeights {
    private CappedWeights() {}

    /**
     * Raises each sum of resistances, and Kemeny's constant with the old degrees, by a share of at most {@code error}.
     *
     * @param grounds the vertex of greatest weighted degree in each component
     */
    static Graph of(Graph graph, int[] grounds, double error) {
        UnionFind clusters = clusters(graph, grounds);
        double[] leaving = new double[graph.vertexCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = clusters.find(graph.source(edge));
            int v = clusters.find(graph.target(edge));
            if (u != v) {
                leaving[u] += graph.weight(edge);
                leaving[v] += graph.weight(edge);
            }
        }
        double ratio = 5.0 * graph.vertexCount() * graph.vertexCount() / error;
        double[] weights = new double[graph.edgeCount()];
        // An edge between clusters is part of what leaves them, and so stays as it is.
        Arrays.setAll(
                weights, edge -> Math.min(graph.weight(edge), ratio * leaving[clusters.find(graph.source(edge))]));
        return graph.withWeights(weights);
    }

    private static UnionFind clusters(Graph graph, int[] grounds) {
        UnionFind clusters = new UnionFind(graph.vertexCount());
        BitSet grounded = new BitSet();
        Arrays.stream(grounds).forEach(grounded::set);
        for (int edge : EdgesByWeight.heaviestFirst(graph)) {
            int u = clusters.find(graph.source(edge));
            int v = clusters.find(graph.target(edge));
            if (grounded.get(u) || grounded.get(v)) {
                grounded.set(u);
                grounded.set(v);
            } else {
                clusters.union(u, v);
            }
        }
        return clusters;
    }
}
