package io.github.copse.internal.factor;

import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * For each position, the supernodes that have it as a row. The narrowest come first: they are quick to read, and most
 * of a pair's weight comes by short paths, through them.
 */
final class FrontsByRow {
    private final int[] starts;
    /** Pairs of a supernode and the row's number among all rows. */
    private final int[] entries;

    FrontsByRow(FactorShape shape, Fronts fronts) {
        int n = shape.vertexCount();
        int rowCount = fronts.rowStart(shape.top());
        starts = new int[n + 1];
        for (int row = 0; row < rowCount; row++) {
            starts[fronts.rowPosition(row)]++;
        }
        for (int position = 0; position < n; position++) {
            starts[position + 1] += starts[position];
        }
        entries = new int[Math.multiplyExact(2, rowCount)];
        for (long key : widestFirst(shape)) {
            Cancellation.check();
            int node = (int) key;
            for (int row = fronts.rowStart(node); row < fronts.rowStart(node + 1); row++) {
                int entry = --starts[fronts.rowPosition(row)];
                entries[2 * entry] = node;
                entries[2 * entry + 1] = row;
            }
        }
    }

    /** The first entry of a position. They end where those of the next position start. */
    int start(int position) {
        return starts[position];
    }

    int node(int entry) {
        return entries[2 * entry];
    }

    int row(int entry) {
        return entries[2 * entry + 1];
    }

    /** Returns the supernodes in the low halves. */
    private static long[] widestFirst(FactorShape shape) {
        long[] keys = new long[shape.top()];
        Arrays.setAll(keys, node -> (long) -shape.frontSize(node) << Integer.SIZE | node);
        Arrays.sort(keys);
        return keys;
    }
}
