package io.github.copse.linalg.jvm.internal.solver;

import java.util.Arrays;

/**
 * The triangle P of the preconditioner: for each pivot, the share of its current that goes to each later neighbour. It
 * is written once, row by row, and then only read.
 *
 * <p>A row is cut into <em>strips</em> of four entries, padded with zeros, so that a sweep is one loop with no branch to
 * guess. Shares are multiples of 2⁻²⁴ that sum to exactly 1. So a float holds them, and yet no current leaks, which would
 * swamp a light cut. The lightest neighbours are left out: by Cauchy–Schwarz, leaving out a total share s changes the
 * row by at most {@code sqrt(s)} in the energy norm of its own star.
 */
final class Shares {
    static final int WIDTH = 4;

    private static final int UNITS = 1 << 24;
    private static final double LEFT_OUT = 0.05;

    /** For each strip its pivot's position, and for each entry its neighbour's position and its share. */
    int[] rows;

    int[] columns;
    float[] values;
    int strips;

    Shares(int expectedStrips) {
        rows = new int[Capacity.toHold((long) WIDTH * expectedStrips) / WIDTH];
        columns = new int[WIDTH * rows.length];
        values = new float[columns.length];
    }

    /** Adds the row of a pivot that has neighbours. Its columns are vertices until {@link #renumber}. */
    void addRow(int position, int pivot, Ranking star) {
        int size = star.size();
        double enough = (1 - LEFT_OUT) * star.weightFrom(0);
        int first = 0;
        while (star.weightFrom(first + 1) > enough) {
            first++;
        }
        int count = (size - first + WIDTH - 1) / WIDTH;
        first = Math.max(0, size - WIDTH * count);
        reserve(count);
        int start = WIDTH * strips;
        for (int strip = 0; strip < count; strip++) {
            rows[strips++] = position;
        }
        for (int slot = WIDTH * (strips - 1); slot < WIDTH * strips; slot++) {
            columns[slot] = pivot;
        }
        double unitsPerWeight = UNITS / star.weightFrom(first);
        int left = UNITS;
        for (int rank = first; rank < size - 1; rank++) {
            int share = (int) (star.weight(rank) * unitsPerWeight);
            left -= share;
            columns[start] = star.neighbour(rank);
            values[start++] = (float) share / UNITS;
        }
        columns[start] = star.neighbour(size - 1);
        values[start] = (float) left / UNITS;
    }

    void renumber(int[] positions) {
        for (int slot = 0; slot < WIDTH * strips; slot++) {
            columns[slot] = positions[columns[slot]];
        }
    }

    private void reserve(int more) {
        if (more > rows.length - strips) {
            rows = Arrays.copyOf(rows, Capacity.toHold(WIDTH * ((long) strips + more)) / WIDTH);
            columns = Arrays.copyOf(columns, WIDTH * rows.length);
            values = Arrays.copyOf(values, columns.length);
        }
    }
}
