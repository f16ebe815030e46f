package io.github.copse.tests.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.ConvergenceException;
import io.github.copse.estimators.internal.CombinatorialEstimator;
import io.github.copse.estimators.internal.JlEstimator;
import io.github.copse.estimators.internal.jl.LevScoreEst;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.linalg.jvm.internal.JvmBackend;
import io.github.copse.spi.Backend;
import io.github.copse.spi.Estimator;
import io.github.copse.spi.LeverageEstimator;
import io.github.copse.tests.support.DenseOracle;
import io.github.copse.tests.support.SmallGraphs;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A correct projection fails each of these checks with probability at most 1e-6. */
class LeverageBoundsTest {
    private static final double DELTA = 1e-6;
    private static final Estimator JL = new JlEstimator();
    private static final Estimator COMBINATORIAL = new CombinatorialEstimator();

    private final Backend backend = new JvmBackend();

    @Test
    void bothEstimatorsAreInstalled() {
        assertThat(ServiceLoader.load(Estimator.class))
                .extracting(Estimator::name)
                .contains("jl", "combinatorial");
    }

    @ParameterizedTest
    @MethodSource(SmallGraphs.ALL)
    void boundsHoldOnAwkwardGraphs(Graph graph) {
        assertBoundsHold(graph, new DenseOracle(graph).marginals());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "complete 70 1",
                "complete 40 12",
                "social 60 3",
                "grid 8 12",
                "grid 7 60",
                "barbell 50 12",
                "barbell 40 200",
                "clusters 50 30",
                "star 30 6"
            })
    void boundsHoldOnEveryFamily(String name) {
        Graph graph = Families.make(name);

        assertBoundsHold(graph, new DenseOracle(graph).marginals());
    }

    @Test
    void boundsHoldWhereAGraphIsDenseEnoughToThin() {
        Graph graph = Families.make("complete 200 0");
        double[] leverages = new double[graph.edgeCount()];
        Arrays.fill(leverages, 2.0 / 200);

        assertBoundsHold(graph, leverages);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-310, 1, 1e307})
    void boundsHoldForComponentsAndParallelEdgesAtAnyScale(double scale) {
        Graph first = Graphs.doubled(Families.make("complete 20 1"));
        Graph second = Families.make("grid 4 2");
        double[] leverages = DoubleStream.concat(
                        Arrays.stream(new DenseOracle(first).marginals()),
                        Arrays.stream(new DenseOracle(second).marginals()))
                .toArray();

        assertBoundsHold(Graphs.reweighted(Graphs.apart(first, second), edge -> scale), leverages);
    }

    @Test
    void aGraphWithoutEdgesHasNoBounds() {
        for (Estimator estimator : List.of(JL, COMBINATORIAL)) {
            assertThat(bounds(
                            estimator.leverageEstimator(backend),
                            Graph.builder(30, 0).build()))
                    .isEmpty();
        }
    }

    @Test
    void threadsDoNotChangeTheBounds() {
        Graph graph = Families.make("complete 190 2");
        for (Estimator estimator : List.of(JL, COMBINATORIAL)) {
            assertThat(bounds(estimator.leverageEstimator(backend, ForkJoinPool.commonPool(), 3), graph))
                    .isEqualTo(bounds(estimator.leverageEstimator(backend), graph));
        }
    }

    @Test
    void theProjectionChecksTheSolverItIsGiven() {
        LevScoreEst estimator = new LevScoreEst(new WrongSolver(10), Resources.serial(backend.denseKernel()));

        assertThatThrownBy(() -> bounds(estimator, Families.make("grid 6 1"))).isInstanceOf(ConvergenceException.class);
    }

    private void assertBoundsHold(Graph graph, double[] leverages) {
        double n = graph.vertexCount();
        double log = Math.log(n) / Math.log(2);
        assertBoundsHold(JL, graph, leverages, 2 * n);
        assertBoundsHold(COMBINATORIAL, graph, leverages, n * log * log);
    }

    private void assertBoundsHold(Estimator estimator, Graph graph, double[] leverages, double maxSum) {
        double[] bounds = bounds(estimator.leverageEstimator(backend), graph);
        assertThat(bounds).hasSameSizeAs(leverages);
        for (int edge = 0; edge < bounds.length; edge++) {
            // The oracle's own last digit can put a bridge above 1.
            assertThat(bounds[edge]).as(estimator.name()).isBetween(Math.min(1, leverages[edge]), 1.0);
        }
        assertThat(Arrays.stream(bounds).sum()).as(estimator.name()).isLessThanOrEqualTo(maxSum);
    }

    private static double[] bounds(LeverageEstimator estimator, Graph graph) {
        return estimator.upperBounds(graph, DELTA, new SplittableRandom(1));
    }
}
