package io.github.copse.tests.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.Centrality;
import io.github.copse.Conditions;
import io.github.copse.Copse;
import io.github.copse.ResistanceMethod;
import io.github.copse.Settings;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.graph.VertexPairs;
import io.github.copse.spi.Accuracy;
import io.github.copse.tests.commands.Run;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every computation against exact arithmetic, on each shape of graph with each kind of weights. The random ones run at
 * δ = 1e-9, so all of them together raise a false alarm with probability below 1e-6.
 */
class ExactArithmeticTest {
    private static final int SEEDS = 2;
    private static final double ROUNDING = 1e-11;
    private static final Settings SETTINGS = Settings.defaults().withThreads(1).withDelta(1e-9);
    private static final Copse TREES = new Copse(SETTINGS);
    private static final Copse FORESTS = new Copse(SETTINGS.withForest(true));

    private static final List<Specimen> SPECIMENS = Stream.of(Specimen.Shape.values())
            .flatMap(shape -> Stream.of(Specimen.Weights.values())
                    .flatMap(weights -> IntStream.range(0, SEEDS).mapToObj(seed -> Specimen.of(shape, weights, seed))))
            .toList();

    static Stream<Specimen> all() {
        return SPECIMENS.stream();
    }

    static Stream<Specimen> whole() {
        return all().filter(specimen -> specimen.weights().areWhole());
    }

    @ParameterizedTest
    @MethodSource("all")
    void countsMarginalsAndTreesUnderConditions(Specimen specimen) {
        Graph graph = specimen.graph();
        for (Conditions conditions : List.of(Conditions.none(), specimen.someConditions())) {
            ConditionalTruth truth = new ConditionalTruth(specimen, conditions);
            double log = truth.logCount();
            boolean connected = specimen.truth().isConnected();

            assertThat(FORESTS.count(graph, conditions).log()).isCloseTo(log, within(1e-10));
            assertThat(TREES.count(graph, conditions).log())
                    .isCloseTo(connected ? log : Double.NEGATIVE_INFINITY, within(1e-10));
            assertThat(FORESTS.estimates()
                            .count(graph, conditions, 1, specimen.random())
                            .value()
                            .log())
                    .isCloseTo(log, within(1.0));
            assertClose(TREES.marginals(graph, conditions), truth.marginals(), ROUNDING);
            assertThat(TREES.estimates()
                            .marginals(graph, conditions, 0.2, specimen.random())
                            .value())
                    .containsExactly(truth.marginals(), within(0.2));

            SpanningTree tree = FORESTS.sampler(graph, conditions).sample(specimen.random());
            assertThat(FORESTS.count(graph, conditions).logProbability(tree))
                    .isCloseTo(tree.logWeight(graph) - log, within(1e-10));
        }
    }

    @ParameterizedTest
    @MethodSource("whole")
    void exactCounts(Specimen specimen) {
        for (Conditions conditions : List.of(Conditions.none(), specimen.someConditions())) {
            BigInteger count = new ConditionalTruth(specimen, conditions).count();

            assertThat(FORESTS.exactCount(specimen.graph(), conditions)).isEqualTo(count);
            assertThat(TREES.exactCount(specimen.graph(), conditions))
                    .isEqualTo(specimen.truth().isConnected() ? count : BigInteger.ZERO);
        }
        assertThat(Run.of(Run.edgeList(specimen.graph()), "count", "-", "--exact", "--forest")
                        .column("count"))
                .containsExactly(specimen.truth().count().toString());
    }

    @ParameterizedTest
    @MethodSource("all")
    void resistancesByEveryMethod(Specimen specimen) {
        Graph graph = specimen.graph();
        VertexPairs pairs = VertexPairs.among(specimen.someVertices());
        double[] truth = resistances(specimen.truth(), pairs);

        assertClose(TREES.resistances(graph), resistances(specimen.truth(), VertexPairs.edgesOf(graph)), ROUNDING);
        assertClose(TREES.resistances(graph, pairs), truth, ROUNDING);
        assertClose(TREES.resistances(graph, pairs, 1e-8, specimen.random()), truth, 1e-8);
        Copse proven = new Copse(SETTINGS.withAccuracy(Accuracy.PROVEN));
        assertClose(estimate(proven, specimen, pairs, ResistanceMethod.JL), truth, 0.5);
        assertClose(estimate(TREES, specimen, pairs, ResistanceMethod.SCHUR), truth, 0.5);
    }

