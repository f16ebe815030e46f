package io.github.copse.internal.factor.ordering;

import static io.github.copse.internal.factor.ordering.EliminationTree.NONE;

import io.github.copse.internal.graph.Adjacency;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * The column counts of Gilbert, Ng and Peyton. Each factor row is a subtree of the elimination tree. Putting +1 on its
 * leaves, and -1 where consecutive leaves meet and at its top, makes the sum below a node 1 if the row has an entry in
 * that column and 0 if not.
 */
final class ColumnCounts {
    private final int[] parents;
    private final int[] firstDescendants;
    private final int[] lastNeighbour;
    private final int[] lastLeaf;
    private final int[] ancestors;
    private final int[] counts;

    ColumnCounts(int[] parents, int[] firstDescendants) {
        this.parents = parents;
        this.firstDescendants = firstDescendants;
        lastNeighbour = new int[parents.length];
        Arrays.fill(lastNeighbour, NONE);
        lastLeaf = lastNeighbour.clone();
        ancestors = lastNeighbour.clone();
        counts = new int[parents.length];
    }

    /** Returns the number of entries off the diagonal in each column. */
    int[] count(Adjacency adjacency, int[] vertices, int[] nodeOf) {
        for (int node = 0; node < parents.length; node++) {
            Cancellation.check();
            for (int slot = adjacency.start(vertices[node]); slot < adjacency.end(vertices[node]); slot++) {
                int row = nodeOf[adjacency.neighbour(slot)];
                if (row > node) {
                    visit(node, row);
                }
            }
            ancestors[node] = parents[node];
        }
        for (int node = 0; node < parents.length; node++) {
            if (parents[node] != NONE) {
                counts[parents[node]] += counts[node];
            }
        }
        return counts;
    }

    private void visit(int node, int row) {
        if (lastNeighbour[row] < firstDescendants[node]) {
            counts[node]++;
            counts[lastLeaf[row] == NONE ? row : unfinishedAncestor(lastLeaf[row])]--;
            lastLeaf[row] = node;
        }
        lastNeighbour[row] = node;
    }

    private int unfinishedAncestor(int leaf) {
        int top = leaf;
        while (ancestors[top] != NONE) {
            top = ancestors[top];
        }
        int node = leaf;
        while (node != top) {
            int above = ancestors[node];
            ancestors[node] = top;
            node = above;
        }
        return top;
    }
}
