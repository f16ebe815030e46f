package io.github.copse.internal.paper.schur;

import io.github.copse.graph.Graph;
import io.github.copse.internal.electrical.projection.ExactRoute;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.ErrorBound;

/** What the sampled route costs, in the operations of dense elimination, so that the two can be weighed by counts. */
public final class SampledCost {
    /** A copy of an edge is redrawn at several pivots, and misses the cache each time. */
    private static final double FLOPS_PER_COPY = 1e4;

    /** An edge takes part in some fifty solves: for its rough score, and to measure the error. */
    private static final double FLOPS_PER_EDGE = 1e5;

    private SampledCost() {}

    /** Returns the cost of one sampled Schur complement of a graph of this size. */
    public static double flops(int vertexCount, long edgeCount, ErrorBound bound) {
        double solves = bound.accuracy() == Accuracy.PRACTICAL ? FLOPS_PER_EDGE * edgeCount : 0;
        return solves + FLOPS_PER_COPY * Copies.inAll(vertexCount, edgeCount, bound);
    }

    /** Returns the number of vertices up to which even a complete graph is cheaper to eliminate exactly. */
    public static int exactIsCheaperUpTo(ErrorBound bound) {
        // n³/3 operations against ρ·n copies, with ρ at its least.
        return (int) Math.sqrt(3 * FLOPS_PER_COPY * Copies.perLeverage(1, bound));
    }

    /** Tells whether the exact complement onto the kept vertices is the cheaper one. */
    public static boolean exactIsCheaper(Graph graph, int[] kept, ErrorBound bound) {
        double sampled = flops(graph.vertexCount(), graph.edgeCount(), bound);
        return ExactRoute.costsAtMost(graph, kept, sampled, FactorShape.MAX_ENTRIES);
    }
}
