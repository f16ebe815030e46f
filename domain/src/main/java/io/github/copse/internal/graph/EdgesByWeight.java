package io.github.copse.internal.graph;

import io.github.copse.graph.Graph;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/** Sorts edges by weight without boxing them. */
public final class EdgesByWeight {
    private static final long EDGE_MASK = Integer.MAX_VALUE;
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private EdgesByWeight() {}

    /** Returns the edges by falling weight. Weights that agree to six digits may keep the graph's order instead. */
    public static int[] heaviestFirst(Graph graph) {
        long[] keys = new long[graph.edgeCount()];
        // Positive doubles order as their bits do, so the trailing bits can make room for the edge.
        Arrays.setAll(keys, edge -> (~Double.doubleToRawLongBits(graph.weight(edge)) & ~EDGE_MASK) | edge);
        long[] sorted = sorted(keys);
        int[] edges = new int[keys.length];
        Arrays.setAll(edges, rank -> (int) (sorted[rank] & EDGE_MASK));
        return edges;
    }

    /** A radix sort of the weights' bits. It takes linear time, and unlike the library's sort can be interrupted. */
    private static long[] sorted(long[] keys) {
        if (keys.length < DIGITS) {
            Arrays.sort(keys);
            return keys;
        }
        long[] from = keys;
        long[] to = new long[keys.length];
        for (int shift = Integer.SIZE - 1; shift < Long.SIZE; shift += DIGIT_BITS) {
            int[] starts = new int[DIGITS + 1];
            for (long key : from) {
                starts[1 + digit(key, shift)]++;
            }
            for (int digit = 0; digit < DIGITS; digit++) {
                starts[digit + 1] += starts[digit];
            }
            for (long key : from) {
                Cancellation.check();
                to[starts[digit(key, shift)]++] = key;
            }
            long[] spare = from;
            from = to;
            to = spare;
        }
        return from;
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & (DIGITS - 1);
    }
}
