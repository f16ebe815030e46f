package io.github.copse.internal.graph;

import io.github.copse.graph.Graph;
import java.util.Arrays;

/** Sorts edges by weight without boxing them. */
public final class EdgesByWeight {
    private static final long EDGE_MASK = Integer.MAX_VALUE;

    private EdgesByWeight() {}

    /** Returns the edges by falling weight. Weights that agree to six digits may keep the graph's order instead. */
    public static int[] heaviestFirst(Graph graph) {
        long[] keys = new long[graph.edgeCount()];
        // Positive doubles order as their bits do, so the trailing bits can make room for the edge.
        Arrays.setAll(keys, edge -> (~Double.doubleToRawLongBits(graph.weight(edge)) & ~EDGE_MASK) | edge);
        Arrays.sort(keys);
        int[] edges = new int[keys.length];
        Arrays.setAll(edges, rank -> (int) (keys[rank] & EDGE_MASK));
        return edges;
    }
}
