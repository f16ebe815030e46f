package io.github.copse.internal.partition;

import java.util.Arrays;

/** One part with its spanning tree. Its vertices have places from 0, the root first and each parent before its children. */
final class PartTree {
    int size;
    int[] vertices = {};

    /** The place of each vertex's parent. The root's means nothing. */
    int[] parents = {};

    /** The population of the subtree at each place. */
    long[] below = {};

    long population() {
        return below[0];
    }

    /** Returns the vertex's place. */
    int add(int vertex, int parent, long subtreePopulation) {
        if (size == vertices.length) {
            int capacity = size + size / 2 + 8;
            vertices = Arrays.copyOf(vertices, capacity);
            parents = Arrays.copyOf(parents, capacity);
            below = Arrays.copyOf(below, capacity);
        }
        vertices[size] = vertex;
        parents[size] = parent;
        below[size] = subtreePopulation;
        return size++;
    }
}
