package io.github.copse.internal.paper.schur;

import static io.github.copse.tests.support.TextbookLaplacian.isWithin;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.estimators.internal.sampling.LeverageSampling;
import io.github.copse.graph.Graph;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.graph.Star;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.LeverageEstimator;
import io.github.copse.spi.Sparsifier;
import io.github.copse.tests.paper.Estimators;
import io.github.copse.tests.support.RandomGraphs;
import io.github.copse.tests.support.TextbookLaplacian;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** These take the paper's own constants, so by its lemma a case fails with probability at most δ. */
class ApxPartialCholeskyTest {
    private static final ErrorBound BOUND = new ErrorBound(0.5, 1e-4, Accuracy.PROVEN);

    /** Only a star with some hundreds of neighbours is worth sampling with that many copies. */
    private static final Graph LARGE_STARS = Families.make("complete 700 1");

    @Property(tries = 40, seed = "1")
    void factorsMultiplyBackExactlyWhereNoCliqueIsSampled(
            @ForAll @IntRange(min = 1, max = 10) int keptCount,
            @ForAll @IntRange(min = 1, max = 30) int pivots,
            @ForAll long seed) {
        Graph graph = RandomGraphs.connected(keptCount + pivots, 5 * pivots, 3, new SplittableRandom(seed));
        assertThat(isWithin(1e-9, TextbookLaplacian.of(graph), product(graph, keptCount, withoutSparsifying(), seed)))
                .isTrue();
    }

    @Property(tries = 2, seed = "1")
    void factorsMultiplyBackWithinEpsilon(@ForAll @IntRange(min = 670, max = 690) int keptCount, @ForAll long seed) {
        double[][] laplacian = TextbookLaplacian.of(LARGE_STARS);
        double[][] product = product(LARGE_STARS, keptCount, withExactScores(), seed);
        assertThat(isWithin(BOUND.epsilon(), laplacian, product)).isTrue();
        assertThat(isWithin(1e-6, laplacian, product)).isFalse();
    }

    @Test
    void theProvenSchurComplementIsWithinTheErrorItStates() {
        int[] kept = IntStream.range(0, 680).toArray();
        Approximation schur = ApproxSchur.proven(LARGE_STARS, kept, BOUND, withExactScores(), new SplittableRandom(1));
        assertThat(schur.measured()).isFalse();
        assertThat(schur.epsilon()).isBetween(BOUND.epsilon() / 2, BOUND.epsilon());
        assertThat(isWithin(
                        schur.epsilon(),
                        TextbookLaplacian.schur(LARGE_STARS, kept),
                        TextbookLaplacian.of(schur.graph())))
                .isTrue();
    }

    /** Exact scores give the fewest copies that the lemma allows, so they test it hardest. */
    private static SchurTools withExactScores() {
        SchurTools jl = Estimators.JL.tools();
        LeverageEstimator exact =
                (graph, delta, random) -> Factor.of(graph, jl.resources()).marginals();
        LeverageSampling sparsifier = new LeverageSampling(exact, jl.solver());
        return new SchurTools(exact, sparsifier, jl.solver(), jl.resources(), jl.tally());
    }

    /** A real sparsifier may drop light edges even from a small graph. */
    private static SchurTools withoutSparsifying() {
        SchurTools tools = withExactScores();
        Sparsifier keepAll = (graph, bound, random) -> Approximation.exact(graph);
        return new SchurTools(tools.estimator(), keepAll, tools.solver(), tools.resources(), tools.tally());
    }

    /** Returns L·D·Lᵀ + S, with the first vertices kept. */
    private static double[][] product(Graph graph, int keptCount, SchurTools tools, long seed) {
        int n = graph.vertexCount();
        double[][] product = new double[n][n];
        int[] kept = IntStream.range(0, keptCount).toArray();
        Graph schur = new ApxPartialCholesky(graph, kept, BOUND, tools, new SplittableRandom(seed))
                .factor(Copies.perLeverage(n, BOUND), (order, pivot, star) -> addColumn(product, order, pivot, star))
                .graph();
        for (int edge = 0; edge < schur.edgeCount(); edge++) {
            TextbookLaplacian.addEdge(product, schur.source(edge), schur.target(edge), schur.weight(edge));
        }
        return product;
    }

    private static void addColumn(double[][] product, PivotOrder order, int pivot, Star star) {
        double degree = star.degree();
        double[] byPosition = new double[product.length];
        byPosition[pivot] = 1;
        for (int i = 0; i < star.size(); i++) {
            byPosition[star.neighbour(i)] = -star.weight(i) / degree;
        }
        double[] column = IntStream.range(0, product.length)
                .mapToDouble(vertex -> byPosition[order.positionOf(vertex)])
                .toArray();
        for (int u = 0; u < column.length; u++) {
            for (int v = 0; v < column.length; v++) {
                product[u][v] += degree * column[u] * column[v];
            }
        }
    }
}
