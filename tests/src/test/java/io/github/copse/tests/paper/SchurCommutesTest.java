package io.github.copse.tests.paper;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.graph.Graph;
import io.github.copse.internal.paper.schur.ApproxSchur;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.ErrorBound;
import io.github.copse.tests.support.RandomGraphs;
import io.github.copse.tests.support.TextbookLaplacian;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/**
 * Taking the Schur complement and then deciding an edge among the kept vertices gives what deciding first does: exactly
 * at ε = 0, and otherwise within the stated error, provided that the edge was held apart.
 */
class SchurCommutesTest {
    private static final double ROUNDING = 1e-9;

    @Property(tries = 60, seed = "1")
    void withContraction(
            @ForAll @IntRange(min = 3, max = 10) int keptCount,
            @ForAll @IntRange(max = 30) int pivots,
            @ForAll boolean exact,
            @ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Graph graph = RandomGraphs.connected(keptCount + pivots, 8 * pivots, 3, random);
        Approximation schur = schur(withEdge(graph, 1), keptCount, exact, random);
        double[][] decidedFirst = TextbookLaplacian.schur(contracted(graph), first(keptCount - 1));
        assertSame(decidedFirst, TextbookLaplacian.of(contracted(schur.graph())), schur.epsilon());
    }

    @Property(tries = 60, seed = "1")
    void withDeletion(
            @ForAll @IntRange(min = 2, max = 10) int keptCount,
            @ForAll @IntRange(max = 30) int pivots,
            @ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Graph graph = RandomGraphs.connected(keptCount + pivots, 8 * pivots, 3, random);
        double[][] decidedLast = TextbookLaplacian.of(
                schur(withEdge(graph, 2), keptCount, true, random).graph());
        TextbookLaplacian.addEdge(decidedLast, 0, 1, -2);
        assertSame(TextbookLaplacian.schur(graph, first(keptCount)), decidedLast, 0);
    }

    @Property(tries = 60, seed = "1")
    void withAnEdgeHeldApart(
            @ForAll @IntRange(min = 2, max = 10) int keptCount,
            @ForAll @IntRange(max = 30) int pivots,
            @ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Graph graph = RandomGraphs.connected(keptCount + pivots, 8 * pivots, 3, random);
        Approximation remainder = schur(graph, keptCount, false, random);
        double[][] present = TextbookLaplacian.schur(withEdge(graph, 2), first(keptCount));
        double[][] deleted = TextbookLaplacian.schur(graph, first(keptCount));
        assertSame(present, TextbookLaplacian.of(withEdge(remainder.graph(), 2)), remainder.epsilon());
        assertSame(deleted, TextbookLaplacian.of(remainder.graph()), remainder.epsilon());
    }

    private static void assertSame(double[][] truth, double[][] result, double epsilon) {
        assertThat(TextbookLaplacian.isWithin(epsilon + ROUNDING, truth, result))
                .isTrue();
    }

    private static Approximation schur(Graph graph, int keptCount, boolean exact, RandomGenerator random) {
        ErrorBound bound = new ErrorBound(exact ? 0 : 1, 1e-9, Accuracy.PRACTICAL);
        return ApproxSchur.onto(graph, first(keptCount), bound, Estimators.JL.tools(), random);
    }

    private static int[] first(int count) {
        return IntStream.range(0, count).toArray();
    }

    /** Adds the edge to be decided, between vertices 0 and 1. */
    private static Graph withEdge(Graph graph, double weight) {
        Graph.Builder builder = Graph.builder(graph.vertexCount(), 0).addEdge(0, 1, weight);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            builder.addEdge(graph.source(edge), graph.target(edge), graph.weight(edge));
        }
        return builder.build();
    }

    private static Graph contracted(Graph graph) {
        Graph.Builder builder = Graph.builder(graph.vertexCount() - 1, 0);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = Math.max(0, graph.source(edge) - 1);
            int v = Math.max(0, graph.target(edge) - 1);
            if (u != v) {
                builder.addEdge(u, v, graph.weight(edge));
            }
        }
        return builder.build();
    }
}
