package io.github.copse.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VertexAmountsTest {
    @ParameterizedTest
    @CsvSource({
        "0.1, 0.2, 0.3",
        "1e300, 2e300, 3e300",
        "1e-300, 2e-300, 3e-300",
        "-1.5, 0.25, -1.25",
        "1e30, 1e-30, 1e30",
        "9e15, 9e15, 1.8e16"
    })
    void sumsAreThoseOfTheDecimalsThatWereWritten(double one, double other, double sum) {
        assertThat(VertexAmounts.of(new double[] {one, other}, 2, "a tally").sum(new int[] {0, 1}))
                .isEqualTo(sum);
    }

    @Test
    void aPopulationExactlyAtABoundIsWithinIt() {
        assertThat(PopulationBounds.around(300, 3, 0.07)).isEqualTo(new PopulationBounds(93, 107));
        assertThat(PopulationBounds.around(300, 3, 0.0699)).isEqualTo(new PopulationBounds(94, 106));
        assertThat(PopulationBounds.around(300, 3, 1e300)).isEqualTo(new PopulationBounds(0, 300));
    }
}
