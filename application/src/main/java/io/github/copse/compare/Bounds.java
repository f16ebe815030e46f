package io.github.copse.compare;

import io.github.copse.internal.electrical.judging.TrueScores;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An estimator's leverage bounds, beside the true scores. */
final class Bounds {
    private final double[] bounds;
    private final TrueScores truth;
    private final int rank;

    /** The true scores sum to {@code rank}, the number of edges in a spanning forest. */
    Bounds(double[] bounds, TrueScores truth, int rank) {
        this.bounds = bounds;
        this.truth = truth;
        this.rank = rank;
    }

    /** Returns the array itself, by edge. */
    double[] values() {
        return bounds;
    }

    double sum() {
        return Arrays.stream(bounds).sum();
    }

    double tightness() {
        return sum() / rank;
    }

    double leastRatio() {
        return comparable().mapToDouble(this::ratio).min().orElse(Double.NaN);
    }

    /** Returns the indices of the true scores that have not underflowed. */
    IntStream comparable() {
        return IntStream.range(0, truth.size()).filter(index -> score(index) >= Double.MIN_NORMAL);
    }

    double score(int index) {
        return truth.score(index);
    }

    double bound(int index) {
        return bounds[truth.edge(index)];
    }

    double ratio(int index) {
        return bound(index) / score(index);
    }
}
