package io.github.copse.internal.factor;

import io.github.copse.spi.Block;
import java.util.function.IntPredicate;

/**
 * The numbers of a factor. For pivot {@code f} and a later vertex {@code x} of its front, the <em>share</em> is
 * {@code w(f,x)/√d(f)}, so that eliminating {@code f} adds the product of two shares to a pair.
 *
 * <p>Within a supernode, one vertex's shares of consecutive pivots lie side by side, because that is how the undo
 * pass reads them.
 */
final class Panels {
    /** Rows copied together when transposing, so that both sides stay in the cache. */
    private static final int TILE = 16;

    private static final int PER_CACHE_LINE = 8;

    final double[] shares;
    /** The square root of each pivot's degree, which is 0 for the root of a component. */
    final double[] rootDegrees;

    private final FactorShape shape;
    private final int[] starts;

    /** Makes room for every degree, and for the shares of the supernodes that are {@code stored}. */
    Panels(FactorShape shape, IntPredicate stored) {
        this.shape = shape;
        starts = new int[shape.top() + 1];
        for (int node = 0; node < shape.top(); node++) {
            starts[node + 1] = starts[node] + (stored.test(node) ? (int) shape.entries(node) : 0);
        }
        shares = new double[starts[shape.top()]];
        rootDegrees = new double[shape.eliminatedCount()];
    }

    /** Where a slot's shares begin. It has one for each pivot before it: {@code min(slot, pivots)}. */
    int index(int node, int pivots, int slot) {
        int before = Math.min(slot, pivots);
        return starts[node] + before * (before - 1) / 2 + (slot - before) * pivots;
    }

    /** The shares of the supernodes {@code from..to-1}. */
    int entriesOf(int from, int to) {
        return starts[to] - starts[from];
    }

    double sumOnePerCacheLine(int from, int to) {
        double sum = 0;
        for (int index = starts[from]; index < starts[to]; index += PER_CACHE_LINE) {
            sum += shares[index];
        }
        return sum;
    }

    /** Stores an eliminated band of a front, whose first row and column are those of slot {@code corner}. */
    void store(int node, int corner, Block band, double[] degrees) {
        for (int row = 0; row < band.rows(); row++) {
            rootDegrees[shape.firstPivot(node) + corner + row] = Math.sqrt(degrees[row]);
        }
        if (entriesOf(node, node + 1) > 0) {
            for (int from = 0; from < band.rows(); from += TILE) {
                storeRows(node, corner, band, from, Math.min(band.rows(), from + TILE));
            }
        }
    }

    private void storeRows(int node, int corner, Block band, int from, int to) {
        double[] source = band.data();
        int pivots = shape.pivotCount(node);
        int stride = band.stride();
        int target = index(node, pivots, corner + from + 1) + corner;
        for (int column = from + 1; column < band.columns(); column++) {
            int end = Math.min(column, to);
            for (int row = from, at = band.index(from, column); row < end; row++, at += stride) {
                shares[target + row] = source[at];
            }
            target += Math.min(corner + column, pivots);
        }
    }
}
