package io.github.copse.internal.sampling.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Adjacency;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Steps rise with the random bits, so bisection counts exactly how many of the 2^63 values lead to each edge. */
class StepsTest {
    private static final int HUB = 1;

    static Stream<double[]> weights() {
        return Stream.of(
                new double[] {7},
                new double[] {1, 1, 1},
                new double[] {0.1, 0.2, 0.3, 0.4},
                new double[] {1e-15, 1, 1e-9, 3},
                new double[] {1, 1 + 1e-15, 1 - 1e-15},
                new double[] {1e-200, 1e100},
                new SplittableRandom(1)
                        .doubles(200)
                        .map(u -> Math.pow(10, 12 * u))
                        .toArray());
    }

    @ParameterizedTest
    @MethodSource("weights")
    void anAliasTableGivesEachEdgeItsShareToARelativeRounding(double[] weights) {
        Graph star = star(weights);
        double total = Arrays.stream(weights).sum();

        double[] shares = measure(new AliasSteps(star), star);

        for (int edge = 0; edge < weights.length; edge++) {
            double exact = weights[edge] / total;
            assertThat(shares[edge]).isCloseTo(exact, within(1e-13 * exact + 0x1p-62));
        }
    }

    @Test
    void evenStepsGiveEachEdgeTheSameShare() {
        Graph star = star(new double[] {1, 1, 1, 1, 1, 1, 1});

        assertThat(measure(new EvenSteps(Adjacency.of(star)), star))
                .containsOnly(new double[] {1.0 / 7}, within(1e-16));
    }

    /** The hub is not the first vertex, and its edges come in parallel pairs. */
    private static Graph star(double[] weights) {
        Graph.Builder star = Graph.builder();
        for (int edge = 0; edge < weights.length; edge++) {
            star.addEdge(HUB, edge < 2 ? 0 : 1 + edge / 2, weights[edge]);
        }
        return star.build();
    }

    private static double[] measure(Steps steps, Graph star) {
        double[] shares = new double[star.edgeCount()];
        // After the last value, the next one overflows to a negative number.
        for (long first = 0; first >= 0; ) {
            int step = steps.choose(HUB, first << 1);
            long last = first;
            for (long stride = 1L << 62; stride > 0; stride >>= 1) {
                last += last + stride > 0 && steps.choose(HUB, (last + stride) << 1) == step ? stride : 0;
            }
            assertThat(steps.destination(step)).isEqualTo(star.target(steps.edge(step)));
            shares[steps.edge(step)] += ((double) (last - first) + 1) * 0x1p-63;
            first = last + 1;
        }
        return shares;
    }
}
