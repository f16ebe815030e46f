package io.github.copse.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.ImpossibleMarginalsException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.graph.UnionFind;
import io.github.copse.internal.law.fit.FittedWeights;
import io.github.copse.internal.law.fit.WeightFit;
import io.github.copse.linalg.jvm.internal.kernel.JvmKernel;
import io.github.copse.tests.support.DenseOracle;
import io.github.copse.tests.support.Enumeration;
import io.github.copse.tests.support.SmallGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FittedLawTest {
    private static final Resources RESOURCES = Resources.serial(JvmKernel.create());
    private static final double TOLERANCE = 1e-6;

    @ParameterizedTest
    @MethodSource(SmallGraphs.ALL)
    void recoversTheMarginalsOfSmallGraphsToTenDigits(Graph graph) {
        assertFits(graph, enumerated(graph), 1e-10, FittedLawTest::enumerated);
    }

    @Test
    void recoversTheWeightsUpToAFactor() {
        Graph graph = Families.make("social 200 3");
        double[] weights =
                WeightFit.fit(graph, factored(graph), 1e-11, RESOURCES).weights();
        for (int edge = 0; edge < weights.length; edge++) {
            assertThat(weights[edge] / graph.weight(edge) / (weights[0] / graph.weight(0)))
                    .isCloseTo(1, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid 6 30", "social 40 12", "barbell 20 9", "clusters 20 100"})
    void aWideRangeOfWeightsCostsFewSteps(String name) {
        Graph graph = Families.make(name);
        FittedWeights fit = assertFits(graph, oracle(graph), TOLERANCE, FittedLawTest::oracle);
        assertThat(fit.iterations()).isLessThan(50);
    }

    /** A mean of few trees lies on the boundary: it has targets of 0 and 1, and many tight vertex sets. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void meetsTheMeanOfAFewTreesExactOrRounded(int trees) {
        Graph graph = Families.make("grid 6");
        double[] exact = meanOfTrees(graph, trees, new Random(trees));
        assertFits(graph, exact, TOLERANCE, FittedLawTest::oracle);
        assertFits(
                graph,
                Arrays.stream(exact)
                        .map(target -> Math.rint(target * 1e6) / 1e6)
                        .toArray(),
                TOLERANCE,
                FittedLawTest::oracle);
    }

    /** Rounding puts these just outside the polytope, where the objective has no lower bound. */
    @ParameterizedTest
    @ValueSource(strings = {"grid 15", "social 100"})
    void roundedTargetsDoNotSendTheWeightsAdrift(String name) {
        Graph graph = Families.make(name);
        double[] rounded = Arrays.stream(meanOfTrees(graph, 3, new Random(3)))
                .map(target -> Math.rint(target * 1e6) / 1e6)
                .toArray();
        assertThat(assertFits(graph, rounded, TOLERANCE, FittedLawTest::factored)
                        .iterations())
                .isLessThan(30);
    }

    @Test
    void nestedTightSetsAreMetUntilTheWeightsWouldLeaveTheirRange() {
        assertFits(fan(12), halves(fan(12)), TOLERANCE, FittedLawTest::oracle);
        assertThatThrownBy(() -> WeightFit.fit(fan(80), halves(fan(80)), TOLERANCE, RESOURCES))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("nested too deeply");
    }

    @Test
    void targetsOfThreeDecimalsAreMetAtThatTolerance() {
        Graph kite = SmallGraphs.of(0, 1, 1, 1, 2, 1, 2, 0, 1, 2, 3, 1);
        assertFits(kite, new double[] {0.667, 0.667, 0.667, 1}, 1e-3, FittedLawTest::enumerated);
    }

    @Test
    void aForestAndAGraphWithoutEdgesAreServed() {
        Graph twoParts = SmallGraphs.of(0, 1, 1, 0, 1, 1, 3, 4, 1, 4, 5, 1, 5, 3, 1);
        assertFits(twoParts, new double[] {0.2, 0.8, 0.5, 0.6, 0.9}, TOLERANCE, FittedLawTest::enumerated);
        assertThat(WeightFit.fit(Graph.builder(1, 0).build(), new double[0], TOLERANCE, RESOURCES)
                        .weights())
                .isEmpty();
    }

    /** Every vertex set of a small graph can be tried, so both verdicts are checked against the definition. */
    @Test
    void shiftedTargetsAreMetOrRefusedAsTheirVertexSetsDecide() {
        Graph graph = Families.make("complete 6");
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 60; trial++) {
            double[] targets = meanOfTrees(graph, 3, random);
            int[] fractional = IntStream.range(0, targets.length)
                    .filter(edge -> targets[edge] > 0.1 && targets[edge] < 0.9)
                    .toArray();
            double shift = trial % 2 == 0 ? 0.1 : 1e-4;
            targets[fractional[random.nextInt(fractional.length)]] += shift;
            targets[fractional[random.nextInt(fractional.length)]] -= shift;
            if (IntStream.range(1, 1 << 6).allMatch(set -> excess(graph, targets, set) < 1e-9)) {
                assertFits(graph, targets, TOLERANCE, FittedLawTest::enumerated);
            } else {
                assertWitness(graph, targets, refusal(graph, targets));
                refused++;
            }
        }
        assertThat(refused).as("both verdicts were met").isBetween(5, 55);
    }

    private static FittedWeights assertFits(
            Graph shape, double[] targets, double tolerance, Function<Graph, double[]> marginals) {
        FittedWeights fit = WeightFit.fit(shape, targets, tolerance, RESOURCES);
        double[] weights = fit.weights();
        Graph.Builder fitted = Graph.builder(shape.vertexCount(), 0);
        for (int edge = 0; edge < targets.length; edge++) {
            assertThat(weights[edge] == 0).isEqualTo(targets[edge] == 0);
            if (weights[edge] > 0) {
                fitted.addEdge(shape.source(edge), shape.target(edge), weights[edge]);
            }
        }
        assertThat(marginals.apply(fitted.build()))
                .containsExactly(
                        Arrays.stream(targets).filter(target -> target > 0).toArray(), within(tolerance));
        return fit;
    }

    private static void assertWitness(Graph graph, double[] targets, ImpossibleMarginalsException refusal) {
        if (refusal.edges().isEmpty()) {
            assertThat(excess(
                            graph,
                            targets,
                            refusal.vertices().stream()
                                    .mapToInt(vertex -> 1 << vertex)
                                    .sum()))
                    .isGreaterThan(TOLERANCE);
            return;
        }
        UnionFind sets = new UnionFind(graph.vertexCount());
        long joined = IntStream.range(0, targets.length)
                .filter(edge -> targets[edge] > 0
                        && !refusal.edges().contains(edge)
                        && sets.union(graph.source(edge), graph.target(edge)))
                .count();
        assertThat(refusal.edges().stream().mapToDouble(edge -> targets[edge]).sum())
                .isLessThan(graph.vertexCount() - 1.0 - joined - TOLERANCE);
    }

    private static double excess(Graph graph, double[] targets, int set) {
        return IntStream.range(0, targets.length)
                        .filter(edge -> ((set >> graph.source(edge)) & (set >> graph.target(edge)) & 1) == 1)
                        .mapToDouble(edge -> targets[edge])
                        .sum()
                - (Integer.bitCount(set) - 1);
    }

    private static ImpossibleMarginalsException refusal(Graph shape, double... targets) {
        return catchThrowableOfType(
                ImpossibleMarginalsException.class, () -> WeightFit.fit(shape, targets, TOLERANCE, RESOURCES));
    }

    private static double[] meanOfTrees(Graph graph, int trees, Random random) {
        double[] mean = new double[graph.edgeCount()];
        List<Integer> edges =
                new ArrayList<>(IntStream.range(0, mean.length).boxed().toList());
        for (int tree = 0; tree < trees; tree++) {
            Collections.shuffle(edges, random);
            UnionFind sets = new UnionFind(graph.vertexCount());
            edges.forEach(edge -> mean[edge] += sets.union(graph.source(edge), graph.target(edge)) ? 1.0 / trees : 0);
        }
        return mean;
    }

    /** Each vertex has one edge to the one before and one to vertex 0, so at a half each every prefix is tight. */
    private static Graph fan(int n) {
        Graph.Builder fan = Graph.builder();
        for (int vertex = 1; vertex < n; vertex++) {
            fan.addEdge(vertex - 1, vertex).addEdge(0, vertex);
        }
        return fan.build();
    }

    private static double[] halves(Graph graph) {
        return IntStream.range(0, graph.edgeCount()).mapToDouble(edge -> 0.5).toArray();
    }

    private static double[] enumerated(Graph graph) {
        return new Enumeration(graph).marginals();
    }

    private static double[] oracle(Graph graph) {
        return new DenseOracle(graph).marginals();
    }

    private static double[] factored(Graph graph) {
        return Factor.of(graph, RESOURCES).marginals();
    }
}
