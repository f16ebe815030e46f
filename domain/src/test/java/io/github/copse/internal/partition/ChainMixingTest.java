package io.github.copse.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainMixingTest {
    /** The halves (1, 3) and (5, 7) each have variance 2, and their means have variance 8. */
    @Test
    void rHatIsTheTextbooksAndSkipsAnOddMiddle() {
        assertThat(of(1, 3, 100, 5, 7).rHat()).isCloseTo(Math.sqrt((0.5 * 2 + 8) / 2), within(1e-12));
    }

    @Test
    void whatCannotBeJudgedIsNotCalledGood() {
        assertThat(of(1, 2, 3).rHat()).isNaN();
        assertThat(of(4, 4, 4, 4).rHat()).isNaN();
        assertThat(of(4, 4, 4, 4).effectiveSize()).isNaN();
        assertThat(of(4, 4, 5, 5).rHat()).isInfinite();
    }

    /**
     * An autoregressive series of n values is worth n(1 − r)/(1 + r). The estimate's standard error is below 6% in each
     * case, so 30% is five of them, and a false alarm has probability about 1e-6.
     */
    @ParameterizedTest
    @CsvSource({"0, 2000", "0.5, 2000", "0.9, 50000", "0.99, 200000"})
    void theEffectiveSizeIsThatOfAnAutoregressiveSeries(double correlation, int length) {
        ChainMixing mixing = autoregressive(correlation, length, 0);

        assertThat(mixing.effectiveSize())
                .isCloseTo(8.0 * length * (1 - correlation) / (1 + correlation), withinPercentage(30));
        assertThat(mixing.rHat()).isLessThan(1.01);
    }

    @Test
    void chainsThatKeepApartAreWorthLittle() {
        ChainMixing mixing = autoregressive(0, 5000, 1);

        assertThat(mixing.rHat()).isGreaterThan(2);
        assertThat(mixing.effectiveSize()).isLessThan(20);
    }

    private static ChainMixing autoregressive(double correlation, int length, double gap) {
        SplittableRandom random = new SplittableRandom(1);
        ChainMixing mixing = new ChainMixing(8, length);
        for (int chain = 0; chain < 8; chain++) {
            double value = 0;
            for (int step = 0; step < length; step++) {
                value = correlation * value + random.nextGaussian();
                mixing.add(chain, value + gap * chain);
            }
        }
        return mixing;
    }

    private static ChainMixing of(double... values) {
        ChainMixing mixing = new ChainMixing(1, values.length);
        for (double value : values) {
            mixing.add(0, value);
        }
        return mixing;
    }
}
