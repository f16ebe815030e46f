package io.github.copse.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheckpointTest {
    private static final double DELTA = 1e-3;

    @Test
    void allCheckpointsTogetherSpendAtMostDelta() {
        double spent = Stream.iterate(
                        Checkpoint.first(DELTA), at -> at.samples() <= Effort.MAX_SAMPLES, Checkpoint::next)
                .mapToDouble(at -> 7 * Math.exp(-at.rarity(7)))
                .sum();
        assertThat(spent).isBetween(0.9 * DELTA, DELTA);
    }

    @Test
    void theRatiosCutOffTailsNoHeavierThanPromisedAndNotFarLighter() {
        Stream.iterate(Checkpoint.first(DELTA), Checkpoint::next).limit(12).forEach(at -> {
            double rarity = at.rarity(2);
            double promised = Math.exp(-rarity);
            assertThat(1 - upperTail(at.samples(), at.lowestRatio(rarity))).isBetween(promised / 50, promised);
            assertThat(upperTail(at.samples(), at.highestRatio(rarity))).isBetween(promised / 50, promised);
        });
    }

    /** The chance that χ²(k)/k passes the ratio, which for even k is a Poisson sum. */
    private static double upperTail(int k, double ratio) {
        double mean = k * ratio / 2;
        double term = Math.exp(-mean);
        double sum = 0;
        for (int i = 1; i <= k / 2; i++) {
            sum += term;
            term *= mean / i;
        }
        return sum;
    }
}
