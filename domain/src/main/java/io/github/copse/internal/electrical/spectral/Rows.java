package io.github.copse.internal.electrical.spectral;

/** Operations on the first entries of whole arrays, which is the shape of loop that the compiler vectorises. */
final class Rows {
    private Rows() {}

    static void addMultiple(double[] target, double factor, double[] source, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += factor * source[i];
        }
    }

    static void scale(double[] row, double factor) {
        for (int i = 0; i < row.length; i++) {
            row[i] *= factor;
        }
    }

    static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
