package io.github.copse.tests.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.copse.Conditions;
import io.github.copse.Copse;
import io.github.copse.ResistanceMethod;
import io.github.copse.Settings;
import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.tests.commands.Run;
import io.github.copse.tests.support.SmallGraphs;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** At the ends of a double's range, a result is right or is refused for what it is. */
class RangeEndsTest {
    private static final Copse COPSE = new Copse(Settings.defaults().withForest(true));

    @ParameterizedTest
    @EnumSource(ResistanceMethod.class)
    void aResistanceThatOverflowsNeverPassesForUnreachable(ResistanceMethod method) {
        Graph faint = SmallGraphs.of(0, 1, 1e-310);
        assertThatThrownBy(() ->
                        COPSE.approximations().resistances(faint, VertexPairs.among(0, 1), method, 0.5, new Random(1)))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("too large for a double");
    }

    @Test
    void norDoesACentrality() {
        Run.of("a b 1e-310\n", "centrality", "-").assertRefused(1, "too large for a double", "up");
        Run.of("a b 1e-310\n", "centrality", "-", "--epsilon", 0.5).assertRefused(1, "too large for a double", "up");
        Run.of("a b 1.5e308\na b 1.5e308\n", "centrality", "-").assertRefused(1, "too large for a double", "down");
    }

    @ParameterizedTest
    @EnumSource(ResistanceMethod.class)
    void componentsAtDistantScalesAreEachServed(ResistanceMethod method) {
        Graph graph = SmallGraphs.of(0, 1, 1e-200, 0, 1, 3e-200, 2, 3, 1e60, 2, 3, 1e60);
        double[] estimates = COPSE.approximations()
                .resistances(graph, VertexPairs.edgesOf(graph), method, 0.3, new Random(1))
                .value();

        assertThat(COPSE.marginals(graph)).containsExactly(new double[] {0.25, 0.75, 0.5, 0.5}, within(1e-15));
        assertThat(Math.log(estimates[0] / 0.25e200)).isCloseTo(0, within(0.3));
        assertThat(Math.log(estimates[2] / 0.5e-60)).isCloseTo(0, within(0.3));
    }

    /** Along a ladder whose one rail is kept, the weight between two kept vertices falls by a factor at each rung. */
    @ParameterizedTest
    @CsvSource({"1e100, 1e-40", "1e-100, 1e-140", "1e300, 1e200"})
    void aSchurComplementKeepsEdgesFarLighterThanAnyInput(double rung, double rail) {
        int length = 9;
        Graph.Builder ladder = Graph.builder();
        for (int i = 0; i < length; i++) {
            ladder.addEdge(i, length + i, rung);
            if (i > 0) {
                ladder.addEdge(length + i - 1, length + i, rail);
            }
        }
        int[] kept = IntStream.range(0, length).toArray();
        RationalNetwork truth = new RationalNetwork(ladder.build(), kept);
        double[] expected = IntStream.range(1, length)
                .mapToDouble(v -> truth.schurWeight(0, v))
                .filter(weight -> weight > 0)
                .toArray();
        Graph schur = COPSE.schurComplement(ladder.build(), kept);

        assertThat(expected).hasSizeBetween(2, length - 2);
        assertThat(IntStream.range(0, schur.edgeCount()).filter(edge -> schur.source(edge) == 0))
                .hasSameSizeAs(expected);
        for (int edge = 0; edge < expected.length; edge++) {
            assertThat(schur.weight(edge)).isCloseTo(expected[edge], within(1e-12 * expected[edge] + Double.MIN_VALUE));
        }
    }

    /** It raises a false alarm with probability at most δ = 1e-6 a row. */
    @ParameterizedTest
    @CsvSource({"1.7e308, false", "1e307, true", "1e-320, true"})
    void aSparsifierHasWeightsThatADoubleHolds(double weight, boolean thinner) {
        Graph shape = Families.make("complete 120");
        double[] weights = new double[shape.edgeCount()];
        Arrays.fill(weights, weight);
        Graph sparse = COPSE.approximations()
                .sparsify(shape.withWeights(weights), 0.8, new Random(1))
                .value();
        Graph inUnits = sparse.withWeights(IntStream.range(0, sparse.edgeCount())
                .mapToDouble(edge -> sparse.weight(edge) / weight)
                .toArray());

        assertThat(sparse.edgeCount() < shape.edgeCount()).isEqualTo(thinner);
        assertThat(Arrays.stream(COPSE.resistances(inUnits, VertexPairs.edgesOf(shape))))
                .allMatch(resistance -> Math.abs(Math.log(resistance * 120 / 2)) <= 0.8);
    }

    @Test
    void parallelEdgesWhoseSumOverflowsStayApart() {
        Graph graph = SmallGraphs.of(0, 1, 1e308, 1, 0, 1e308, 0, 1, 5e307);
        assertThat(COPSE.approximations().sparsify(graph, 0.5, new Random(1)).value())
                .isEqualTo(SmallGraphs.of(0, 1, 1e308 + 5e307, 1, 0, 1e308));
    }

    @Test
    void anEstimatedCountTakesWeightsFromOneEndToTheOther() {
        Graph path = SmallGraphs.of(0, 1, Double.MAX_VALUE, 1, 2, 3, 2, 3, Double.MIN_VALUE);
        assertThat(COPSE.estimates()
                        .count(path, Conditions.none(), 0.01, new Random(1))
                        .value()
                        .log())
                .isCloseTo(Math.log(Double.MAX_VALUE * Double.MIN_VALUE * 3), withinPercentage(1e-9));
    }
}
