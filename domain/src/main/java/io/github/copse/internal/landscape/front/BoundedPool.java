package io.github.copse.internal.landscape.front;

import io.github.copse.internal.factor.ArrayPool;

/**
 * One thread's scratch arrays. The results of other threads are given back here too, so a plain pool would grow without
 * end, and no memory could be predicted. This one starts afresh when it is full.
 */
public final class BoundedPool {
    /** About the most doubles that lie idle. The count of them runs low, because a new array is counted as taken. */
    public static final int CAPACITY = 1 << 23;

    /** Longer arrays are not pooled, since the pool may hand out one that is several times too long. */
    private static final int LONGEST = CAPACITY / 8;

    private ArrayPool pool = new ArrayPool();
    private long idle;

    BoundedPool() {}

    double[] take(int length) {
        return length > LONGEST ? new double[length] : counted(pool.take(length));
    }

    double[] takeCleared(int length) {
        return length > LONGEST ? new double[length] : counted(pool.takeCleared(length));
    }

    void giveBack(double[] array) {
        if (array.length <= LONGEST) {
            idle += array.length;
            if (idle > CAPACITY / 2) {
                pool = new ArrayPool();
                idle = array.length;
            }
            pool.giveBack(array);
        }
    }

    private double[] counted(double[] taken) {
        idle = Math.max(0, idle - taken.length);
        return taken;
    }
}
