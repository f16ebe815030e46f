package io.github.copse.tests.paper;

import static io.github.copse.tests.paper.Estimators.count;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.paper.recursion.GenerateSpanningTree;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.ErrorBound;
import io.github.copse.tests.support.DenseOracle;
import io.github.copse.tests.support.LawCheck;
import io.github.copse.tests.support.SmallGraphs;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case rejects a correct sampler with probability {@link LawCheck#FALSE_ALARM}. */
class RecursionLawTest {
    private static final double DELTA = 1e-12;

    /** The loosest setting there is, so that even small graphs have cliques worth sampling. */
    private static final ErrorBound LOOSE = new ErrorBound(1, DELTA, Accuracy.PRACTICAL);

    static Stream<Arguments> smallGraphsWithEitherEstimator() {
        return SmallGraphs.all()
                .flatMap(graph -> Stream.of(Estimators.values()).map(estimator -> Arguments.of(graph, estimator)));
    }

    @ParameterizedTest
    @MethodSource(SmallGraphs.ALL)
    void exactFollowsTheWholeLaw(Graph graph) {
        LawCheck.assertWholeLaw(graph, trees(GenerateSpanningTree.exact(graph, Estimators.JL.tools())), 20_000);
    }

    @ParameterizedTest
    @MethodSource("smallGraphsWithEitherEstimator")
    void provenFollowsTheWholeLaw(Graph graph, Estimators estimator) {
        LawCheck.assertWholeLaw(graph, trees(GenerateSpanningTree.proven(graph, DELTA, estimator.tools())), 10_000);
    }

    @ParameterizedTest
    @MethodSource("smallGraphsWithEitherEstimator")
    void practicalFollowsTheWholeLaw(Graph graph, Estimators estimator) {
        LawCheck.assertWholeLaw(graph, trees(GenerateSpanningTree.bounded(graph, LOOSE, estimator.tools())), 5000);
    }

    @ParameterizedTest
    @EnumSource
    void practicalFollowsTheMarginalsWhereItMustClimb(Estimators estimator) {
        Graph graph = Families.make("complete 12 1");
        SchurTools tools = estimator.tools();
        PreparedSampler sampler = GenerateSpanningTree.bounded(graph, LOOSE, tools);
        LawCheck.assertEdgeLaw(graph, new DenseOracle(graph).marginals(), trees(sampler), 1000);
        assertThat(count(tools, "escalations")).isGreaterThan(1000);
    }

    @Test
    void exactFollowsTheMarginalsThroughSparseAndDenseRemainders() {
        Graph graph = Families.make("grid 15 12");
        PreparedSampler sampler = GenerateSpanningTree.exact(graph, Estimators.JL.tools());
        LawCheck.assertEdgeLaw(graph, new DenseOracle(graph).marginals(), trees(sampler), 500);
    }

    @Test
    void eachComponentGetsItsOwnTree() {
        Graph graph = SmallGraphs.of(0, 4, 1, 4, 2, 2, 2, 0, 3, 1, 6, 1, 6, 5, 0.5, 5, 1, 4, 1, 6, 2);
        LawCheck.assertWholeLaw(graph, trees(GenerateSpanningTree.exact(graph, Estimators.JL.tools())), 5000);
        LawCheck.assertWholeLaw(graph, trees(GenerateSpanningTree.bounded(graph, LOOSE, Estimators.JL.tools())), 5000);
    }

    private static Function<RandomGenerator, SpanningTree> trees(PreparedSampler sampler) {
        return random -> SpanningTree.of(sampler.draw(random));
    }
}
