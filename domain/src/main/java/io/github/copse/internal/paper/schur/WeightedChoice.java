package io.github.copse.internal.paper.schur;

import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/** Draws an index with probability proportional to its weight, in constant expected time, by a guide table. */
final class WeightedChoice {
    private final double[] cumulative;

    /** For each of equally many slices of the total, the first index that reaches into it. */
    private final int[] guide;

    private int size;

    WeightedChoice(int capacity) {
        cumulative = new double[capacity];
        guide = new int[capacity];
    }

    /** Turns to the first {@code count} weights, which are positive. */
    void load(IntToDoubleFunction weights, int count) {
        size = count;
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += weights.applyAsDouble(i);
            cumulative[i] = total;
        }
        int slice = 0;
        for (int i = 0; i < count; i++) {
            cumulative[i] = cumulative[i] / total * count;
            while (slice < cumulative[i]) {
                guide[slice++] = i;
            }
        }
    }

    int draw(RandomGenerator random) {
        double point = random.nextDouble() * size;
        int index = guide[(int) point];
        while (cumulative[index] <= point) {
            index++;
        }
        return index;
    }
}
