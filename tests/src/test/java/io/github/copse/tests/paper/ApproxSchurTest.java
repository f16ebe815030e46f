package io.github.copse.tests.paper;

import static io.github.copse.tests.paper.Estimators.count;
import static io.github.copse.tests.support.TextbookLaplacian.isWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.paper.schur.ApproxSchur;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.LeverageEstimator;
import io.github.copse.spi.Progress;
import io.github.copse.spi.Sparsifier;
import io.github.copse.tests.support.SmallGraphs;
import io.github.copse.tests.support.TextbookLaplacian;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A stated error is too small with probability at most δ. */
class ApproxSchurTest {
    private static final double DELTA = 1e-9;

    @ParameterizedTest
    @CsvSource({
        "social 900 3, 4, 0.3, JL",
        "social 900 3, 4, 0.3, COMBINATORIAL",
        "grid 30 6, 2, 0.5, JL",
        "complete 300 0, 2, 1, COMBINATORIAL"
    })
    void theSampledRouteIsWithinTheErrorItStates(String family, int step, double epsilon, Estimators estimator) {
        Graph graph = Families.make(family);
        int[] kept = every(step, graph);
        SchurTools tools = estimator.tools();
        Approximation schur = practical(graph, kept, epsilon, tools);
        double[][] truth = TextbookLaplacian.schur(graph, kept);
        double[][] result = TextbookLaplacian.of(schur.graph());
        assertThat(schur.measuredError().orElseThrow()).isLessThanOrEqualTo(epsilon);
        assertThat(isWithin(schur.epsilon() + 1e-9, truth, result)).isTrue();
        assertThat(isWithin(0.8 * schur.epsilon(), truth, result)).isFalse();
        assertThat(count(tools, "sampledSchurCalls")).isEqualTo(1);
        assertThat(count(tools, "exactSchurCalls")).isZero();
    }

    @Test
    void aDenseComplementComesOutSparse() {
        Graph graph = Families.make("complete 400 0");
        assertThat(practical(graph, every(2, graph), 1, Estimators.JL.tools())
                        .graph()
                        .edgeCount())
                .isLessThan(200 * 199 / 2 / 2);
    }

    @Test
    void uselessLeverageBoundsCostAttemptsButNotAccuracy() {
        Graph graph = Families.make("social 200 3");
        int[] kept = every(4, graph);
        SchurTools sound = Estimators.JL.tools();
        LeverageEstimator useless = (given, delta, random) -> IntStream.range(0, given.edgeCount())
                .mapToDouble(edge -> edge == 0 ? 1 : 1e-4)
                .toArray();
        AtomicInteger attempts = new AtomicInteger();
        Sparsifier counting = (given, bound, random) -> {
            attempts.incrementAndGet();
            return sound.sparsifier().sparsify(given, bound, random);
        };
        SchurTools tools = new SchurTools(useless, counting, sound.solver(), sound.resources(), sound.tally());
        Graph schur = practical(graph, kept, 0.5, tools).graph();
        assertThat(attempts.get()).isGreaterThan(1);
        assertThat(isWithin(0.5, TextbookLaplacian.schur(graph, kept), TextbookLaplacian.of(schur)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0, PRACTICAL", "0.5, PROVEN"})
    void theExactRouteIsTakenWhereAskedOrCheaper(double epsilon, Accuracy accuracy) {
        Graph graph = Families.make("social 200 3");
        int[] kept = {150, 3, 77, 20};
        SchurTools tools = Estimators.JL.tools();
        Approximation schur =
                ApproxSchur.onto(graph, kept, new ErrorBound(epsilon, DELTA, accuracy), tools, new SplittableRandom(1));
        assertThat(schur.epsilon()).isZero();
        assertThat(count(tools, "exactSchurCalls")).isEqualTo(1);
        assertThat(isWithin(1e-9, TextbookLaplacian.schur(graph, kept), TextbookLaplacian.of(schur.graph())))
                .isTrue();
    }

    @Test
    void componentsStayApartAndOneWithNoKeptVertexVanishes() {
        Graph graph = SmallGraphs.of(0, 1, 2e300, 1, 2, 2e300, 3, 4, 1e290, 5, 6, 1e290);
        Graph schur = practical(graph, new int[] {3, 2, 0}, 0.5, Estimators.JL.tools())
                .graph();
        assertThat(schur.vertexCount()).isEqualTo(3);
        assertThat(schur.edgeCount()).isEqualTo(1);
        assertThat(new int[] {schur.source(0), schur.target(0)}).containsExactlyInAnyOrder(1, 2);
        assertThat(schur.weight(0)).isCloseTo(1e300, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @EnumSource
    void keepingOneVertexOrNoneLeavesNoEdge(Estimators estimator) {
        Graph graph = Families.make("complete 30 1");
        for (int[] kept : new int[][] {{}, {7}}) {
            assertThat(practical(graph, kept, 1, estimator.tools()).graph())
                    .isEqualTo(Graph.builder(kept.length, 0).build());
        }
    }

    @Test
    void anUnknownOrRepeatedVertexIsNamed() {
        Graph graph = Families.make("grid 3 0");
        assertThatThrownBy(() -> practical(graph, new int[] {0, 9}, 0.5, Estimators.JL.tools()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("vertex 9");
        assertThatThrownBy(() -> practical(graph, new int[] {4, 4}, 0.5, Estimators.JL.tools()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("vertex 4 is listed twice");
    }

    @Test
    void copiesBeyondTheHeapAreRefusedWithTheWayOut() {
        Graph graph = Families.make("social 900 3");
        SchurTools sound = Estimators.JL.tools();
        Resources small = new Resources(sound.resources().kernel(), Workers.serial(), Progress.none(), 500_000);
        SchurTools tools = new SchurTools(sound.estimator(), sound.sparsifier(), sound.solver(), small, sound.tally());
        assertThatThrownBy(() -> practical(graph, every(4, graph), 0.1, tools))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("raise epsilon");
    }

    private static int[] every(int step, Graph graph) {
        return IntStream.range(0, graph.vertexCount() / step).map(i -> step * i).toArray();
    }

    private static Approximation practical(Graph graph, int[] kept, double epsilon, SchurTools tools) {
        ErrorBound bound = new ErrorBound(epsilon, DELTA, Accuracy.PRACTICAL);
        return ApproxSchur.onto(graph, kept, bound, tools, new SplittableRandom(1));
    }
}
