package io.github.copse.tests.paper;

import static io.github.copse.tests.paper.Estimators.count;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.CancelledException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.paper.recursion.GenerateSpanningTree;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.Progress;
import io.github.copse.tests.support.LawCheck;
import io.github.copse.tests.support.RandomGraphs;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A valid bracket never changes a decision, so trees at two accuracies differ with probability at most δ each. */
class GenerateSpanningTreeTest {
    private static final double DELTA = 1e-9;

    @ParameterizedTest
    @EnumSource
    void oneSeedGivesTheSameTreesAtEveryEpsilonThoughLeavesAloneWouldNot(Estimators estimator) {
        Graph graph = Families.make("complete 40 2");
        SchurTools tools = estimator.tools();
        assertThat(trees(practical(graph, 0.5, tools), 30)).isEqualTo(trees(exact(graph), 30));
        assertThat(count(tools, "sampledSchurCalls")).isPositive();
        assertThat(count(tools, "escalations")).isPositive();
        assertThat(count(tools, "overturnedDecisions")).isPositive();
        assertThat(tools.tally().snapshot().get("measuredError").doubleValue()).isStrictlyBetween(0.0, 0.5);
    }

    @Property(tries = 60, seed = "1")
    void anyGraphGivesTheSameTreesAtEveryEpsilon(
            @ForAll @IntRange(min = 2, max = 30) int n,
            @ForAll @IntRange(max = 200) int furtherEdges,
            @ForAll @IntRange(max = 40) int decades,
            @ForAll Estimators estimator,
            @ForAll long seed) {
        Graph graph = RandomGraphs.connected(n, furtherEdges, decades, new SplittableRandom(seed));
        List<SpanningTree> trees = trees(exact(graph), 2);
        trees.forEach(tree -> LawCheck.assertSpans(graph, tree));
        assertThat(trees(practical(graph, 1, estimator.tools()), 2)).isEqualTo(trees);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid 22 2", "social 300 3", "barbell 60 30", "grid 16 200", "grid 16 249"})
    void largerAndWiderGraphsGiveTheSameTreesToo(String family) {
        Graph graph = Families.make(family);
        List<SpanningTree> trees = trees(exact(graph), 2);
        trees.forEach(tree -> LawCheck.assertSpans(graph, tree));
        assertThat(trees(practical(graph, 1, Estimators.JL.tools()), 2)).isEqualTo(trees);
    }

    @Test
    void theProvenConstantsTakeOnlyExactComplements() {
        Graph graph = Families.make("complete 100 2");
        SchurTools tools = Estimators.JL.tools();
        assertThat(trees(GenerateSpanningTree.proven(graph, DELTA, tools), 1)).isEqualTo(trees(exact(graph), 1));
        assertThat(count(tools, "sampledSchurCalls")).isZero();
        assertThat(count(tools, "exactSchurCalls")).isBetween(1L, 2L * graph.edgeCount());
    }

    @Test
    void theScaleOfTheWeightsChangesNoTree() {
        Graph graph = Families.make("grid 16 3");
        for (int exponent : new int[] {-1000, 1000}) {
            Graph scaled = reweighted(graph, edge -> Math.scalb(graph.weight(edge), exponent));
            assertThat(trees(exact(scaled), 3)).isEqualTo(trees(exact(graph), 3));
        }
    }

    @Test
    void edgesFarLighterThanAnyTreeNeedsAreNeverChosen() {
        Graph grid = Families.make("grid 16 0");
        SpanningTree heavy = trees(exact(grid), 1).get(0);
        Graph graph = reweighted(grid, edge -> heavy.contains(edge) ? 1e100 : 1e-200);
        assertThat(trees(exact(graph), 3)).containsOnly(heavy);
        assertThat(trees(practical(graph, 1, Estimators.JL.tools()), 1)).containsOnly(heavy);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5})
    void aGraphWithoutEdgesHasTheEmptyForest(int n) {
        Graph graph = Graph.builder(n, 0).build();
        assertThat(trees(GenerateSpanningTree.proven(graph, DELTA, Estimators.JL.tools()), 1))
                .containsExactly(SpanningTree.of());
    }

    @Test
    void aLargeSparseGraphNeedsNoSquareMatrix() {
        Graph graph = Families.make("grid 70 3");
        PreparedSampler sampler = GenerateSpanningTree.exact(graph, withHeap(16e6));
        LawCheck.assertSpans(graph, trees(sampler, 1).get(0));
    }

    @Test
    void aMatrixBeyondTheHeapIsRefusedWithTheWayOut() {
        Graph graph = Families.make("complete 300 0");
        assertThatThrownBy(() -> trees(GenerateSpanningTree.exact(graph, withHeap(5e5)), 1))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("method auto");
    }

    @Test
    void anInterruptStopsADraw() {
        PreparedSampler sampler = exact(Families.make("grid 5 0"));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> trees(sampler, 1)).isInstanceOf(CancelledException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static SchurTools withHeap(double bytes) {
        SchurTools tools = Estimators.JL.tools();
        Resources small = new Resources(tools.resources().kernel(), Workers.serial(), Progress.none(), (long) bytes);
        return new SchurTools(tools.estimator(), tools.sparsifier(), tools.solver(), small, tools.tally());
    }

    private static Graph reweighted(Graph graph, IntToDoubleFunction weight) {
        return graph.withWeights(
                IntStream.range(0, graph.edgeCount()).mapToDouble(weight).toArray());
    }

    private static PreparedSampler exact(Graph graph) {
        return GenerateSpanningTree.exact(graph, Estimators.JL.tools());
    }

    private static PreparedSampler practical(Graph graph, double epsilon, SchurTools tools) {
        return GenerateSpanningTree.bounded(graph, new ErrorBound(epsilon, DELTA, Accuracy.PRACTICAL), tools);
    }

    private static List<SpanningTree> trees(PreparedSampler sampler, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> SpanningTree.of(sampler.draw(new Xoshiro(1, index))))
                .toList();
    }
}
