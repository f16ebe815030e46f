package io.github.copse.internal.factor.ordering;

import io.github.copse.internal.graph.Adjacency;
import java.util.Optional;

/** Chooses the order of elimination. It reads the graph's shape alone, never its weights. */
public final class FillReducingOrder {
    private FillReducingOrder() {}

    /**
     * Orders all vertices, ending with {@code kept} as given.
     *
     * @return nothing if the factor is seen to need more than {@code maxEntries}
     */
    public static Optional<EliminationTree> find(Adjacency adjacency, int[] kept, double maxEntries) {
        int n = adjacency.vertexCount();
        boolean[] held = new boolean[n];
        for (int vertex : kept) {
            held[vertex] = true;
        }
        boolean[] hubs = hubs(adjacency);
        int[] order = new int[n];
        MinimumDegree minimumDegree = new MinimumDegree(adjacency, hubs, held, order);
        if (!minimumDegree.run(maxEntries)) {
            return Optional.empty();
        }
        int count = minimumDegree.orderedCount();
        for (int vertex = 0; vertex < n; vertex++) {
            if (hubs[vertex] && !held[vertex]) {
                order[count++] = vertex;
            }
        }
        System.arraycopy(kept, 0, order, count, kept.length);
        return Optional.of(new EliminationTree(adjacency, order, count));
    }

    /** Hubs would go last anyway, and rescanning their lists at every step would take quadratic time. */
    private static boolean[] hubs(Adjacency adjacency) {
        boolean[] hubs = new boolean[adjacency.vertexCount()];
        double threshold = Math.max(16, 10 * Math.sqrt(hubs.length));
        int[] countedBy = new int[hubs.length];
        for (int vertex = 0; vertex < hubs.length; vertex++) {
            hubs[vertex] = adjacency.degree(vertex) > threshold
                    && distinctNeighbours(adjacency, vertex, countedBy) > threshold;
        }
        return hubs;
    }

    private static int distinctNeighbours(Adjacency adjacency, int vertex, int[] countedBy) {
        int count = 0;
        for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
            if (countedBy[adjacency.neighbour(slot)] != vertex + 1) {
                countedBy[adjacency.neighbour(slot)] = vertex + 1;
                count++;
            }
        }
        return count;
    }
}
