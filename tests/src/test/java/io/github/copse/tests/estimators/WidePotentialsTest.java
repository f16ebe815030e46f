package io.github.copse.tests.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.ConvergenceException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.electrical.potentials.Potentials;
import io.github.copse.linalg.jvm.internal.JvmBackend;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.Progress;
import io.github.copse.tests.support.SmallGraphs;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every potential is within the tolerance of the truth, however widely the weights are spread. */
class WidePotentialsTest {
    private static final LaplacianSolver SOLVER = new JvmBackend().solver();
    private static final Resources SERIAL = Resources.serial(new JvmBackend().denseKernel());
    private static final LaplacianSolver HOPELESS = (graph, random) -> (currents, tolerance) -> {
        throw new ConvergenceException("no progress");
    };

    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grid 12 0",
                "grid 12 12",
                "grid 12 16",
                "grid 12 20",
                "grid 12 24",
                "grid 12 32",
                "grid 7 64",
                "grid 5 240",
                "path 60 32",
                "star 40 100",
                "social 40 32",
                "complete 20 60",
                "barbell 20 16",
                "barbell 20 32",
                "barbell 12 200",
                "clusters 25 100"
            })
    void theIterationAndTheFactorEachMeetTheTolerance(String name) {
        Graph graph = Families.make(name);
        PreciseSolution truth = new PreciseSolution(graph);

        for (double[] currents : drives(graph)) {
            double[] expected = truth.potentials(currents);
            for (double tolerance : new double[] {1e-2, 1e-8, 1e-13}) {
                Potentials iterated = Potentials.solve(graph, currents, tolerance, SOLVER, SERIAL, random);

                assertThat(iterated.factored()).isFalse();
                assertThat(iterated.values()).containsExactly(expected, within(tolerance * range(expected)));
            }
            Potentials factored = Potentials.solve(graph, currents, 1e-8, HOPELESS, SERIAL, random);

            assertThat(factored.factored()).isTrue();
            assertThat(factored.values()).containsExactly(expected, within(1e-8 * range(expected)));
        }
    }

    /** Trees with chords and parallel edges, whose weights lie near a few levels that are far apart. */
    @Test
    void randomNetworksMeetTheToleranceByIteration() {
        for (int trial = 0; trial < 200; trial++) {
            int n = random.nextInt(2, 11);
            double[] levels = random.doubles(random.nextInt(1, 6), -40, 40).toArray();
            Graph.Builder builder = Graph.builder();
            for (int edge = 1, end = random.nextInt(n, 4 * n); edge < end; edge++) {
                int vertex = edge < n ? edge : random.nextInt(1, n);
                double decades = levels[random.nextInt(levels.length)] + random.nextDouble(3);
                builder.addEdge(vertex, random.nextInt(vertex), Math.pow(10, decades));
            }
            Graph graph = builder.build();
            double[] currents = drives(graph).get(trial % 6);
            double[] expected = new PreciseSolution(graph).potentials(currents);
            double tolerance = Math.pow(10, -random.nextDouble(0.1, 13));

            Potentials potentials = Potentials.solve(graph, currents, tolerance, SOLVER, SERIAL, random);

            assertThat(potentials.factored()).as("trial %d", trial).isFalse();
            assertThat(potentials.values()).containsExactly(expected, within(tolerance * range(expected)));
        }
    }

    /** The light edge passes every boundary between two scales. */
    @Test
    void aPendantEdgeMayHaveAnyWeight() {
        for (int exponent = 0; exponent < 250; exponent++) {
            double weight = Math.scalb(0.51, -exponent);
            Graph graph = SmallGraphs.of(0, 1, 1, 1, 2, weight);

            Potentials potentials = Potentials.solve(graph, new double[] {1, 0, -1}, 1e-12, SOLVER, SERIAL, random);

            assertThat(potentials.factored()).isFalse();
            assertThat((potentials.values()[0] - potentials.values()[2]) / (1 + 1 / weight))
                    .isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void eachComponentIsAccurateAtItsOwnScale() {
        Graph grid = Families.make("grid 5 20");
        double[] drive = drives(grid).get(0);
        double[] expected = new PreciseSolution(grid).potentials(drive);
        Graph graph = Graphs.apart(Graphs.reweighted(grid, edge -> 0x1p-600), Graphs.reweighted(grid, edge -> 0x1p200));
        double[] currents = new double[graph.vertexCount()];
        Arrays.setAll(
                currents, vertex -> vertex < 25 ? drive[vertex] : vertex < 50 ? drive[vertex - 25] * 0x1p-100 : 0);

        double[] potentials =
                Potentials.solve(graph, currents, 1e-8, SOLVER, SERIAL, random).values();

        assertThat(IntStream.range(0, 50)
                        .mapToDouble(vertex -> potentials[vertex] * (vertex < 25 ? 0x1p-600 : 0x1p300))
                        .toArray())
                .containsExactly(
                        IntStream.range(0, 50)
                                .mapToDouble(vertex -> expected[vertex % 25])
                                .toArray(),
                        within(1e-8 * range(expected)));
    }

    /** As doubles, these currents sum to 3e-17, which would drop by 1e23 across the light edge. */
    @Test
    void anImbalanceOfRoundingCrossesNoLightEdge() {
        Graph graph = SmallGraphs.of(0, 1, 1, 1, 2, 1, 2, 3, 1e-40);

        assertThat(Potentials.solve(graph, new double[] {0.1, 0.2, -0.3, 0}, 1e-10, SOLVER, SERIAL, random)
                        .values())
                .containsExactly(new double[] {0.225, 0.125, -0.175, -0.175}, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-20, 1e-200})
    void anImbalanceThatMayLieOnEitherSideOfALightEdgeIsRefused(double light) {
        Graph graph = SmallGraphs.of(0, 1, 1, 1, 2, 1, 2, 3, light, 3, 4, 1);

        assertThatThrownBy(() ->
                        Potentials.solve(graph, new double[] {0.1, 0.2, -0.3, 1, -1}, 1e-8, SOLVER, SERIAL, random))
                .isInstanceOf(LimitExceededException.class);
        assertThat(Potentials.solve(graph, new double[] {1, 2, -3, 10, -10}, 1e-8, SOLVER, SERIAL, random)
                        .values())
                .containsExactly(new double[] {4.6, 3.6, 0.6, 0.6, -9.4}, within(14e-8));
    }

    @Test
    void failsWhereNeitherMethodServes() {
        Graph graph = Families.make("grid 30 0");
        Resources cramped = new Resources(SERIAL.kernel(), Workers.serial(), Progress.none(), 1000);

        assertThatThrownBy(() -> Potentials.solve(graph, drives(graph).get(0), 1e-8, HOPELESS, cramped, random))
                .isInstanceOfSatisfying(
                        ConvergenceException.class,
                        failure -> assertThat(failure.remedies()).contains(Remedy.MORE_HEAP))
                .hasMessageContainingAll("no progress", "factor");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e200})
    void potentialsThatNoDoubleHoldsAreRefused(double weight) {
        double[] currents = {1 / weight, -1 / weight};

        assertThatThrownBy(() -> Potentials.solve(SmallGraphs.of(0, 1, weight), currents, 1e-8, SOLVER, SERIAL, random))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("for a double");
    }

    /** Far ends, the ends of the heaviest edge, of the lightest and of some others, and whole numbers everywhere. */
    private List<double[]> drives(Graph graph) {
        int n = graph.vertexCount();
        int[] byWeight = IntStream.range(0, graph.edgeCount())
                .boxed()
                .sorted((a, b) -> Double.compare(graph.weight(a), graph.weight(b)))
                .mapToInt(edge -> edge)
                .toArray();
        double[][] drives = new double[6][n];
        drives[0][0] = 1;
        drives[0][n - 1] = -1;
        int last = byWeight.length - 1;
        int[] driven = {byWeight[last], byWeight[0], byWeight[last * 3 / 4], byWeight[last * 9 / 10]};
        for (int i = 0; i < driven.length; i++) {
            drives[i + 1][graph.source(driven[i])] = 0.7;
            drives[i + 1][graph.target(driven[i])] = -0.7;
        }
        for (int vertex = 1; vertex < n; vertex++) {
            int current = random.nextInt(1, 100);
            drives[5][vertex] += current;
            drives[5][random.nextInt(vertex)] -= current;
        }
        return List.of(drives);
    }

    private static double range(double[] values) {
        var statistics = Arrays.stream(values).summaryStatistics();
        return statistics.getMax() - statistics.getMin();
    }
}
