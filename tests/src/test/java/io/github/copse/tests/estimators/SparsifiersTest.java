package io.github.copse.tests.estimators;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.estimators.internal.CombinatorialEstimator;
import io.github.copse.estimators.internal.JlEstimator;
import io.github.copse.estimators.internal.sampling.LeverageSampling;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.ExactResistances;
import io.github.copse.linalg.jvm.internal.JvmBackend;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.Backend;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.Estimator;
import io.github.copse.spi.LeverageEstimator;
import io.github.copse.spi.Sparsifier;
import io.github.copse.tests.support.SmallGraphs;
import io.github.copse.tests.support.TextbookLaplacian;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A correct sparsifier misses its ε with probability at most 1e-6 in each check. */
class SparsifiersTest {
    private static final double DELTA = 1e-6;

    private final Backend backend = new JvmBackend();

    static Stream<Named<Estimator>> estimators() {
        return Stream.of(new JlEstimator(), new CombinatorialEstimator()).map(each -> Named.of(each.name(), each));
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void aCompleteGraphLosesTwoThirdsOfItsEdges(Estimator estimator) {
        Graph graph = Families.make("complete 600 1");

        Approximation result = sparsify(estimator.sparsifier(backend), graph, 0.5, Accuracy.PRACTICAL);

        assertThat(result.graph().edgeCount()).isLessThan(graph.edgeCount() / 3);
        assertMeasuredWithin(graph, result, 0.5);
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void lightBridgesSurvive(Estimator estimator) {
        Graph graph = Families.make("barbell 200 5");

        assertMeasuredWithin(graph, sparsify(estimator.sparsifier(backend), graph, 0.6, Accuracy.PRACTICAL), 0.6);
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void aSparseGraphLosesItsLightEdgesOnlyInPractice(Estimator estimator) {
        Graph graph = Families.make("social 300 4");

        Approximation result = sparsify(estimator.sparsifier(backend), graph, 0.5, Accuracy.PRACTICAL);

        assertThat(result.graph().edgeCount()).isLessThan(graph.edgeCount() * 9 / 10);
        assertMeasuredWithin(graph, result, 0.5);
        assertThat(sparsify(estimator.sparsifier(backend), graph, 0.5, Accuracy.PROVEN))
                .isEqualTo(Approximation.exact(graph));
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void componentsStayApart(Estimator estimator) {
        Graph clique = Families.make("complete 80 1");
        Graph graph = Graphs.apart(clique, clique);

        Graph sparse = sparsify(estimator.sparsifier(backend), graph, 0.8, Accuracy.PRACTICAL)
                .graph();

        assertThat(sparse.vertexCount()).isEqualTo(graph.vertexCount());
        assertThat(sparse.edgeCount()).isLessThan(graph.edgeCount());
        assertThat(TextbookLaplacian.isWithin(0.8, clique, part(sparse, 0, 80))).isTrue();
        assertThat(TextbookLaplacian.isWithin(0.8, clique, part(sparse, 80, 160)))
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void aSparseGraphOnlyHasItsParallelEdgesMerged(Estimator estimator) {
        Graph graph = SmallGraphs.of(0, 1, 1, 1, 2, 2, 1, 0, 4);

        for (Accuracy accuracy : Accuracy.values()) {
            assertThat(sparsify(estimator.sparsifier(backend), graph, 0.5, accuracy))
                    .isEqualTo(Approximation.exact(SmallGraphs.of(0, 1, 5, 1, 2, 2)));
        }
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void epsilonZeroIsExact(Estimator estimator) {
        Graph graph = Families.make("complete 80 1");

        for (Accuracy accuracy : Accuracy.values()) {
            assertThat(sparsify(estimator.sparsifier(backend), graph, 0, accuracy))
                    .isEqualTo(Approximation.exact(graph));
        }
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void theProvenRateDropsEdgesOfLittleLeverage(Estimator estimator) {
        Graph graph = Families.make("complete 300 12");

        Approximation result = sparsify(estimator.sparsifier(backend), graph, 0.9, Accuracy.PROVEN);

        assertThat(result.graph().edgeCount()).isLessThan(graph.edgeCount() / 2);
        assertThat(result.measured()).isFalse();
        assertThat(TextbookLaplacian.isWithin(0.9, graph, result.graph())).isTrue();
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void weightsTooWideToMeasureGetTheProvenRate(Estimator estimator) {
        Graph graph = Families.make("grid 40 100");

        Approximation result = sparsify(estimator.sparsifier(backend), graph, 0.5, Accuracy.PRACTICAL);

        assertThat(result.graph().edgeCount()).isLessThan(graph.edgeCount() * 3 / 4);
        assertThat(result.measured()).isFalse();
        Resources resources = Resources.serial(backend.denseKernel());
        double[] before = ExactResistances.of(graph, VertexPairs.edgesOf(graph), resources);
        double[] after = ExactResistances.of(result.graph(), VertexPairs.edgesOf(graph), resources);
        for (int edge = 0; edge < before.length; edge++) {
            assertThat(Math.log(after[edge] / before[edge])).isBetween(-0.5, 0.5);
        }
    }

    @Test
    void theMeasurementCatchesWrongScores() {
        Graph graph = Families.make("complete 200 0");
        LeverageEstimator unfairToOneVertex = (given, delta, random) -> IntStream.range(0, given.edgeCount())
                .mapToDouble(edge -> given.source(edge) == 0 ? 1e-12 : 0.01)
                .toArray();

        Sparsifier sparsifier = new LeverageSampling(unfairToOneVertex, backend.solver());

        assertThat(sparsify(sparsifier, graph, 0.5, Accuracy.PRACTICAL)).isEqualTo(Approximation.exact(graph));
    }

    private static void assertMeasuredWithin(Graph graph, Approximation result, double epsilon) {
        assertThat(result.measured()).isTrue();
        assertThat(result.epsilon()).isLessThanOrEqualTo(epsilon);
        assertThat(TextbookLaplacian.isWithin(result.epsilon() + 1e-7, graph, result.graph()))
                .isTrue();
    }

    private static Approximation sparsify(Sparsifier sparsifier, Graph graph, double epsilon, Accuracy accuracy) {
        return sparsifier.sparsify(graph, new ErrorBound(epsilon, DELTA, accuracy), new SplittableRandom(1));
    }

    private static Graph part(Graph graph, int from, int to) {
        Graph.Builder part = Graph.builder();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (graph.source(edge) >= from && graph.source(edge) < to) {
                part.addEdge(graph.source(edge) - from, graph.target(edge) - from, graph.weight(edge));
            }
        }
        return part.build();
    }
}
