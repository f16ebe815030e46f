package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Star;
import java.util.Arrays;

/**
 * The multigraph that is left during approximate elimination. An edge is listed at both ends, and one whose far end is
 * gone is dropped only when its list is full, so that removing a vertex touches no other list.
 */
final class ShrinkingGraph {
    private static final long[] NO_EDGES = {};

    /** Two words an edge: the far end with the number of copies above it, then the bits of the total weight. */
    private final long[][] lists;

    private final int[] lengths;
    private final int[] degrees;
    private final boolean[] removed;

    /** Starts from {@code graph} with its weights times {@code scale}, each edge split into {@code copies}. */
    ShrinkingGraph(Graph graph, double scale, int copies) {
        int n = graph.vertexCount();
        lists = new long[n][];
        lengths = new int[n];
        degrees = new int[n];
        removed = new boolean[n];
        int[] edgeCounts = new int[n];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            edgeCounts[graph.source(edge)]++;
            edgeCounts[graph.target(edge)]++;
        }
        Arrays.setAll(lists, vertex -> new long[2 * edgeCounts[vertex]]);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            join(graph.source(edge), graph.target(edge), graph.weight(edge) * scale, copies);
        }
    }

    /** Returns the number of edge copies at a vertex. */
    int degree(int vertex) {
        return degrees[vertex];
    }

    /** Adds copies of the given total weight, unless that has underflowed. */
    void join(int u, int v, double weight, int copies) {
        if (weight >= Double.MIN_NORMAL) {
            append(u, v, weight, copies);
            append(v, u, weight, copies);
        }
    }

    /** Removes a vertex, and leaves its edges in {@code star}. */
    void remove(int vertex, Star star) {
        star.clear();
        long[] list = lists[vertex];
        for (int word = 0; word < lengths[vertex]; word += 2) {
            int neighbour = (int) list[word];
            if (!removed[neighbour]) {
                int copies = (int) (list[word] >>> Integer.SIZE);
                degrees[neighbour] -= copies;
                star.add(neighbour, Double.longBitsToDouble(list[word + 1]), copies);
            }
        }
        removed[vertex] = true;
        lists[vertex] = NO_EDGES;
    }

    private void append(int vertex, int neighbour, double weight, int copies) {
        if (lengths[vertex] == lists[vertex].length) {
            makeRoom(vertex);
        }
        long[] list = lists[vertex];
        list[lengths[vertex]++] = (long) copies << Integer.SIZE | neighbour;
        list[lengths[vertex]++] = Double.doubleToRawLongBits(weight);
        degrees[vertex] += copies;
    }

    private void makeRoom(int vertex) {
        long[] list = lists[vertex];
        int length = 0;
        for (int word = 0; word < list.length; word += 2) {
            if (!removed[(int) list[word]]) {
                list[length++] = list[word];
                list[length++] = list[word + 1];
            }
        }
        lengths[vertex] = length;
        if (length >= list.length - list.length / 4) {
            lists[vertex] = Arrays.copyOf(list, 2 * length + 4);
        }
    }
}
