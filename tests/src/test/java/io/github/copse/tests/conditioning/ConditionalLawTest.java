package io.github.copse.tests.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.ImpossibleConditionException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.law.conditioning.ConditionedGraph;
import io.github.copse.internal.law.conditioning.TreeProbability;
import io.github.copse.linalg.jvm.internal.kernel.JvmKernel;
import io.github.copse.tests.support.Enumeration;
import io.github.copse.tests.support.LawCheck;
import io.github.copse.tests.support.SmallGraphs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConditionalLawTest {
    private static final Resources RESOURCES = Resources.serial(JvmKernel.create());

    @ParameterizedTest
    @MethodSource(SmallGraphs.ALL)
    void randomConditionsMatchEnumerationOrAreRefusedWithAMinimalCause(Graph graph) {
        Enumeration truth = new Enumeration(graph);
        Map<SpanningTree, Double> law = truth.law();
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 60; trial++) {
            int[] roles = random.ints(graph.edgeCount(), 0, 4).toArray();
            int[] included = IntStream.range(0, roles.length)
                    .filter(edge -> roles[edge] == 0)
                    .toArray();
            int[] excluded = IntStream.range(0, roles.length)
                    .filter(edge -> roles[edge] == 1)
                    .toArray();
            Map<SpanningTree, Double> obeying = obeying(law, included, excluded);
            if (obeying.isEmpty()) {
                assertMinimalCause(law, refusal(graph, included, excluded).edges(), roles);
                refused++;
            } else {
                assertMatches(ConditionedGraph.of(graph, included, excluded), obeying, truth, graph.edgeCount());
            }
        }
        assertThat(refused).as("both outcomes were met").isBetween(1, 59);
    }

    /** The false-alarm rate is {@link LawCheck#FALSE_ALARM}. */
    @Test
    void liftedSamplesFollowTheConditionalLaw() {
        Graph graph = Families.make("complete 6 1");
        int[] included = {0, 9, 0};
        int[] excluded = {3, 14};
        Map<SpanningTree, Double> law = obeying(new Enumeration(graph).law(), included, excluded);
        double mass = mass(law);
        law.replaceAll((tree, probability) -> probability / mass);
        ConditionedGraph conditioned = ConditionedGraph.of(graph, included, excluded);
        var sampler = Factor.of(conditioned.graph(), RESOURCES).sampler();
        LawCheck.assertWholeLaw(law, random -> SpanningTree.of(conditioned.lift(sampler.draw(random))), 20_000);
    }

    @ParameterizedTest
    @MethodSource(SmallGraphs.ALL)
    void everyTreesLogProbabilityMatchesEnumeration(Graph graph) {
        double logCount = Factor.of(graph, RESOURCES).logCount();
        new Enumeration(graph)
                .law()
                .forEach((tree, probability) -> assertThat(TreeProbability.log(graph, tree, logCount))
                        .isCloseTo(Math.log(probability), within(1e-11)));
    }

    private static void assertMatches(
            ConditionedGraph conditioned, Map<SpanningTree, Double> obeying, Enumeration truth, int edgeCount) {
        double mass = mass(obeying);
        double[] marginals = new double[edgeCount];
        obeying.forEach((tree, probability) ->
                Arrays.stream(tree.edges()).forEach(edge -> marginals[edge] += probability / mass));
        Factor factor = Factor.of(conditioned.graph(), RESOURCES);
        assertThat(conditioned.liftMarginals(factor.marginals())).containsExactly(marginals, within(1e-12));
        assertThat(factor.logCount() + conditioned.logIncludedWeight())
                .isCloseTo(truth.logTotal() + Math.log(mass), within(1e-11));
        Map<SpanningTree, Double> law = new Enumeration(conditioned.graph()).law();
        assertThat(law).hasSameSizeAs(obeying);
        law.forEach((tree, probability) -> assertThat(
                        obeying.get(SpanningTree.of(conditioned.lift(tree.edges()))) / mass)
                .isCloseTo(probability, within(1e-12)));
    }

    /** The named edges alone rule out every tree, and no fewer of them do. */
    private static void assertMinimalCause(Map<SpanningTree, Double> law, List<Integer> cause, int[] roles) {
        assertThat(cause).allMatch(edge -> roles[edge] <= 1 && roles[edge] == roles[cause.get(0)]);
        long fewestBroken = law.keySet().stream()
                .mapToLong(tree -> cause.stream()
                        .filter(edge -> tree.contains(edge) != (roles[edge] == 0))
                        .count())
                .min()
                .orElseThrow();
        assertThat(fewestBroken).isEqualTo(1);
        assertThat(cause)
                .allMatch(spared -> law.keySet().stream()
                        .anyMatch(tree -> cause.stream()
                                .allMatch(edge -> edge.equals(spared) || tree.contains(edge) == (roles[edge] == 0))));
    }

    private static ImpossibleConditionException refusal(Graph graph, int[] included, int[] excluded) {
        return catchThrowableOfType(
                ImpossibleConditionException.class, () -> ConditionedGraph.of(graph, included, excluded));
    }

    private static Map<SpanningTree, Double> obeying(Map<SpanningTree, Double> law, int[] included, int[] excluded) {
        Map<SpanningTree, Double> obeying = new HashMap<>(law);
        obeying.keySet()
                .removeIf(tree -> !Arrays.stream(included).allMatch(tree::contains)
                        || Arrays.stream(excluded).anyMatch(tree::contains));
        return obeying;
    }

    private static double mass(Map<SpanningTree, Double> law) {
        return law.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
