package io.github.copse.internal.factor;

import static io.github.copse.internal.law.LawFixtures.RESOURCES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.error.CancelledException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.law.LawFixtures;
import io.github.copse.spi.Progress;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultifrontalTest {
    /** A clique of n reduces onto k of its vertices as a clique of weight n/k. */
    @ParameterizedTest
    @ValueSource(ints = {BandedFront.BAND, BandedFront.BAND + 1, BandedFront.BAND + 2})
    void bandsMeetAtEveryKindOfBorder(int keptCount) {
        int n = 2 * BandedFront.BAND + 1;
        Graph clique = LawFixtures.addClique(
                        Graph.builder(), IntStream.range(0, n).toArray())
                .build();
        Graph reduced = ExactSchur.onto(clique, IntStream.range(0, keptCount).toArray(), RESOURCES);

        assertThat(reduced.edgeCount()).isEqualTo(keptCount * (keptCount - 1) / 2);
        assertThat(IntStream.range(0, reduced.edgeCount())
                        .mapToDouble(edge -> Math.abs(reduced.weight(edge) * keptCount / n - 1))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-13);
    }

    @Test
    void aCountASchurComplementAndAResistanceFitWhereTheFactorDoesNot() {
        Graph grid = LawFixtures.grid(200);
        Resources small = new Resources(RESOURCES.kernel(), Workers.serial(), Progress.none(), 16 << 20);
        int corner = grid.vertexCount() - 1;
        Factor factor = Factor.of(grid, RESOURCES);
        double[] currents = new double[corner + 1];
        currents[0] = 1;
        currents[corner] = -1;
        double[] potentials = factor.solve(currents);
        double resistance = potentials[0] - potentials[corner];

        assertThatThrownBy(() -> Factor.of(grid, small)).isInstanceOf(LimitExceededException.class);
        assertThat(Factor.logCount(grid, small)).isEqualTo(factor.logCount());
        assertThat(1 / ExactSchur.onto(grid, new int[] {0, corner}, small).weight(0))
                .isCloseTo(resistance, within(1e-9));
        assertThat(ExactResistances.of(grid, VertexPairs.of(new int[] {0}, new int[] {corner}), small)[0])
                .isCloseTo(resistance, within(1e-9));
    }

    /** Two vertices that are d steps apart on a ring of n have the resistance d(n - d)/n. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 30, 40, 400})
    void fewPairsAndManyHaveTheirResistancesOnSeveralRings(int pairCount) {
        int n = 300;
        Graph.Builder rings = Graph.builder();
        IntStream.range(0, 3 * n).forEach(vertex -> rings.addEdge(vertex, vertex / n * n + (vertex + 1) % n));
        int[] sources =
                IntStream.range(0, pairCount).map(i -> i % 2 * n + 7 * i % n).toArray();
        int[] targets = IntStream.range(0, pairCount)
                .map(i -> i % 2 * n + (31 * i + 5) % n)
                .toArray();
        double[] expected = IntStream.range(0, pairCount)
                .map(i -> Math.abs(sources[i] - targets[i]))
                .mapToDouble(steps -> steps * (n - steps) / (double) n)
                .toArray();

        assertThat(ExactResistances.of(rings.build(), VertexPairs.of(sources, targets), RESOURCES))
                .containsExactly(expected, within(1e-11));
    }

    @Test
    void aFrontThatCannotFitIsRefusedForACountToo() {
        Graph expander = Meshes.random(6000, 30_000, new SplittableRandom(1));
        Resources small = new Resources(RESOURCES.kernel(), Workers.serial(), Progress.none(), 16 << 20);

        assertThatThrownBy(() -> Factor.logCount(expander, small)).isInstanceOf(LimitExceededException.class);
    }

    @Test
    void aSolveWithTheFactorNoticesAnInterrupt() {
        Factor factor = Factor.of(LawFixtures.grid(5), RESOURCES);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> factor.solve(new double[25])).isInstanceOf(CancelledException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
