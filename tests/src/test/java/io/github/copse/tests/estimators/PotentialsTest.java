package io.github.copse.tests.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.CancelledException;
import io.github.copse.error.ConvergenceException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.electrical.potentials.Potentials;
import io.github.copse.linalg.jvm.internal.JvmBackend;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.LaplacianSolver.Solution;
import io.github.copse.tests.support.DenseOracle;
import io.github.copse.tests.support.SmallGraphs;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PotentialsTest {
    private final LaplacianSolver solver = new JvmBackend().solver();
    private final Resources serial = Resources.serial(new JvmBackend().denseKernel());
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(strings = {"path 40 3", "grid 7 6", "complete 30 2", "social 50 4", "star 20 2", "barbell 30 3"})
    void aUnitCurrentDropsByTheResistance(String name) {
        Graph graph = Families.make(name);
        int last = graph.vertexCount() - 1;

        double[] potentials = solve(graph, unitCurrent(graph, 0, last), 1e-9).values();

        assertThat(potentials[0] - potentials[last])
                .isCloseTo(new DenseOracle(graph).resistance(0, last), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 5, 7})
    void rightHandSidesSolvedTogetherDoNotMix(int count) {
        Graph graph = Families.make("grid 6 3");
        DenseOracle oracle = new DenseOracle(graph);
        double[][] currents = new double[count][];
        Arrays.setAll(currents, vertex -> unitCurrent(graph, vertex, 0));

        Solution solution = solver.prepare(graph, random).solve(currents, 1e-11);

        assertThat(solution.potentials(0)).containsOnly(0);
        for (int vertex = 1; vertex < count; vertex++) {
            double[] potentials = solution.potentials(vertex);
            assertThat(potentials[vertex] - potentials[0])
                    .isCloseTo(oracle.resistance(vertex, 0), withinPercentage(1e-6));
        }
    }

    @Test
    void eachComponentHasMeanZero() {
        Graph graph = Graphs.apart(SmallGraphs.of(0, 1, 1, 1, 2, 0.5), SmallGraphs.of(0, 1, 3, 1, 0, 1));

        assertThat(solve(graph, new double[] {3, 0, -3, -8, 8, 0}, 1e-12).values())
                .containsExactly(new double[] {4, 1, -5, -1, 1, 0}, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"1e300, 1e300", "1e-300, 1e-300", "1e-150, 1e150", "1e308, 1e10"})
    void weightsAndCurrentsMayHaveAnyScale(double weight, double current) {
        Graph triangle = Graphs.reweighted(Graphs.cycle(3), edge -> weight);

        double[] potentials =
                solve(triangle, new double[] {current, -current, 0}, 1e-10).values();

        assertThat(potentials[0]).isCloseTo(current / weight / 3, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid 120 6", "cube 24 0", "social 10000 6", "hub"})
    void sixtyIterationsReachEightDigits(String name) {
        Graph graph = name.equals("hub") ? Graphs.hubOfCliques(100) : Families.make(name);
        double[] currents = random.doubles(graph.vertexCount()).toArray();
        double mean = Arrays.stream(currents).average().orElseThrow();
        Arrays.setAll(currents, vertex -> currents[vertex] - mean);

        assertThat(solve(graph, currents, 1e-8).iterations()).isBetween(1, 60);
    }

    @Test
    void currentsThatBalanceOnlyAcrossComponentsAreRefused() {
        Graph graph = Graphs.apart(Graphs.cycle(3), Graphs.cycle(4));

        assertThatThrownBy(() -> solve(graph, unitCurrent(graph, 1, 4), 1e-8))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("sums to 1.0 on the component of vertex 0");
    }

    @Test
    void malformedRequestsNameTheValue() {
        Graph graph = Graphs.cycle(3);

        assertThatThrownBy(() -> solve(graph, new double[2], 1e-8)).hasMessageContaining("2 values for 3 vertices");
        assertThatThrownBy(() -> solve(graph, new double[] {0, Double.NaN, 0}, 1e-8))
                .hasMessageContaining("NaN at vertex 1");
        assertThatThrownBy(() -> solve(graph, new double[3], 0)).hasMessageContaining("tolerance");
    }

    @Test
    void aToleranceBeyondTheDigitsIsAnError() {
        Graph graph = Families.make("grid 10 6");

        assertThatThrownBy(() -> solve(graph, unitCurrent(graph, 0, 99), 1e-18))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("raise the tolerance");
    }

    @Test
    void aBackEndIsNotTakenOnTrust() {
        Graph graph = Graphs.cycle(9);

        for (double factor : new double[] {1.0001, 0.4}) {
            Potentials potentials =
                    Potentials.solve(graph, unitCurrent(graph, 0, 4), 1e-8, new WrongSolver(factor), serial, random);

            assertThat(potentials.values()[0] - potentials.values()[4]).isCloseTo(20.0 / 9, withinPercentage(1e-6));
            assertThat(potentials.factored()).isEqualTo(factor == 0.4);
        }
    }

    @Test
    void anInterruptCancels() {
        Graph graph = Graphs.cycle(9);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> solve(graph, unitCurrent(graph, 0, 4), 1e-8))
                    .isInstanceOf(CancelledException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private Potentials solve(Graph graph, double[] currents, double tolerance) {
        return Potentials.solve(graph, currents, tolerance, solver, serial, random);
    }

    private static double[] unitCurrent(Graph graph, int from, int to) {
        double[] currents = new double[graph.vertexCount()];
        currents[from]++;
        currents[to]--;
        return currents;
    }
}
