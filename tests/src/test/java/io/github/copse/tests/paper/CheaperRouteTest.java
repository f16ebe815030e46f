package io.github.copse.tests.paper;

import static io.github.copse.tests.paper.Estimators.count;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.factor.ExactResistances;
import io.github.copse.internal.paper.recursion.GenerateSpanningTree;
import io.github.copse.internal.paper.resistance.EstimateReff;
import io.github.copse.internal.paper.schur.ApproxSchur;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.Progress;
import io.github.copse.tests.support.DenseOracle;
import io.github.copse.tests.support.TextbookLaplacian;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default, in which an inner call takes the cheaper route. A case fails by chance with probability at most δ. */
class CheaperRouteTest {
    private static final double DELTA = 1e-9;
    private static final ErrorBound HALF = new ErrorBound(0.5, DELTA, Accuracy.PRACTICAL);

    @ParameterizedTest
    @ValueSource(strings = {"social 80 3", "grid 9 30", "barbell 30 80"})
    void aSmallGraphsResistancesAreExactAndCountedSo(String family) {
        Graph graph = Families.make(family);
        SchurTools tools = Estimators.JL.thriftyTools();
        DenseOracle truth = new DenseOracle(graph);

        double[] resistances =
                EstimateReff.estimate(graph, VertexPairs.edgesOf(graph), HALF, tools, new SplittableRandom(1));

        for (int edge = 0; edge < resistances.length; edge++) {
            assertThat(resistances[edge] / truth.resistance(graph.source(edge), graph.target(edge)))
                    .isCloseTo(1, within(1e-12));
        }
        assertThat(count(tools, "sampledSchurCalls")).isZero();
    }

    @Test
    void aGraphWhoseFactorDoesNotFitIsServedInBatches() {
        Graph graph = Families.make("social 5000 1");
        SplittableRandom random = new SplittableRandom(1);
        VertexPairs pairs = VertexPairs.of(
                random.ints(500, 0, 2500).toArray(),
                random.ints(500, 2500, 5000).toArray());
        SchurTools sound = Estimators.JL.thriftyTools();
        Resources small = new Resources(sound.resources().kernel(), Workers.serial(), Progress.none(), 16_000_000);
        SchurTools tools = new SchurTools(sound.estimator(), sound.sparsifier(), sound.solver(), small, sound.tally());

        double[] estimates = EstimateReff.estimate(graph, pairs, HALF, tools, random);

        double[] truth = ExactResistances.of(graph, pairs, sound.resources());
        assertThat(IntStream.range(0, truth.length)
                        .mapToDouble(pair -> Math.abs(Math.log(estimates[pair] / truth[pair])))
                        .max()
                        .orElseThrow())
                .isStrictlyBetween(
                        1e-4, tools.tally().schurCalls().get("measuredError").doubleValue());
        assertThat(count(tools, "sampledSchurCalls")).isGreaterThan(1).isEqualTo(count(tools, "exactSchurCalls"));
    }

    @ParameterizedTest
    @CsvSource({"complete 60 2, 40", "clusters 60 30, 5", "social 300 3, 3", "grid 22 2, 2"})
    void theRecursionSamplesItsTopLevelsAloneAndGivesTheExactTrees(String family, int trees) {
        Graph graph = Families.make(family);
        SchurTools tools = Estimators.JL.thriftyTools();
        PreparedSampler loose =
                GenerateSpanningTree.bounded(graph, new ErrorBound(1, DELTA, Accuracy.PRACTICAL), tools);
        PreparedSampler exact = GenerateSpanningTree.exact(graph, Estimators.JL.tools());

        for (int tree = 0; tree < trees; tree++) {
            assertThat(loose.draw(new Xoshiro(1, tree))).isEqualTo(exact.draw(new Xoshiro(1, tree)));
        }
        // Two levels have 6 and 26 calls that eliminate, and 3 that need not.
        assertThat(count(tools, "sampledSchurCalls")).isBetween(1L, 35L * trees);
        assertThat(count(tools, "escalations")).isPositive();
    }

    @Test
    void aCallThatDrawsNothingCountsAsExact() {
        SchurTools tools = Estimators.JL.tools();

        ApproxSchur.onto(Families.make("path 50 2"), new int[] {0, 49}, HALF, tools, new SplittableRandom(1));

        assertThat(count(tools, "sampledSchurCalls")).isZero();
        assertThat(count(tools, "exactSchurCalls")).isEqualTo(1);
    }

    /** The degrees say that the three light bridges hardly matter, so the guess must give way to the estimator. */
    @ParameterizedTest
    @EnumSource
    void aDenseGraphWithABottleneckIsStillWithinEpsilon(Estimators estimator) {
        Graph graph = Families.make("barbell 200 5");
        int[] kept = IntStream.range(0, 40).map(i -> 5 * i + 4).toArray();

        Approximation schur = ApproxSchur.onto(graph, kept, HALF, estimator.thriftyTools(), new SplittableRandom(1));

        assertThat(schur.epsilon()).isStrictlyBetween(0.0, 0.5);
        assertThat(TextbookLaplacian.isWithin(
                        schur.epsilon() + 1e-7,
                        TextbookLaplacian.schur(graph, kept),
                        TextbookLaplacian.of(schur.graph())))
                .isTrue();
    }
}
