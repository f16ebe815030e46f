package io.github.copse.internal.landscape.front;

import io.github.copse.spi.Block;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.DenseKernel;
import java.util.Arrays;

/**
 * The potentials of a front's vertices, for several injections side by side, in a form whose differences keep their
 * digits.
 *
 * <p>Behind a barrier of 1e30 ohms, plain potentials are near 1e30 and differ by about 1, so a double holds nothing of
 * the currents there. Here each vertex has an <em>anchor</em>, a vertex that is eliminated later, and stores only its
 * <em>drop</em>: its potential less its anchor's. Its <em>level</em> is the size of its degree {@code d} at
 * elimination, in steps of 2<sup>16</sup>, and higher is weaker. The anchor is the first vertex of a higher level on
 * the way from its heaviest neighbour through that one's anchors. So a cluster that conducts well hangs from one of its
 * own vertices, a drop is never much above 2<sup>16</sup>/d for each ampere, and the difference across an edge is a sum
 * of a few drops, none of them far larger than the edge could bear.
 *
 * <p>Back substitution sets {@code x(f) = inflow(f)/d(f) + Σ p(u)·x(u)} with {@code p(u) = w(f,u)/d(f)}. Relative to
 * the anchor of {@code f}, that is a sum over drops, each with the total {@code p} on its far side, which is found
 * without subtracting. So the work is still a matrix product. With one level it is the plain back substitution.
 *
 * <p>Rows are the front's slots, and then those anchors of its border that are not in it.
 */
final class Drops {
    private static final int LEVEL_BITS = 16;
    private static final int ROOT_LEVEL = Integer.MAX_VALUE;
    private static final int NONE = -1;

    /** So many pivots share one product with the later rows. */
    private static final int STRIP = 16;

    private final int rows;
    private final int columns;
    private final int[] anchors;
    private final int[] levels;
    private final double[] drops;

    Drops(int rows, int columns, BoundedPool pool) {
        this.rows = rows;
        this.columns = columns;
        anchors = new int[rows];
        levels = new int[rows];
        drops = pool.take(rows * columns);
    }

    /** Returns the drops of a child's border, below the rows that its {@code pivots} will fill. */
    Drops forChild(int[] slots, int pivots, BoundedPool pool) {
        int[] rowThere = new int[rows];
        Arrays.fill(rowThere, NONE);
        int[] taken = Arrays.copyOf(slots, rows);
        int count = slots.length;
        for (int i = 0; i < count; i++) {
            rowThere[taken[i]] = pivots + i;
        }
        for (int i = 0; i < count; i++) {
            int anchor = anchors[taken[i]];
            if (anchor != NONE && rowThere[anchor] == NONE) {
                rowThere[anchor] = pivots + count;
                taken[count++] = anchor;
            }
        }
        Drops child = new Drops(pivots + count, columns, pool);
        for (int i = 0; i < count; i++) {
            int row = taken[i];
            child.anchors[pivots + i] = anchors[row] == NONE ? NONE : rowThere[anchors[row]];
            child.levels[pivots + i] = levels[row];
            System.arraycopy(drops, row * columns, child.drops, (pivots + i) * columns, columns);
        }
        return child;
    }

    /** Fills in the rows of the front's pivots, last first. */
    void extendTo(Front front, DenseKernel kernel, BoundedPool pool) {
        Arrays.fill(drops, 0, front.pivots * columns, 0);
        Block all = new Block(drops, 0, rows, columns, columns);
        for (int to = front.pivots; to > 0; to -= STRIP) {
            Cancellation.check();
            int from = Math.max(0, to - STRIP);
            double[] factors = pool.takeCleared((to - from) * rows);
            for (int pivot = to - 1; pivot >= from; pivot--) {
                anchor(front, pivot);
                findFactors(front, pivot, factors, (pivot - from) * rows);
            }
            kernel.addProduct(
                    new Block(factors, to, to - from, rows - to, rows),
                    all.part(to, 0, rows - to, columns),
                    all.part(from, 0, to - from, columns));
            for (int pivot = to - 1; pivot >= from; pivot--) {
                for (int later = pivot + 1; later < to; later++) {
                    addMultiple(drops, later * columns, factors[(pivot - from) * rows + later], drops, pivot * columns);
                }
                if (front.inflow.length > 0 && front.degrees[pivot] > 0) {
                    addMultiple(front.inflow, pivot * columns, 1 / front.degrees[pivot], drops, pivot * columns);
                }
            }
            pool.giveBack(factors);
        }
    }

    /** Puts the current from one slot to another, along an edge of this weight, into the first places of an array. */
    void current(int source, int target, double weight, double[] into) {
        if (anchors[source] == anchors[target]) {
            for (int column = 0; column < columns; column++) {
                into[column] = weight * (drops[source * columns + column] - drops[target * columns + column]);
            }
            return;
        }
        Arrays.fill(into, 0, columns, 0);
        for (int u = source, v = target; u != v; ) {
            if (levels[u] <= levels[v]) {
                addMultiple(drops, u * columns, weight, into, 0);
                u = anchors[u];
            } else {
                addMultiple(drops, v * columns, -weight, into, 0);
                v = anchors[v];
            }
        }
    }

    void giveBack(BoundedPool pool) {
        pool.giveBack(drops);
    }

    private void anchor(Front front, int pivot) {
        if (front.degrees[pivot] == 0) {
            anchors[pivot] = NONE;
            levels[pivot] = ROOT_LEVEL;
            return;
        }
        double[] shares = front.panel;
        int start = pivot * front.size();
        int anchor = pivot + 1;
        double heaviest = 0;
        for (int slot = pivot + 1; slot < front.size(); slot++) {
            if (shares[start + slot] > heaviest) {
                heaviest = shares[start + slot];
                anchor = slot;
            }
        }
        // Half a step off, so that the many rasters of resistances from 1 to 1000 have one level.
        levels[pivot] = Math.floorDiv(LEVEL_BITS / 4 - Math.getExponent(front.degrees[pivot]), LEVEL_BITS);
        while (levels[anchor] <= levels[pivot]) {
            anchor = anchors[anchor];
        }
        anchors[pivot] = anchor;
    }

    /** Finds what each later row's drop adds to the pivot's, in the zeros from {@code start} on. */
    private void findFactors(Front front, int pivot, double[] factors, int start) {
        if (anchors[pivot] == NONE) {
            return;
        }
        double[] shares = front.panel;
        double perShare = 1 / Math.sqrt(front.degrees[pivot]);
        int own = anchors[pivot];
        for (int slot = pivot + 1; slot < front.size(); slot++) {
            double step = shares[pivot * front.size() + slot] * perShare;
            if (step > 0) {
                for (int u = slot, v = own; u != v; ) {
                    if (levels[u] <= levels[v]) {
                        factors[start + u] += step;
                        u = anchors[u];
                    } else {
                        factors[start + v] -= step;
                        v = anchors[v];
                    }
                }
            }
        }
    }

    private void addMultiple(double[] source, int from, double factor, double[] target, int to) {
        for (int column = 0; column < columns; column++) {
            target[to + column] += factor * source[from + column];
        }
    }
}
