package io.github.copse.internal.electrical.projection;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChiSquaredTailsTest {
    @ParameterizedTest
    @CsvSource({"0.75, 1.34, 2000, 1e-6", "0.4, 2.6, 1, 1e-3", "0.5, 1.1, 50, 1e-9"})
    void theCountMeetsDeltaByTheExactLawAndIsNearlyTheLeast(double low, double high, int draws, double delta) {
        int a = (int) (ChiSquaredTails.degreesFor(low, high, draws, delta) + 1) / 2;

        assertThat(draws * outside(a, low, high)).isLessThanOrEqualTo(delta);
        assertThat(draws * outside(a * 9 / 10, low, high)).isGreaterThan(delta);
    }

    /** χ²(2a) exceeds 2x just when a Poisson count of mean x is below a. */
    private static double outside(int a, double low, double high) {
        return poisson(low * a, a, 4 * a + 100) + poisson(high * a, 0, a);
    }

    private static double poisson(double mean, int from, int to) {
        double sum = 0;
        double logTerm = -mean;
        for (int count = 0; count < to; count++) {
            sum += count >= from ? Math.exp(logTerm) : 0;
            logTerm += Math.log(mean / (count + 1));
        }
        return sum;
    }
}
