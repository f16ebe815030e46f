package io.github.copse.internal.graph;

import java.util.Arrays;

/** Vertices filed by degree, so that one of least degree is found in amortised constant time. */
public final class DegreeBuckets {
    private static final int NONE = -1;

    private final int[] heads;
    private final int[] next;
    private final int[] previous;
    private int least;

    /** Takes degrees up to the number of vertices. */
    public DegreeBuckets(int vertexCount) {
        heads = new int[vertexCount + 1];
        next = new int[vertexCount];
        previous = new int[vertexCount];
        Arrays.fill(heads, NONE);
    }

    public void add(int vertex, int degree) {
        int head = heads[degree];
        if (head != NONE) {
            previous[head] = vertex;
        }
        next[vertex] = head;
        previous[vertex] = NONE;
        heads[degree] = vertex;
        least = Math.min(least, degree);
    }

    public void remove(int vertex, int degree) {
        if (next[vertex] != NONE) {
            previous[next[vertex]] = previous[vertex];
        }
        if (previous[vertex] != NONE) {
            next[previous[vertex]] = next[vertex];
        } else {
            heads[degree] = next[vertex];
        }
    }

    /** Removes and returns the latest vertex of least degree. There must be one. */
    public int poll() {
        while (heads[least] == NONE) {
            least++;
        }
        int vertex = heads[least];
        remove(vertex, least);
        return vertex;
    }
}
