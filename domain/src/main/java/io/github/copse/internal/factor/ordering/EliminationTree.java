package io.github.copse.internal.factor.ordering;

import io.github.copse.internal.graph.Adjacency;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * The elimination tree of an order, and the length of every factor column, in nearly linear time however large the
 * factor. Nodes are numbered in postorder, which is an order with the same factor.
 */
public final class EliminationTree {
    public static final int NONE = -1;

    private final int[] vertices;
    private final int[] parents;
    private final boolean[] kept;
    private final int[] laterNeighbours;

    /** The vertices of {@code order} from {@code eliminated} on are kept. */
    EliminationTree(Adjacency adjacency, int[] order, int eliminated) {
        int n = order.length;
        int[] parentByRank = parents(adjacency, order);
        int[] subtreeSizes = subtreeSizes(parentByRank);
        int[] nodeOfRank = postorder(parentByRank, subtreeSizes);
        vertices = new int[n];
        parents = new int[n];
        kept = new boolean[n];
        int[] firstDescendants = new int[n];
        for (int rank = 0; rank < n; rank++) {
            Cancellation.check();
            int node = nodeOfRank[rank];
            vertices[node] = order[rank];
            parents[node] = parentByRank[rank] == NONE ? NONE : nodeOfRank[parentByRank[rank]];
            kept[node] = rank >= eliminated;
            firstDescendants[node] = node + 1 - subtreeSizes[rank];
        }
        laterNeighbours = new ColumnCounts(parents, firstDescendants).count(adjacency, vertices, inverse(vertices));
    }

    public int size() {
        return vertices.length;
    }

    public int vertex(int node) {
        return vertices[node];
    }

    public int parent(int node) {
        return parents[node];
    }

    public boolean isKept(int node) {
        return kept[node];
    }

    /** How many neighbours the node has left when its turn comes. */
    public int laterNeighbours(int node) {
        return laterNeighbours[node];
    }

    /** The number of entries in the columns of the vertices that are eliminated. */
    long entries() {
        long entries = 0;
        for (int node = 0; node < size(); node++) {
            entries += kept[node] ? 0 : laterNeighbours[node];
        }
        return entries;
    }

    public static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    /** Liu's algorithm: each vertex adopts the present roots above its earlier neighbours. */
    private static int[] parents(Adjacency adjacency, int[] order) {
        int[] rankOf = inverse(order);
        int[] parents = new int[order.length];
        int[] shortcuts = new int[order.length];
        Arrays.fill(parents, NONE);
        Arrays.fill(shortcuts, Integer.MAX_VALUE);
        for (int rank = 0; rank < order.length; rank++) {
            Cancellation.check();
            for (int slot = adjacency.start(order[rank]); slot < adjacency.end(order[rank]); slot++) {
                adopt(rank, rankOf[adjacency.neighbour(slot)], parents, shortcuts);
            }
        }
        return parents;
    }

    private static void adopt(int rank, int neighbour, int[] parents, int[] shortcuts) {
        int node = neighbour;
        while (node < rank) {
            int above = shortcuts[node];
            shortcuts[node] = rank;
            if (above == Integer.MAX_VALUE) {
                parents[node] = rank;
            }
            node = above;
        }
    }

    private static int[] subtreeSizes(int[] parents) {
        int[] sizes = new int[parents.length];
        for (int node = 0; node < parents.length; node++) {
            sizes[node]++;
            if (parents[node] != NONE) {
                sizes[parents[node]] += sizes[node];
            }
        }
        return sizes;
    }

    /** Hands each subtree a range of numbers from the top down, so no stack is needed. */
    private static int[] postorder(int[] parents, int[] subtreeSizes) {
        int[] numbers = new int[parents.length];
        int[] highestFree = new int[parents.length];
        int highestFreeAtTop = parents.length - 1;
        for (int node = parents.length - 1; node >= 0; node--) {
            if (parents[node] == NONE) {
                numbers[node] = highestFreeAtTop;
                highestFreeAtTop -= subtreeSizes[node];
            } else {
                numbers[node] = highestFree[parents[node]];
                highestFree[parents[node]] -= subtreeSizes[node];
            }
            highestFree[node] = numbers[node] - 1;
        }
        return numbers;
    }
}
