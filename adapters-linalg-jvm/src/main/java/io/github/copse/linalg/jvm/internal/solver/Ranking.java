package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.internal.graph.Star;
import java.util.Arrays;

/** A pivot's neighbours, which {@link #sort} ranks by rising weight. */
final class Ranking {
    private static final long INDEX_MASK = Integer.MAX_VALUE;

    private final Star star;
    private final long[] ranking;
    private final double[] weightFrom;
    private int size;

    Ranking(Star star, int vertexCount) {
        this.star = star;
        ranking = new long[vertexCount];
        weightFrom = new double[vertexCount + 1];
    }

    /** Positive doubles order as their bits do, and the leading bits are enough: any order is unbiased. */
    void sort() {
        size = star.size();
        for (int index = 0; index < size; index++) {
            ranking[index] = (Double.doubleToRawLongBits(star.weight(index)) & ~INDEX_MASK) | index;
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
        return star.neighbour(index(rank));
    }

    double copies(int rank) {
        return star.fractionalCopies(index(rank));
    }

    double weight(int rank) {
        return star.weight(index(rank));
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
