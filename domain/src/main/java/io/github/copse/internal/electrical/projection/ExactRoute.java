package io.github.copse.internal.electrical.projection;

import io.github.copse.graph.Graph;
import io.github.copse.internal.factor.FactorShape;

/** Weighs an exact factor against an approximation, by counts alone. */
public final class ExactRoute {
    /** About what one solve costs for each edge, in the dense kernel's operations. */
    private static final double SOLVE_COST = 200;

    private static final double ENTRIES_PER_EDGE = 32;
    private static final double ENTRIES_ALWAYS_ALLOWED = 5e7;

    private ExactRoute() {}

    /** Tells whether a factor takes less time than so many solves, and not much more memory. */
    public static boolean isCheaperThan(double solves, Graph graph) {
        double flops = SOLVE_COST * solves * graph.edgeCount();
        double entries = Math.max(ENTRIES_ALWAYS_ALLOWED, ENTRIES_PER_EDGE * graph.edgeCount());
        return costsAtMost(graph, new int[0], flops, entries);
    }

    /** Tells whether eliminating all but the kept vertices takes at most so many operations and entries. */
    public static boolean costsAtMost(Graph graph, int[] kept, double flops, double entries) {
        double n = graph.vertexCount();
        if (n * n * n / 3 <= flops && n * n / 2 <= entries) {
            return true;
        }
        // A column costs the square of its entries, so more than this cannot be afforded, and the search ends early.
        double affordable = Math.sqrt(flops * n);
        return FactorShape.within(graph, kept, Math.min(entries, affordable))
                .filter(shape -> shape.flops() <= flops)
                .isPresent();
    }

    /** Tells whether a factor takes not much more memory than a projection, however long it takes. */
    public static boolean fits(Graph graph) {
        return isCheaperThan(Double.POSITIVE_INFINITY, graph);
    }
}
