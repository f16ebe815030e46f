package io.github.copse.internal.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Recycles scratch arrays, which keeps them in the cache, and spares the system clearing new pages. Each thread should
 * have a pool of its own, though the threads that share one front may share its pool.
 *
 * <p>Lengths are rounded up to a <em>class</em>: 4, 5, 6 or 7 times a power of two.
 */
public final class ArrayPool {
    private static final int CLASSES_PER_DOUBLING = 4;

    /** Longer arrays are rare, and too costly to round up or to hoard. */
    private static final int LONGEST = 1 << 22;

    private static final double[] NONE = {};

    /** The idle arrays of each class, latest last. */
    private final List<List<double[]>> idle = new ArrayList<>();

    /** Returns an array of at least this length, holding any values. */
    public double[] take(int length) {
        double[] used = poll(length);
        return used.length > 0 ? used : fresh(length);
    }

    /** Returns an array whose first {@code length} values are 0. */
    public double[] takeCleared(int length) {
        double[] used = poll(length);
        if (used.length == 0) {
            return fresh(length);
        }
        Arrays.fill(used, 0, length, 0);
        return used;
    }

    /** Takes back an array that came from any pool. */
    public synchronized void giveBack(double[] array) {
        if (array.length > 0 && array.length <= LONGEST) {
            int sizeClass = classOf(array.length);
            while (idle.size() <= sizeClass) {
                idle.add(new ArrayList<>());
            }
            idle.get(sizeClass).add(array);
        }
    }

    /** Finds an array of up to about four times the length. */
    private synchronized double[] poll(int length) {
        int wanted = classOf(length);
        for (int sizeClass = wanted;
                sizeClass < Math.min(wanted + 2 * CLASSES_PER_DOUBLING, idle.size());
                sizeClass++) {
            List<double[]> arrays = idle.get(sizeClass);
            if (!arrays.isEmpty()) {
                return arrays.remove(arrays.size() - 1);
            }
        }
        return NONE;
    }

    private static double[] fresh(int length) {
        int sizeClass = classOf(length);
        return new double[length > LONGEST ? length : (4 + sizeClass % 4) << (sizeClass / 4)];
    }

    /** Class {@code 4s + q} has the length {@code (4 + q)·2^s}. The three leading bits of {@code length - 1} tell it. */
    private static int classOf(int length) {
        int below = Math.max(4, length - 1);
        int shift = Integer.SIZE - 3 - Integer.numberOfLeadingZeros(below);
        return 4 * shift + (below >> shift) - 3;
    }
}
