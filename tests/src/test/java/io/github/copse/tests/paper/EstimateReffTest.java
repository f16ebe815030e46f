package io.github.copse.tests.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.paper.resistance.EstimateReff;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.Progress;
import io.github.copse.tests.support.DenseOracle;
import io.github.copse.tests.support.SmallGraphs;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A case fails by chance with probability at most δ. */
class EstimateReffTest {
    private static final double DELTA = 1e-9;
    private static final Graph DENSE = Families.make("complete 100 2");
    private static final DenseOracle TRUTH = new DenseOracle(DENSE);

    @ParameterizedTest
    @EnumSource
    void pairsThatAllCrossTheMiddleAreWithinEpsilon(Estimators estimator) {
        int[] left = IntStream.range(0, 400).map(pair -> pair / 20).toArray();
        int[] right = IntStream.range(0, 400).map(pair -> 80 + pair % 20).toArray();
        assertThat(worstError(DENSE, TRUTH, VertexPairs.of(left, right), practical(0.5), estimator))
                .isStrictlyBetween(1e-4, 0.5);
    }

    @ParameterizedTest
    @EnumSource
    void oneSourceAndManyTargetsAreWithinEpsilon(Estimators estimator) {
        VertexPairs pairs =
                VertexPairs.of(new int[70], IntStream.rangeClosed(1, 70).toArray());
        assertThat(worstError(DENSE, TRUTH, pairs, practical(1), estimator)).isStrictlyBetween(1e-4, 1.0);
    }

    @ParameterizedTest
    @CsvSource({"grid 10 30, JL", "social 100 3, COMBINATORIAL", "barbell 40 20, JL"})
    void everyEdgeIsWithinEpsilon(String family, Estimators estimator) {
        Graph graph = Families.make(family);
        assertThat(worstError(graph, new DenseOracle(graph), VertexPairs.edgesOf(graph), practical(0.3), estimator))
                .isLessThanOrEqualTo(0.3);
    }

    @ParameterizedTest
    @MethodSource(SmallGraphs.ALL)
    void theProvenAccuracyIsExactOnSmallGraphs(Graph graph) {
        VertexPairs pairs =
                VertexPairs.among(IntStream.range(0, graph.vertexCount()).toArray());
        ErrorBound proven = new ErrorBound(0.5, DELTA, Accuracy.PROVEN);
        assertThat(worstError(graph, new DenseOracle(graph), pairs, proven, Estimators.COMBINATORIAL))
                .isLessThan(1e-13);
    }

    @Test
    void repeatedEqualAndUnreachablePairsGetTheirAnswers() {
        Graph graph = SmallGraphs.of(0, 1, 1e-300, 1, 2, 1e-300, 3, 4, 4e-300);
        VertexPairs pairs = VertexPairs.of(new int[] {0, 2, 1, 0, 3}, new int[] {2, 0, 1, 4, 4});
        double[] resistances = estimate(graph, pairs, practical(0.5), Estimators.JL.tools());
        assertThat(resistances[2]).isZero();
        assertThat(resistances[3]).isInfinite();
        assertThat(IntStream.of(0, 1, 4)
                        .mapToDouble(pair -> resistances[pair] / 1e300)
                        .toArray())
                .containsExactly(new double[] {2, 2, 0.25}, within(1e-12));
    }

    @Test
    void threadsChangeNoEstimate() {
        VertexPairs pairs =
                VertexPairs.of(new int[70], IntStream.rangeClosed(1, 70).toArray());
        SchurTools serial = Estimators.JL.tools();
        Resources shared = new Resources(
                serial.resources().kernel(),
                new Workers(ForkJoinPool.commonPool(), 3),
                Progress.none(),
                Long.MAX_VALUE);
        SchurTools parallel =
                new SchurTools(serial.estimator(), serial.sparsifier(), serial.solver(), shared, serial.tally(), true);
        assertThat(estimate(DENSE, pairs, practical(1), parallel))
                .isEqualTo(estimate(DENSE, pairs, practical(1), serial));
    }

    @Test
    void anUnknownVertexIsNamedWithItsPair() {
        VertexPairs pairs = VertexPairs.of(new int[] {0, 1}, new int[] {1, 100});
        assertThatThrownBy(() -> estimate(DENSE, pairs, practical(0.5), Estimators.JL.tools()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("pair 1 names vertex 100");
    }

    private static double worstError(
            Graph graph, DenseOracle truth, VertexPairs pairs, ErrorBound bound, Estimators estimator) {
        double[] errors = estimate(graph, pairs, bound, estimator.tools());
        Arrays.setAll(
                errors,
                pair -> Math.abs(Math.log(errors[pair] / truth.resistance(pairs.source(pair), pairs.target(pair)))));
        return Arrays.stream(errors).max().orElseThrow();
    }

    private static double[] estimate(Graph graph, VertexPairs pairs, ErrorBound bound, SchurTools tools) {
        return EstimateReff.estimate(graph, pairs, bound, tools, new SplittableRandom(1));
    }

    private static ErrorBound practical(double epsilon) {
        return new ErrorBound(epsilon, DELTA, Accuracy.PRACTICAL);
    }
}
