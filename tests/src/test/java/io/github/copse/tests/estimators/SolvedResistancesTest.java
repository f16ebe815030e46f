package io.github.copse.tests.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.copse.Copse;
import io.github.copse.Settings;
import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.ConvergenceException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.electrical.potentials.SolvedResistances;
import io.github.copse.linalg.jvm.internal.JvmBackend;
import io.github.copse.tests.support.SmallGraphs;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolvedResistancesTest {
    private final Copse copse = Copse.withDefaults();
    private final SplittableRandom random = new SplittableRandom(1);

    /** Every edge takes a solve for each vertex, and two pairs take one each. */
    @ParameterizedTest
    @ValueSource(strings = {"grid 6 0", "grid 6 16", "grid 6 32", "social 25 60", "barbell 12 40", "clusters 15 100"})
    void everyResistanceIsWithinTheTolerance(String name) {
        Graph graph = Families.make(name);
        PreciseSolution truth = new PreciseSolution(graph);
        VertexPairs few = VertexPairs.of(new int[] {0, 3}, new int[] {graph.vertexCount() - 1, 4});

        for (VertexPairs pairs : List.of(VertexPairs.edgesOf(graph), few)) {
            double[] coarse = copse.resistances(graph, pairs, 0.1, random);
            double[] fine = copse.resistances(graph, pairs, 1e-11, random);

            for (int pair = 0; pair < pairs.size(); pair++) {
                double expected = truth.resistance(pairs.source(pair), pairs.target(pair));
                assertThat(coarse[pair]).isCloseTo(expected, withinPercentage(10));
                assertThat(fine[pair]).isCloseTo(expected, withinPercentage(1e-9));
            }
        }
    }

    @Test
    void componentsAreApartAndAVertexIsAtZeroFromItself() {
        Graph graph = Graphs.apart(SmallGraphs.of(0, 1, 1e-200), SmallGraphs.of(0, 1, 4e60));

        double[] resistances =
                copse.resistances(graph, VertexPairs.of(new int[] {0, 3, 1, 2}, new int[] {1, 2, 2, 2}), 1e-9, random);

        assertThat(resistances[0] / 1e200).isCloseTo(1, within(1e-9));
        assertThat(resistances[1] * 4e60).isCloseTo(1, within(1e-9));
        assertThat(resistances).endsWith(Double.POSITIVE_INFINITY, 0);
    }

    @Test
    void theThreadsDoNotChangeADigit() {
        Graph graph = Families.make("grid 8 3");
        VertexPairs pairs = VertexPairs.edgesOf(graph);

        assertThat(new Copse(Settings.defaults().withThreads(3))
                        .resistances(graph, pairs, 1e-4, new SplittableRandom(1)))
                .containsExactly(new Copse(Settings.defaults().withThreads(1))
                        .resistances(graph, pairs, 1e-4, new SplittableRandom(1)));
    }

    @Test
    void refusesWhatItCannotProveOrHold() {
        Graph cycle = Graphs.cycle(9);
        VertexPairs pair = VertexPairs.among(0, 1);
        Resources serial = Resources.serial(new JvmBackend().denseKernel());

        assertThatThrownBy(() -> SolvedResistances.of(cycle, pair, 1e-8, new WrongSolver(0.4), serial, random))
                .isInstanceOf(ConvergenceException.class);
        assertThatThrownBy(() -> copse.resistances(cycle, pair, 0, random)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> copse.resistances(SmallGraphs.of(0, 1, 1e-310), pair, 1e-8, random))
                .isInstanceOf(LimitExceededException.class);
    }
}
