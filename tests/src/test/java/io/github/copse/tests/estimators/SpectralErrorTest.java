package io.github.copse.tests.estimators;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.graph.Graph;
import io.github.copse.internal.electrical.spectral.SpectralError;
import io.github.copse.linalg.jvm.internal.JvmBackend;
import io.github.copse.spi.Backend;
import io.github.copse.tests.support.DenseOracle;
import io.github.copse.tests.support.SmallGraphs;
import io.github.copse.tests.support.TextbookLaplacian;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A test that reaches the Lanczos route wrongly finds its bound too low with probability at most 1e-6. */
class SpectralErrorTest {
    private static final double DELTA = 1e-6;

    private final Backend backend = new JvmBackend();
    private final SplittableRandom random = new SplittableRandom(1);

    /** Multiplying one weight by c moves one eigenvalue, to 1 + (c - 1)·leverage. */
    @ParameterizedTest
    @ValueSource(strings = {"complete 12 2", "grid 5 40", "barbell 12 100", "clusters 15 60"})
    void oneChangedWeightShowsAtAnyRangeOfWeights(String name) {
        Graph graph = Families.make(name);
        double[] leverages = new DenseOracle(graph).marginals();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int changed = edge;
            double factor = edge % 2 == 0 ? 3 : 0.25;
            double truth = Math.abs(Math.log1p((factor - 1) * leverages[edge]));

            assertThat(measure(graph, Graphs.reweighted(graph, other -> other == changed ? factor : 1)))
                    .isBetween(truth, truth + 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"social 120 2, 1.000001", "grid 20 2, 1.15", "social 450 3, 1.15"})
    void theBoundHoldsAndIsNearlyTheLeast(String name, double slack) {
        Graph graph = Families.make(name);
        Graph noisy = Graphs.reweighted(graph, edge -> random.nextDouble(0.7, 1.4));

        double error = measure(graph, noisy);

        assertThat(TextbookLaplacian.isWithin(error, graph, noisy)).isTrue();
        assertThat(TextbookLaplacian.isWithin(error / slack, graph, noisy)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2})
    void lanczosFindsOneEigenvalueAmongThousands(double factor) {
        int n = 5000;
        Graph cycle = Graphs.cycle(n);
        double truth = Math.abs(Math.log1p((factor - 1) * (n - 1) / n));

        assertThat(measure(cycle, Graphs.reweighted(cycle, edge -> edge == 77 ? factor : 1)))
                .isBetween(truth, 1.1 * truth + 0.005);
    }

    /** Keeping every third vertex of a unit cycle leaves a cycle with weights of a third. */
    @ParameterizedTest
    @CsvSource({"20, 1.000001", "500, 1.1", "3000, 1.1"})
    void aSchurComplementIsMeasuredAgainstItsClosedForm(int keptCount, double slack) {
        int[] kept =
                IntStream.range(0, keptCount).map(i -> 3 * (keptCount - 1 - i)).toArray();
        Graph approximation = Graphs.reweighted(Graphs.cycle(keptCount), edge -> edge == 5 ? 0.5 : 1.0 / 3);
        double truth = Math.log1p(0.5 * (keptCount - 1) / keptCount);

        double error = SpectralError.measureSchur(
                Graphs.cycle(3 * keptCount),
                kept,
                approximation,
                DELTA,
                backend.solver(),
                backend.denseKernel(),
                random);

        assertThat(error).isBetween(truth, slack * truth);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 30})
    void theWorstComponentCounts(int side) {
        Graph grid = Families.make("grid " + side + " 2");
        Graph cycle = Graphs.cycle(7);

        assertThat(measure(Graphs.apart(grid, cycle), Graphs.apart(grid, Graphs.reweighted(cycle, edge -> 1.5))))
                .isBetween(Math.log(1.5), 1.1 * Math.log(1.5));
    }

    @ParameterizedTest
    @CsvSource({"5, 1e-300", "5, 1e300", "30, 1e-300", "30, 1e300"})
    void theScaleOfTheWeightsDoesNotMatter(int side, double scale) {
        Graph graph = Graphs.reweighted(Families.make("grid " + side + " 2"), edge -> scale);

        assertThat(measure(graph, Graphs.reweighted(graph, edge -> 2))).isBetween(Math.log(2), 1.02 * Math.log(2));
    }

    @Test
    void otherComponentsAreInfinitelyFarOff() {
        Graph apart = SmallGraphs.of(0, 1, 1, 2, 3, 1);

        assertThat(measure(Graphs.cycle(4), apart)).isInfinite();
        assertThat(measure(apart, Graphs.cycle(4))).isInfinite();
        assertThat(measure(apart, SmallGraphs.of(0, 2, 1, 1, 3, 1))).isInfinite();
    }

    @Test
    void graphsWithoutEdgesAreEqual() {
        Graph empty = Graph.builder(3, 0).build();

        assertThat(measure(empty, empty)).isZero();
    }

    private double measure(Graph truth, Graph approximation) {
        return SpectralError.measure(truth, approximation, DELTA, backend.solver(), random);
    }
}
