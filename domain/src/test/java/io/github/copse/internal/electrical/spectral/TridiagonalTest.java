package io.github.copse.internal.electrical.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TridiagonalTest {
    /** With a diagonal of 3 and couplings of 1, the determinant at 3 ± 2·cosh(t) is sinh((k + 1)·t) / sinh(t) in size. */
    @ParameterizedTest
    @CsvSource({"1, 2", "10, 0.5", "200, 0.05"})
    void theRangeEndsWhereChebyshevsPolynomialHasTheGivenSize(int k, double t) {
        double[] diagonal = new double[k];
        double[] couplings = new double[k];
        Arrays.fill(diagonal, 3);
        Arrays.fill(couplings, 1, k, 1);

        SpectralRange range =
                new Tridiagonal(diagonal, couplings).rangeUpTo(Math.log(Math.sinh((k + 1) * t) / Math.sinh(t)));

        assertThat(range.lowest()).isCloseTo(3 - 2 * Math.cosh(t), within(1e-9));
        assertThat(range.highest()).isCloseTo(3 + 2 * Math.cosh(t), within(1e-9));
    }
}
