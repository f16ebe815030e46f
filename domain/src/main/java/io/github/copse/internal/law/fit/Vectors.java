package io.github.copse.internal.law.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on arrays with one value an edge. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static void addScaled(double[] sum, double[] term, double factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    static double[] minus(double[] a, double[] b) {
        double[] difference = a.clone();
        addScaled(difference, b, -1);
        return difference;
    }

    static double[] scaled(double[] values, double factor) {
        double[] product = new double[values.length];
        addScaled(product, values, factor);
        return product;
    }

    /** The largest magnitude. */
    static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** The distance from the least value to the greatest. */
    static double spread(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** Orders indices by falling key, in single precision so that a key and its index sort as one long. */
    static int[] fallingOrder(int count, IntToDoubleFunction key) {
        long[] packed = new long[count];
        for (int index = 0; index < count; index++) {
            int bits = Float.floatToIntBits((float) -key.applyAsDouble(index));
            int ordered = bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
            packed[index] = ((long) ordered << Integer.SIZE) | index;
        }
        Arrays.sort(packed);
        return Arrays.stream(packed).mapToInt(entry -> (int) entry).toArray();
    }
}
