package io.github.copse.linalg.jvm;

import java.util.Arrays;

/**
 * The edges at each vertex, in compressed rows. Edge {@code e} is slot {@code e} of the {@link UpperRows}, and leads
 * from its row, the tail, to its column, the head. The arrays must not be changed.
 */
public final class Incidence {
    private final int[] tails;
    private final int[] starts;
    private final int[] edges;

    public Incidence(UpperRows weights) {
        int[] heads = weights.columns();
        tails = new int[weights.entryCount()];
        starts = new int[weights.size() + 1];
        edges = new int[2 * tails.length];
        for (int row = 0; row < weights.size(); row++) {
            Arrays.fill(tails, weights.starts()[row], weights.starts()[row + 1], row);
        }
        for (int edge = 0; edge < tails.length; edge++) {
            starts[tails[edge]]++;
            starts[heads[edge]]++;
        }
        for (int vertex = 0; vertex < weights.size(); vertex++) {
            starts[vertex + 1] += starts[vertex];
        }
        for (int edge = tails.length - 1; edge >= 0; edge--) {
            edges[--starts[tails[edge]]] = edge;
            edges[--starts[heads[edge]]] = edge;
        }
    }

    /** Returns the tail of each edge. */
    public int[] tails() {
        return tails;
    }

    /** Returns where each vertex's part of {@link #edges} starts, and where the last ends. */
    public int[] starts() {
        return starts;
    }

    /** Returns the edges at each vertex, in rising order. */
    public int[] edges() {
        return edges;
    }
}