    @ParameterizedTest
    @MethodSource("all")
    void potentials(Specimen specimen) {
        Graph graph = specimen.graph();
        int edge = specimen.random().nextInt(graph.edgeCount());
        int source = graph.source(edge);
        int sink = graph.target(edge);
        double[] currents = new double[graph.vertexCount()];
        currents[source] = 1;
        currents[sink] = -1;
        double[] potentials =
                TREES.solve(graph, currents, 1e-8, specimen.random()).value();

        RationalNetwork truth = specimen.truth();
        for (int vertex = 0; vertex < potentials.length; vertex++) {
            boolean driven = truth.joins(vertex, sink);
            assertThat(driven ? potentials[vertex] - potentials[sink] : potentials[vertex])
                    .isCloseTo(
                            driven ? truth.potential(vertex, source, sink) : 0,
                            within(2e-8 * truth.resistance(source, sink)));
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void schurComplementsKeepEveryEdgeThatADoubleHolds(Specimen specimen) {
        int[] kept = specimen.someVertices();
        RationalNetwork truth = new RationalNetwork(specimen.graph(), kept);
        Graph schur = TREES.schurComplement(specimen.graph(), kept);
        double[][] weights = new double[kept.length][kept.length];
        for (int edge = 0; edge < schur.edgeCount(); edge++) {
            weights[schur.source(edge)][schur.target(edge)] = schur.weight(edge);
        }
        for (int i = 0; i < kept.length; i++) {
            for (int j = i + 1; j < kept.length; j++) {
                double weight = truth.schurWeight(kept[i], kept[j]);
                assertThat(weights[i][j]).isCloseTo(weight, within(ROUNDING * weight + 2 * Double.MIN_VALUE));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void approximateGraphsKeepTheResistances(Specimen specimen) {
        Graph graph = specimen.graph();
        int[] kept = specimen.someVertices();
        VertexPairs pairs = VertexPairs.among(kept);
        double[] truth = resistances(specimen.truth(), pairs);
        Graph sparse =
                TREES.approximations().sparsify(graph, 0.9, specimen.random()).value();
        Graph reduced = TREES.approximations()
                .schurComplement(graph, kept, 0.5, specimen.random())
                .value();

        assertClose(resistances(new RationalNetwork(sparse), pairs), truth, 0.9);
        VertexPairs renumbered =
                VertexPairs.among(IntStream.range(0, kept.length).toArray());
        assertClose(resistances(new RationalNetwork(reduced), renumbered), truth, 0.5);
    }

    @ParameterizedTest
    @MethodSource("all")
    void leverageBoundsAndFittedWeights(Specimen specimen) {
        Graph graph = specimen.graph();
        double[] marginals = new ConditionalTruth(specimen, Conditions.none()).marginals();
        for (String estimator : List.of("jl", "combinatorial")) {
            double[] bounds = new Copse(SETTINGS.withEstimator(estimator))
                    .approximations()
                    .leverageBounds(graph, specimen.random());
            assertThat(IntStream.range(0, bounds.length)).allMatch(edge -> bounds[edge] >= marginals[edge]);
        }
        double[] weights = TREES.fit(graph, marginals, 1e-6).value();
        int[] support = IntStream.range(0, weights.length)
                .filter(edge -> weights[edge] > 0)
                .toArray();
        Graph.Builder fitted = Graph.builder(graph.vertexCount(), 0);
        Arrays.stream(support).forEach(edge -> fitted.addEdge(graph.source(edge), graph.target(edge), weights[edge]));
        RationalNetwork law = new RationalNetwork(fitted.build());
        double[] reached = new double[weights.length];
        IntStream.range(0, support.length).forEach(i -> reached[support[i]] = law.marginal(i));
        assertThat(reached).containsExactly(marginals, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("all")
    void centrality(Specimen specimen) {
        assertCentrality(specimen, TREES.centrality(specimen.graph()), ROUNDING);
        assertCentrality(
                specimen,
                TREES.estimates()
                        .centrality(specimen.graph(), 0.9, specimen.random())
                        .value(),
                0.9);
    }

    private static void assertCentrality(Specimen specimen, Centrality centrality, double epsilon) {
        RationalNetwork truth = specimen.truth();
        int n = specimen.graph().vertexCount();
        double kirchhoff = 0;
        for (int vertex = 0; vertex < n; vertex++) {
            int v = vertex;
            var resistances = IntStream.range(0, n)
                    .filter(u -> u != v && truth.joins(u, v))
                    .mapToDouble(u -> truth.resistance(u, v))
                    .summaryStatistics();
            double mean = resistances.getCount() == 0 ? Double.POSITIVE_INFINITY : resistances.getAverage();
            assertClose(
                    new double[] {centrality.meanResistance(v), centrality.closeness(v)},
                    new double[] {mean, 1 / mean},
                    epsilon);
            kirchhoff += resistances.getSum() / 2;
        }
        assertClose(
                new double[] {centrality.kirchhoffIndex(), centrality.kemenyConstant()},
                new double[] {kirchhoff, truth.kemenyConstant()},
                epsilon);
    }

    private static double[] estimate(Copse copse, Specimen specimen, VertexPairs pairs, ResistanceMethod method) {
        return copse.approximations()
                .resistances(specimen.graph(), pairs, method, 0.5, specimen.random())
                .value();
    }

    private static double[] resistances(RationalNetwork network, VertexPairs pairs) {
        return IntStream.range(0, pairs.size())
                .mapToDouble(pair -> network.resistance(pairs.source(pair), pairs.target(pair)))
                .toArray();
    }

    /** Each value is within a factor {@code exp(±epsilon)}, give or take the spacing of the smallest doubles. */
    private static void assertClose(double[] values, double[] truth, double epsilon) {
        assertThat(values).hasSameSizeAs(truth);
        for (int i = 0; i < values.length; i++) {
            double spacing = 2 * Double.MIN_VALUE;
            assertThat(values[i])
                    .isBetween(truth[i] / Math.exp(epsilon) - spacing, truth[i] * Math.exp(epsilon) + spacing);
        }
    }
}
