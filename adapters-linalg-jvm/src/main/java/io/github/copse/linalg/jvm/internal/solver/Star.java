package io.github.copse.linalg.jvm.internal.solver;

import java.util.Arrays;

/** The edges of one pivot, merged by neighbour. After {@link #sort} they are ranked by rising weight. */
final class Star {
    private static final long INDEX_MASK = Integer.MAX_VALUE;

    /** Valid only where {@link #neighbours} agrees, so it never needs clearing. */
    private final int[] indexOf;

    private final int[] neighbours;
    private final int[] copies;
    private final double[] weights;
    private final long[] ranking;
    private final double[] weightFrom;
    private int size;

    Star(int vertexCount) {
        indexOf = new int[vertexCount];
        neighbours = new int[vertexCount];
        copies = new int[vertexCount];
        weights = new double[vertexCount];
        ranking = new long[vertexCount];
        weightFrom = new double[vertexCount + 1];
    }

    void clear() {
        size = 0;
    }

    void add(int neighbour, double weight, int copyCount) {
        int index = indexOf[neighbour];
        if (index < size && neighbours[index] == neighbour) {
            weights[index] += weight;
            copies[index] += copyCount;
        } else {
            indexOf[neighbour] = size;
            neighbours[size] = neighbour;
            weights[size] = weight;
            copies[size++] = copyCount;
        }
    }

    /** Positive doubles order as their bits do, and the leading bits are enough: any order is unbiased. */
    void sort() {
        for (int index = 0; index < size; index++) {
            ranking[index] = (Double.doubleToRawLongBits(weights[index]) & ~INDEX_MASK) | index;
        }
        Arrays.sort(ranking, 0, size);
        weightFrom[size] = 0;
        for (int rank = size - 1; rank >= 0; rank--) {
            weightFrom[rank] = weightFrom[rank + 1] + weight(rank);
        }
    }

    int size() {
        return size;
    }

    int neighbour(int rank) {
        return neighbours[index(rank)];
    }

    int copies(int rank) {
        return copies[index(rank)];
    }

    double weight(int rank) {
        return weights[index(rank)];
    }

    /** Returns the weight of this rank and all later ones. */
    double weightFrom(int rank) {
        return weightFrom[rank];
    }

    /** Turns a uniform number into a neighbour ranked after {@code rank}, drawn by weight. */
    int neighbourAfter(int rank, double uniform) {
        double target = uniform * weightFrom[rank + 1];
        int found = rank + 1;
        for (int span = size - found; span > 1; span -= span / 2) {
            int middle = found + span / 2;
            found = weightFrom[middle] > target ? middle : found;
        }
        return neighbour(found);
    }

    private int index(int rank) {
        return (int) (ranking[rank] & INDEX_MASK);
    }
}
