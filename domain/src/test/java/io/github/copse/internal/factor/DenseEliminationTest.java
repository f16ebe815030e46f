package io.github.copse.internal.factor;

import static io.github.copse.internal.law.LawFixtures.RESOURCES;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.spi.Block;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DenseEliminationTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 6, 11, 47})
    void anyNumberOfPivotsGivesWhatEliminatingOneByOneDoes(int size) {
        for (int pivots = 0; pivots <= size; pivots++) {
            double[] expected = new SplittableRandom(pivots)
                    .doubles((long) size * size, -30, 30)
                    .map(decades -> Math.pow(10, decades))
                    .toArray();
            double[] actual = expected.clone();
            double[] degrees = new double[pivots];
            DenseElimination.eliminate(new Block(actual, 0, size, size, size), pivots, degrees, RESOURCES.kernel());

            double worst = 0;
            for (int row = 0; row < size; row++) {
                double degree = row < pivots ? eliminate(expected, size, row) : 1;
                worst = Math.max(worst, row < pivots && degree > 0 ? Math.abs(degrees[row] / degree - 1) : 0);
                for (int at = row * size + row + 1; at < (row + 1) * size; at++) {
                    worst = Math.max(worst, Math.abs(actual[at] * Math.sqrt(degree) / expected[at] - 1));
                }
            }
            assertThat(worst).as("the error with %d pivots", pivots).isLessThan(1e-13);
        }
    }

    /** The star-mesh transform. It returns the pivot's degree. */
    private static double eliminate(double[] weights, int size, int pivot) {
        double degree = 0;
        for (int u = pivot + 1; u < size; u++) {
            degree += weights[pivot * size + u];
        }
        for (int u = pivot + 1; u < size; u++) {
            for (int v = u + 1; v < size; v++) {
                weights[u * size + v] += weights[pivot * size + u] * weights[pivot * size + v] / degree;
            }
        }
        return degree;
    }
}
