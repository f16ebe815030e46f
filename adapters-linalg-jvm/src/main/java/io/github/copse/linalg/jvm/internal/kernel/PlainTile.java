package io.github.copse.linalg.jvm.internal.kernel;

import static io.github.copse.linalg.jvm.internal.kernel.Fused.multiplyAdd;

/** The twin of the SIMD tile, which takes its columns two at a time. */
final class PlainTile implements Tile {
    private static final int COLUMNS = LEFT_STEP;

    @Override
    public int columns() {
        return COLUMNS;
    }

    @Override
    public void add(int terms, double[] left, double[] right, double[] c, int at, int stride) {
        for (int column = 0; column < COLUMNS; column += 2) {
            addPair(terms, left, right, column, c, at + column, stride);
        }
    }

    private static void addPair(int terms, double[] left, double[] right, int column, double[] c, int at, int stride) {
        double a0 = 0, a1 = 0, a2 = 0, a3 = 0, a4 = 0;
        double b0 = 0, b1 = 0, b2 = 0, b3 = 0, b4 = 0;
        int end = COLUMNS * terms;
        for (int i = 0; i < end; i += COLUMNS) {
            double a = right[column + i];
            double b = right[column + i + 1];
            a0 = multiplyAdd(left[i], a, a0);
            b0 = multiplyAdd(left[i], b, b0);
            a1 = multiplyAdd(left[i + 1], a, a1);
            b1 = multiplyAdd(left[i + 1], b, b1);
            a2 = multiplyAdd(left[i + 2], a, a2);
            b2 = multiplyAdd(left[i + 2], b, b2);
            a3 = multiplyAdd(left[i + 3], a, a3);
            b3 = multiplyAdd(left[i + 3], b, b3);
            a4 = multiplyAdd(left[i + 4], a, a4);
            b4 = multiplyAdd(left[i + 4], b, b4);
        }
        addRow(a0, b0, c, at);
        addRow(a1, b1, c, at + stride);
        addRow(a2, b2, c, at + 2 * stride);
        addRow(a3, b3, c, at + 3 * stride);
        addRow(a4, b4, c, at + 4 * stride);
    }

    private static void addRow(double a, double b, double[] c, int at) {
        c[at] += a;
        c[at + 1] += b;
    }
}
