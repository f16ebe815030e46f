package io.github.copse.internal.factor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Recycles one thread's scratch arrays, which keeps them in the cache and away from the collector. */
public final class ArrayPool {
    /** Larger arrays are rare, and too costly to round up or to hoard. */
    private static final int LARGEST_CLASS = 21;

    private final List<ArrayDeque<double[]>> classes = new ArrayList<>();

    public ArrayPool() {
        for (int sizeClass = 0; sizeClass <= LARGEST_CLASS; sizeClass++) {
            classes.add(new ArrayDeque<>());
        }
    }

    /** Returns an array of at least this length, holding any values. */
    public double[] take(int length) {
        int sizeClass = sizeClass(length);
        if (sizeClass > LARGEST_CLASS) {
            return new double[length];
        }
        double[] used = classes.get(sizeClass).pollLast();
        return used != null ? used : new double[1 << sizeClass];
    }

    /** Returns an array whose first {@code length} values are 0. */
    public double[] takeCleared(int length) {
        double[] array = take(length);
        if (sizeClass(length) <= LARGEST_CLASS) {
            Arrays.fill(array, 0, length, 0);
        }
        return array;
    }

    public void giveBack(double[] array) {
        int sizeClass = sizeClass(array.length);
        if (sizeClass <= LARGEST_CLASS) {
            classes.get(sizeClass).addLast(array);
        }
    }

    private static int sizeClass(int length) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, length) - 1);
    }
}
