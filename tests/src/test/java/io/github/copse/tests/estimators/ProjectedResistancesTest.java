package io.github.copse.tests.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.ConvergenceException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.electrical.projection.ProjectedResistances;
import io.github.copse.linalg.jvm.internal.JvmBackend;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.Backend;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.Progress;
import io.github.copse.tests.support.DenseOracle;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A correct projection leaves a pair outside exp(±ε) with probability at most 1e-6 in each check. */
class ProjectedResistancesTest {
    private static final double DELTA = 1e-6;

    private final Backend backend = new JvmBackend();
    private Resources resources = Resources.serial(backend.denseKernel());

    @ParameterizedTest
    @CsvSource({"social 50 3, 0.1", "grid 7 12, 0.3", "barbell 30 16, 0.3", "path 40 6, 0.5", "clusters 30 20, 1"})
    void everyPairIsWithinEpsilon(String name, double epsilon) {
        Graph graph = Families.make(name);

        assertThat(worstError(graph, epsilon, Accuracy.PRACTICAL)).isBetween(epsilon / 100, epsilon);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1, 1e300})
    void pairsOnACycleFollowTheClosedForm(double weight) {
        int n = 600;
        Graph cycle = Graphs.reweighted(Graphs.cycle(n), edge -> weight);
        VertexPairs pairs = VertexPairs.of(new int[n - 1], IntStream.range(1, n).toArray());

        double[] resistances = project(cycle, pairs, 0.4, Accuracy.PRACTICAL);

        for (int hops = 1; hops < n; hops++) {
            assertThat(Math.log(resistances[hops - 1] * weight * n / hops / (n - hops)))
                    .isCloseTo(0, within(0.4));
        }
    }

    @Test
    void aVertexIsAtZeroFromItselfAndAtInfinityFromOtherComponents() {
        Graph graph = Graphs.apart(Graphs.cycle(4), Graphs.cycle(3));
        VertexPairs pairs = VertexPairs.of(new int[] {2, 7, 0, 7, 0}, new int[] {2, 7, 5, 1, 2});

        double[] resistances = project(graph, pairs, 0.2, Accuracy.PRACTICAL);

        assertThat(resistances).startsWith(0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        assertThat(Math.log(resistances[4])).isCloseTo(0, within(0.2));
    }

    @Test
    void epsilonZeroAndACheapProvenRunAreExact() {
        Graph graph = Families.make("grid 5 60");

        assertThat(worstError(graph, 0, Accuracy.PRACTICAL)).isLessThan(1e-12);
        assertThat(worstError(graph, 0.5, Accuracy.PROVEN)).isLessThan(1e-12);
    }

    @Test
    void weightsTooWideForASolverAreAnError() {
        assertThatThrownBy(() -> worstError(Families.make("barbell 20 80"), 0.5, Accuracy.PRACTICAL))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("span 80 decades");
    }

    @Test
    void anEpsilonThatWouldNeverEndIsRefused() {
        for (double epsilon : new double[] {1e-4, 1e-9, 1e-200}) {
            assertThatThrownBy(() -> worstError(Graphs.cycle(4), epsilon, Accuracy.PRACTICAL))
                    .isInstanceOf(LimitExceededException.class)
                    .hasMessageContaining("exact method");
        }
    }

    @Test
    void anUnknownVertexIsNamed() {
        assertThatThrownBy(() -> project(Graphs.cycle(4), VertexPairs.among(0, 1, 9), 0.5, Accuracy.PRACTICAL))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("pair 1 names vertex 9");
    }

    @Test
    void neitherThreadsNorHeapChangeTheResult() {
        Graph graph = Families.make("social 200 2");
        VertexPairs pairs = VertexPairs.edgesOf(graph);
        double[] serial = project(graph, pairs, 0.5, Accuracy.PRACTICAL);

        long roomForOneBlock = 400_000;
        for (long heap : new long[] {roomForOneBlock, Long.MAX_VALUE}) {
            Workers workers = new Workers(ForkJoinPool.commonPool(), 3);
            resources = new Resources(backend.denseKernel(), workers, Progress.none(), heap);
            assertThat(project(graph, pairs, 0.5, Accuracy.PRACTICAL)).isEqualTo(serial);
        }
    }

    private double worstError(Graph graph, double epsilon, Accuracy accuracy) {
        VertexPairs pairs =
                VertexPairs.among(IntStream.range(0, graph.vertexCount()).toArray());
        double[] resistances = project(graph, pairs, epsilon, accuracy);
        DenseOracle oracle = new DenseOracle(graph);
        return IntStream.range(0, pairs.size())
                .mapToDouble(pair -> resistances[pair] / oracle.resistance(pairs.source(pair), pairs.target(pair)))
                .map(ratio -> Math.abs(Math.log(ratio)))
                .max()
                .orElseThrow();
    }

    private double[] project(Graph graph, VertexPairs pairs, double epsilon, Accuracy accuracy) {
        ErrorBound bound = new ErrorBound(epsilon, DELTA, accuracy);
        return ProjectedResistances.of(graph, pairs, bound, backend.solver(), resources, new SplittableRandom(1));
    }
}
