package io.github.copse.internal.factor.ordering;

import io.github.copse.internal.graph.Adjacency;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * A partly eliminated graph in no more room than the original. An eliminated vertex becomes an <em>element</em>, whose
 * list is the clique it left behind. The others are <em>variables</em>, which list their elements first and then
 * their remaining neighbours.
 */
final class QuotientGraph {
    /** All lists, with gaps where they shrank or died. */
    int[] lists;

    final int[] start;
    final int[] length;
    final int[] elementCount;
    /** The first unused index of {@link #lists}. */
    int free;

    /** Leaves out the vertices that are {@code ignored}, and merges parallel edges. */
    QuotientGraph(Adjacency adjacency, boolean[] ignored) {
        int n = adjacency.vertexCount();
        long room = adjacency.slotCount() * 5L / 4 + 2L * n;
        lists = new int[(int) Math.min(Integer.MAX_VALUE - 8, room)];
        start = new int[n];
        length = new int[n];
        elementCount = new int[n];
        int[] listedBy = new int[n];
        Arrays.fill(listedBy, -1);
        for (int vertex = 0; vertex < n; vertex++) {
            Cancellation.check();
            if (!ignored[vertex]) {
                copyNeighbours(adjacency, vertex, ignored, listedBy);
            }
        }
    }

    /** Makes sure that a list of {@code needed} entries fits at {@link #free}. It may move every list. */
    void reserve(int needed) {
        if (needed <= lists.length - free) {
            return;
        }
        // Each list's first entry makes way for its node's complement, which a scan tells from all that lies in the
        // gaps.
        for (int node = 0; node < start.length; node++) {
            if (length[node] > 0) {
                int first = start[node];
                start[node] = lists[first];
                lists[first] = ~node;
            }
        }
        int end = free;
        free = 0;
        for (int i = 0; i < end; i++) {
            if (lists[i] < 0) {
                moveDown(~lists[i], i);
            }
        }
    }

    private void moveDown(int node, int from) {
        lists[from] = start[node];
        System.arraycopy(lists, from, lists, free, length[node]);
        start[node] = free;
        free += length[node];
    }

    private void copyNeighbours(Adjacency adjacency, int vertex, boolean[] ignored, int[] listedBy) {
        start[vertex] = free;
        for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
            int neighbour = adjacency.neighbour(slot);
            if (!ignored[neighbour] && listedBy[neighbour] != vertex) {
                listedBy[neighbour] = vertex;
                lists[free++] = neighbour;
            }
        }
        length[vertex] = free - start[vertex];
    }
}
