package io.github.copse.internal.sampling.subgraph;

import java.util.Arrays;

/**
 * Some vertices of a graph with the edges among them. The members have indexes from 0, in the order in which they were
 * added. It is refilled in time that depends on its own size alone.
 */
public final class Subgraph {
    /** The index of a vertex that is no member. */
    public static final int OUTSIDE = -1;

    private final int[] members;
    private final int[] indexes;
    private int size;

    public Subgraph(int vertexCount) {
        members = new int[vertexCount];
        indexes = new int[vertexCount];
        Arrays.fill(indexes, OUTSIDE);
    }

    public void clear() {
        for (int index = 0; index < size; index++) {
            indexes[members[index]] = OUTSIDE;
        }
        size = 0;
    }

    /** Adds the first {@code count} of these vertices, none of which may be a member yet. */
    public void add(int[] vertices, int count) {
        System.arraycopy(vertices, 0, members, size, count);
        for (int i = 0; i < count; i++) {
            indexes[vertices[i]] = size + i;
        }
        size += count;
    }

    public int size() {
        return size;
    }

    public int vertex(int index) {
        return members[index];
    }

    public int indexOf(int vertex) {
        return indexes[vertex];
    }
}
