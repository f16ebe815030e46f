package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.internal.graph.Star;
import java.util.Arrays;

/**
 * A pivot's neighbours, ranked by rising weight. Any order is unbiased, and this one only lowers the variance, so it
 * need not be exact. Weights are unpredictable, so sorting and searching avoid branches. Both use the fact that positive
 * doubles order as their bits do.
 */
final class Ranking {
    /** Up to this size, comparing every pair is fastest. It is a power of two, so that an index fits below a key. */
    private static final int SMALL = 16;

    /** A larger star is sorted into classes, four to each halving of the heaviest weight. */
    private static final int CLASSES = 64;

    private static final int CLASS_SHIFT = 50;

    private final int[] classStarts = new int[CLASSES];
    private int[] keys = {};
    private int[] neighbours = {};
    private int[] twoCopies = {};
    private double[] weights = {};

    /** The bits of the weight of each rank and all later ones. */
    private long[] weightFrom = {0};

    private int size;

    void sort(Star star) {
        size = star.size();
        if (size > keys.length) {
            keys = new int[2 * size];
            neighbours = new int[2 * size];
            twoCopies = new int[2 * size];
            weights = new double[2 * size];
            weightFrom = new long[2 * size + 1];
        }
        if (size <= SMALL) {
            sortByPairs(star);
        } else {
            sortByClasses(star);
        }
        double total = 0;
        weightFrom[size] = 0;
        for (int rank = size - 1; rank >= 0; rank--) {
            total += weights[rank];
            weightFrom[rank] = Double.doubleToRawLongBits(total);
        }
    }

    int size() {
        return size;
    }

    int neighbour(int rank) {
        return neighbours[rank];
    }

    /** Returns 1 if the neighbour has at least two copies, and 0 if it has one. */
    int twoCopies(int rank) {
        return twoCopies[rank];
    }

    double weight(int rank) {
        return weights[rank];
    }

    /** Returns the weight of this rank and all later ones. */
    double weightFrom(int rank) {
        return Double.longBitsToDouble(weightFrom[rank]);
    }

    /**
     * Finds for each of the first {@code count} targets the last rank whose {@link #weightFrom} is above it. The binary
     * searches go in step, so that none waits for another.
     *
     * @param targets the bits of weights
     */
    void search(long[] targets, int[] ranks, int count) {
        Arrays.fill(ranks, 0, count, 0);
        for (int span = size; span > 1; span -= span >> 1) {
            int half = span >> 1;
            for (int i = 0; i < count; i++) {
                ranks[i] += half & (int) ((targets[i] - weightFrom[ranks[i] + half]) >> 63);
            }
        }
    }

    private void sortByPairs(Star star) {
        for (int index = 0; index < size; index++) {
            keys[index] = ((int) (Double.doubleToRawLongBits(star.weight(index)) >> 32) & -SMALL) | index;
        }
        for (int index = 0; index < size; index++) {
            int key = keys[index];
            int lighter = 0;
            for (int other = 0; other < size; other++) {
                lighter += (keys[other] - key) >>> 31;
            }
            place(star, index, lighter);
        }
    }

    private void sortByClasses(Star star) {
        int heaviest = 0;
        for (int index = 0; index < size; index++) {
            keys[index] = (int) (Double.doubleToRawLongBits(star.weight(index)) >> CLASS_SHIFT);
            heaviest = Math.max(heaviest, keys[index]);
        }
        Arrays.fill(classStarts, 0);
        for (int index = 0; index < size; index++) {
            int above = keys[index] - heaviest + CLASSES - 1;
            keys[index] = above & ~(above >> 31);
            classStarts[keys[index]]++;
        }
        int total = 0;
        for (int each = 0; each < CLASSES; each++) {
            total += classStarts[each];
            classStarts[each] = total;
        }
        for (int index = 0; index < size; index++) {
            place(star, index, --classStarts[keys[index]]);
        }
    }

    private void place(Star star, int index, int rank) {
        neighbours[rank] = star.neighbour(index);
        weights[rank] = star.weight(index);
        twoCopies[rank] = (int) (Double.doubleToRawLongBits(1 - star.fractionalCopies(index)) >>> 63);
    }
}
