package io.github.copse.internal.factor;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Decides where each new arrow came from. A pair's weight is the sum of its input edges and of what earlier pivots
 * added, so the arrow picks one of those terms by weight. An input edge joins the tree. A pivot takes the arrow into its
 * bucket, and turns it when its own time comes.
 *
 * <p>An arrow is known by the position of its tail.
 */
final class Origins {
    static final int NONE = -1;

    private static final int STRIDE = 8;
    /** A draw misses by rounding alone, so this many misses in a row show a fault in the kernel or the generator. */
    private static final int MAX_DRAWS = 100;

    private final FactorShape shape;
    private final Fronts fronts;
    private final Panels panels;
    private final EdgeColumns edges;
    private final double[] edgeWeights;
    private final FrontsByRow appearances;
    private final RandomGenerator random;
    /** Each bucket's first arrow. */
    private final int[] firstArrows;

    /** Two numbers for each arrow: the next one in its bucket, and its own tail's slot. */
    private final int[] links;

    private final int[] tree;
    private int treeSize;
    /** What is left of the random point in the pair's weight. */
    private double remaining;

    Origins(UndoTables tables, RandomGenerator random) {
        shape = tables.factor.shape;
        fronts = tables.factor.fronts;
        panels = tables.factor.panels;
        edges = tables.factor.edges;
        edgeWeights = tables.edgeWeights;
        appearances = tables.appearances;
        this.random = random;
        firstArrows = new int[shape.vertexCount()];
        links = new int[2 * shape.vertexCount()];
        tree = new int[Math.max(0, shape.vertexCount() - 1)];
    }

    int firstInBucket(int position) {
        return firstArrows[position] - 1;
    }

    int nextInBucket(int arrow) {
        return links[2 * arrow] - 1;
    }

    /** The slot of the arrow's tail in the front of the pivot that holds it. */
    int tailSlot(int arrow) {
        return links[2 * arrow + 1];
    }

    int[] tree() {
        return treeSize == tree.length ? tree : Arrays.copyOf(tree, treeSize);
    }

    /** Places an arrow between a pivot and a later slot of its front, in either direction. */
    void place(int arrow, int node, int pivot, int slot) {
        int pivots = shape.pivotCount(node);
        int earlier = shape.firstPivot(node) + pivot;
        int later = fronts.positionAt(node, slot);
        int laterShares = panels.index(node, pivots, slot);
        double weight = panels.shares[laterShares + pivot] * panels.rootDegrees[earlier];
        // The terms may sum to a rounding error less than the weight. A point in that gap is drawn again.
        for (int draw = 0; draw < MAX_DRAWS; draw++) {
            remaining = random.nextDouble() * weight;
            if (takeInputEdge(earlier, later)) {
                return;
            }
            int origin = scan(panels.index(node, pivots, pivot), laterShares, pivot);
            if (origin != NONE) {
                file(arrow, earlier - pivot + origin, arrow == earlier ? pivot : slot);
                return;
            }
            if (takeDescendant(arrow, earlier, later)) {
                return;
            }
        }
        throw noOrigin(weight);
    }

    /** Places an arrow between two kept vertices, whose pair has the given weight. */
    void placeKept(int tail, int head, double weight) {
        int earlier = Math.min(tail, head);
        int later = Math.max(tail, head);
        for (int draw = 0; draw < MAX_DRAWS; draw++) {
            remaining = random.nextDouble() * weight;
            if (takeInputEdge(earlier, later) || takeDescendant(tail, earlier, later)) {
                return;
            }
        }
        throw noOrigin(weight);
    }

    private static IllegalStateException noOrigin(double weight) {
        return new IllegalStateException("the terms of a pair do not add up to its weight in the factor, " + weight);
    }

    private boolean takeInputEdge(int earlier, int later) {
        int end = edges.start(earlier + 1);
        for (int entry = edges.seek(earlier, later); entry < end && edges.laterEnd(entry) == later; entry++) {
            remaining -= edgeWeights[entry];
            if (remaining < 0) {
                tree[treeSize++] = edges.edge(entry);
                return true;
            }
        }
        return false;
    }

    /** Tries the earlier supernodes that have both ends as rows. */
    private boolean takeDescendant(int arrow, int earlier, int later) {
        for (int entry = appearances.start(earlier); entry < appearances.start(earlier + 1); entry++) {
            int node = appearances.node(entry);
            int earlierRow = appearances.row(entry);
            int laterRow = fronts.findRow(earlierRow + 1, fronts.rowStart(node + 1), later);
            if (laterRow < 0) {
                continue;
            }
            int pivots = shape.pivotCount(node);
            int earlierSlot = pivots + earlierRow - fronts.rowStart(node);
            int laterSlot = earlierSlot + laterRow - earlierRow;
            int origin = scan(panels.index(node, pivots, earlierSlot), panels.index(node, pivots, laterSlot), pivots);
            if (origin != NONE) {
                file(arrow, shape.firstPivot(node) + origin, arrow == earlier ? earlierSlot : laterSlot);
                return true;
            }
        }
        return false;
    }

    /** Spends the products of two runs of shares, latest pivot first, and returns the pivot at which the point lies. */
    private int scan(int first, int second, int count) {
        double[] shares = panels.shares;
        double left = remaining;
        int pivot = count;
        for (; pivot >= STRIDE; pivot -= STRIDE) {
            double sum = sumOfEight(shares, first + pivot - STRIDE, second + pivot - STRIDE);
            if (sum > left) {
                break;
            }
            left -= sum;
        }
        while (--pivot >= 0) {
            left -= shares[first + pivot] * shares[second + pivot];
            if (left < 0) {
                return pivot;
            }
        }
        remaining = left;
        return NONE;
    }

    private static double sumOfEight(double[] shares, int a, int b) {
        return ((shares[a] * shares[b] + shares[a + 1] * shares[b + 1])
                        + (shares[a + 2] * shares[b + 2] + shares[a + 3] * shares[b + 3]))
                + ((shares[a + 4] * shares[b + 4] + shares[a + 5] * shares[b + 5])
                        + (shares[a + 6] * shares[b + 6] + shares[a + 7] * shares[b + 7]));
    }

    /** Links are stored plus one, so that a fresh array holds empty buckets. */
    private void file(int arrow, int origin, int tailSlot) {
        links[2 * arrow] = firstArrows[origin];
        links[2 * arrow + 1] = tailSlot;
        firstArrows[origin] = arrow + 1;
    }
}
