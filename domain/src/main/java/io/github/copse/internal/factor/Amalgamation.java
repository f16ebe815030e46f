package io.github.copse.internal.factor;

import static io.github.copse.internal.factor.ordering.EliminationTree.NONE;

import io.github.copse.internal.factor.ordering.EliminationTree;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * Groups pivots into supernodes, which share one dense front. A child joins its parent when the zeros that this stores
 * cost less than passing its update up.
 */
final class Amalgamation {
    // Rough costs in nanoseconds. Only their ratios matter.
    private static final double PER_SUPERNODE = 150;
    private static final double PER_UPDATE_ENTRY = 1.2;
    private static final double PER_STORED_ENTRY = 4;
    private static final double PER_MULTIPLY_ADD = 0.04;

    private final EliminationTree tree;
    /** The size of the group that each node heads so far. */
    private final int[] pivots;

    private final boolean[] joinsParent;

    private Amalgamation(EliminationTree tree) {
        this.tree = tree;
        pivots = new int[tree.size()];
        joinsParent = new boolean[tree.size()];
        Arrays.fill(pivots, 1);
    }

    static FactorShape shapeOf(EliminationTree tree, int[] kept) {
        Amalgamation groups = new Amalgamation(tree);
        groups.merge();
        return groups.number(kept);
    }

    private void merge() {
        int[] subtreeStart = new int[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            Cancellation.check();
            int widest = NONE;
            int child = node - 1;
            for (; child >= 0 && tree.parent(child) == node; child = subtreeStart[child] - 1) {
                if (widest == NONE || tree.laterNeighbours(child) > tree.laterNeighbours(widest)) {
                    widest = child;
                }
            }
            subtreeStart[node] = child + 1;
            if (widest != NONE && !tree.isKept(node)) {
                offer(widest, node);
                for (child = node - 1; child >= subtreeStart[node]; child = subtreeStart[child] - 1) {
                    if (child != widest) {
                        offer(child, node);
                    }
                }
            }
        }
    }

    private void offer(int child, int parent) {
        double rows = tree.laterNeighbours(child);
        double front = pivots[parent] + tree.laterNeighbours(parent);
        double zeros = pivots[child] * (front - rows);
        double multiplyAdds = zeros * (front + rows + pivots[child]) / 2;
        double added = PER_STORED_ENTRY * zeros + PER_MULTIPLY_ADD * multiplyAdds;
        if (added < PER_SUPERNODE + PER_UPDATE_ENTRY * rows * rows / 2) {
            joinsParent[child] = true;
            pivots[parent] += pivots[child];
        }
    }

    /** Numbers the groups by their heads, which keeps them in postorder, and their members consecutively. */
    private FactorShape number(int[] kept) {
        int n = tree.size();
        int[] groupOf = new int[n];
        int count = 0;
        for (int node = 0; node < n; node++) {
            if (!tree.isKept(node) && !joinsParent[node]) {
                groupOf[node] = count++;
            }
        }
        int[] firstPivots = new int[count + 1];
        int[] parents = new int[count];
        int[] rowCounts = new int[count];
        int[] vertices = new int[n];
        int[] nextFree = new int[count];
        int unassigned = n - kept.length;
        firstPivots[count] = unassigned;
        System.arraycopy(kept, 0, vertices, unassigned, kept.length);
        for (int node = n - 1; node >= 0; node--) {
            Cancellation.check();
            if (tree.isKept(node)) {
                groupOf[node] = count;
                continue;
            }
            int above = tree.parent(node) == NONE ? count : groupOf[tree.parent(node)];
            int group = joinsParent[node] ? above : groupOf[node];
            if (!joinsParent[node]) {
                parents[group] = above;
                rowCounts[group] = tree.laterNeighbours(node);
                nextFree[group] = unassigned;
                unassigned -= pivots[node];
                firstPivots[group] = unassigned;
            }
            groupOf[node] = group;
            vertices[--nextFree[group]] = tree.vertex(node);
        }
        return new FactorShape(vertices, firstPivots, parents, rowCounts);
    }
}
