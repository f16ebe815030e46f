package io.github.copse.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.error.ConvergenceException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogQuadratureTest {
    private static final int SIZE = 200;

    /** On a diagonal matrix the logarithm is known. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 2, 4})
    void everyStepIsWithinItsBounds(double spread) {
        double[] logs = new Random(1).doubles(SIZE, -spread, spread).toArray();
        Random same = new Random(2);
        double[] g =
                IntStream.range(0, SIZE).mapToDouble(row -> same.nextGaussian()).toArray();
        double form = IntStream.range(0, SIZE)
                .mapToDouble(row -> logs[row] * g[row] * g[row])
                .sum();
        double norm = Math.sqrt(IntStream.range(0, SIZE)
                .mapToDouble(row -> Math.pow(logs[row] * g[row], 2))
                .sum());

        LogQuadrature probe = new LogQuadrature(SIZE, new Random(2));
        while (probe.error() > 1e-6) {
            double[] x = probe.direction();
            probe.advance(IntStream.range(0, SIZE)
                    .mapToDouble(row -> Math.exp(logs[row]) * x[row])
                    .toArray());
            LogQuadrature.Probe result = probe.result();
            double formError = probe.error() * probe.error() / LogQuadrature.ERROR_PER_RESIDUAL;
            assertThat(result.form()).isCloseTo(form, within(formError + 1e-10));
            assertThat(Math.sqrt(result.square())).isCloseTo(norm, within(probe.error()));
        }
    }

    @Test
    void aMatrixThatIsNotDefiniteFailsLoudly() {
        assertThatThrownBy(() -> new LogQuadrature(3, new Random(1)).advance(new double[3]))
                .isInstanceOf(ConvergenceException.class);
    }
}
