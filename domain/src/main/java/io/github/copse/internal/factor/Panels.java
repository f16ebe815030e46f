package io.github.copse.internal.factor;

import io.github.copse.spi.Block;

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

    private final int[] starts;

    Panels(FactorShape shape) {
        starts = new int[shape.top() + 1];
        for (int node = 0; node < shape.top(); node++) {
            starts[node + 1] = starts[node] + (int) shape.entries(node);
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

    /** Stores an eliminated panel, which has a row for each pivot and a column for each slot. */
    void store(int node, Block panel) {
        int pivots = panel.rows();
        for (int from = 0; from < pivots; from += TILE) {
            storeRows(node, panel, from, Math.min(pivots, from + TILE));
        }
    }

    private void storeRows(int node, Block panel, int from, int to) {
        double[] source = panel.data();
        int pivots = panel.rows();
        int stride = panel.stride();
        int target = index(node, pivots, from + 1);
        for (int slot = from + 1; slot < panel.columns(); slot++) {
            int end = Math.min(slot, to);
            for (int pivot = from, at = panel.index(from, slot); pivot < end; pivot++, at += stride) {
                shares[target + pivot] = source[at];
            }
            target += Math.min(slot, pivots);
        }
    }
}
