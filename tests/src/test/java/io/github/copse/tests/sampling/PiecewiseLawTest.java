package io.github.copse.tests.sampling;

import static io.github.copse.tests.sampling.Method.RESOURCES;
import static io.github.copse.tests.support.LawCheck.assertWholeLaw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.Conditions;
import io.github.copse.Copse;
import io.github.copse.SamplingMethod;
import io.github.copse.Settings;
import io.github.copse.benchmarks.internal.Families;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.graph.Pieces;
import io.github.copse.internal.law.conditioning.ConditionedGraph;
import io.github.copse.internal.sampling.plan.Hybrid;
import io.github.copse.internal.sampling.plan.Piecewise;
import io.github.copse.internal.sampling.plan.Plan;
import io.github.copse.tests.support.Enumeration;
import io.github.copse.tests.support.LawCheck;
import io.github.copse.tests.support.SmallGraphs;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Blocks and peeling, with conditions and forests. Each check of a law has a false-alarm rate of 1e-6. */
class PiecewiseLawTest {
    private static final int DRAWS = 20_000;

    /** A triangle with a chain tied to it, a bridge, and a double edge; a triangle apart; and an isolated vertex. */
    private static final Graph GRAPH = SmallGraphs.of(
            0, 1, 1, 1, 2, 2, 2, 0, 3, 1, 3, 2, 3, 4, 1, 4, 2, 4, 0, 5, 1, 5, 6, 1, 6, 5, 3, 8, 9, 1, 9, 10, 2, 10, 8,
            2);

    static Stream<Conditions> conditions() {
        return Stream.of(
                Conditions.none(),
                Conditions.none().including(1, 6),
                Conditions.none().excluding(1, 9),
                Conditions.none().including(7).excluding(4));
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void blocksMatchEnumeration(Conditions conditions) {
        ConditionedGraph free = ConditionedGraph.of(GRAPH, conditions.included(), conditions.excluded());
        PreparedSampler sampler = piecewise(free.graph());

        assertWholeLaw(law(GRAPH, conditions), random -> SpanningTree.of(free.lift(sampler.draw(random))), DRAWS);
    }

    /** The vertices with two edges go, and the rest is sampled by its blocks. */
    @ParameterizedTest
    @MethodSource("conditions")
    void peelingMatchesEnumeration(Conditions conditions) {
        ConditionedGraph free = ConditionedGraph.of(GRAPH, conditions.included(), conditions.excluded());
        Adjacency adjacency = Adjacency.of(free.graph());
        int[] core = IntStream.range(0, adjacency.vertexCount())
                .filter(vertex -> adjacency.degree(vertex) != 2)
                .toArray();
        Hybrid hybrid = Hybrid.keeping(free.graph(), core, RESOURCES).orElseThrow();
        PreparedSampler sampler = hybrid.around(piecewise(hybrid.remainder()));

        assertWholeLaw(law(GRAPH, conditions), random -> SpanningTree.of(free.lift(sampler.draw(random))), DRAWS);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "WILSON", "ELIMINATION"})
    void eachBlockHasAWeightScaleOfItsOwn(SamplingMethod method) {
        Graph graph = GRAPH.withWeights(IntStream.range(0, GRAPH.edgeCount())
                .mapToDouble(edge -> GRAPH.weight(edge) * (edge < 6 ? 1e-300 : 1e300))
                .toArray());
        Conditions conditions = Conditions.none().including(9).excluding(1);
        Copse copse = new Copse(Settings.defaults().withForest(true).withMethod(method));
        Enumeration truth = new Enumeration(graph);

        assertWholeLaw(law(graph, conditions), copse.sampler(graph, conditions)::sample, DRAWS);
        assertThat(copse.count(graph).log()).isCloseTo(truth.logTotal(), within(1e-10));
        assertThat(copse.marginals(graph)).containsExactly(truth.marginals(), within(1e-14));
    }

    /** These blocks are too large for the pool. */
    @Test
    void largeBlocksGiveWhatTheWholeFactorGives() {
        Graph cube = Families.make("cube 5 2");
        Graph.Builder builder = Graph.builder();
        for (int first : new int[] {0, 124, 249}) {
            for (int edge = 0; edge < cube.edgeCount(); edge++) {
                builder.addEdge(first + cube.source(edge), first + cube.target(edge), cube.weight(edge));
            }
        }
        Graph graph = builder.addEdge(150, 300, 0.5).build();
        Factor whole = Factor.of(graph, RESOURCES);
        Copse copse = new Copse(Settings.defaults());

        assertThat(Pieces.of(graph).list()).hasSize(3);
        assertThat(copse.count(graph).log()).isCloseTo(whole.logCount(), within(1e-10));
        assertThat(copse.marginals(graph)).containsExactly(whole.marginals(), within(1e-12));
        LawCheck.assertEdgeLaw(graph, whole.marginals(), Method.trees(piecewise(graph)), 2000);
    }

    private static PreparedSampler piecewise(Graph graph) {
        Pieces cut = Pieces.of(graph);
        return new Piecewise(
                cut,
                cut.list().stream()
                        .map(piece -> Plan.choose(piece.graph(), RESOURCES).prepare())
                        .toList());
    }

    private static Map<SpanningTree, Double> law(Graph graph, Conditions conditions) {
        Map<SpanningTree, Double> law = new LinkedHashMap<>(new Enumeration(graph).law());
        law.keySet()
                .removeIf(tree -> !Arrays.stream(conditions.included()).allMatch(tree::contains)
                        || Arrays.stream(conditions.excluded()).anyMatch(tree::contains));
        double total = law.values().stream().mapToDouble(Double::doubleValue).sum();
        law.replaceAll((tree, probability) -> probability / total);
        return law;
    }
}
