package io.github.copse.internal.paper.recursion;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.RootedForest;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Keeps the remainders within the range of weights that sparse elimination accepts. A remainder lacks the undecided
 * edges, so it may hang together by lighter ones than the input does.
 *
 * @param negligible the weight up to which a sparse remainder leaves an edge out
 * @param needsMatrices whether the others still lie too far apart, so that only dense elimination serves
 */
record WeightRange(double negligible, boolean needsMatrices) {
    /** Edges this much lighter than a maximum spanning forest, however many, move no leverage score by a rounding. */
    private static final double NEGLIGIBLE_SHARE = 1e-35;

    /** The limit of 1e250, less what sums of many weights add. */
    private static final double WIDEST = 1e230;

    static WeightRange of(Graph graph) {
        DoubleSummaryStatistics all =
                IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).summaryStatistics();
        if (graph.edgeCount() == 0 || all.getMax() / all.getMin() < WIDEST) {
            return new WeightRange(0, false);
        }
        RootedForest forest = RootedForest.heaviest(graph);
        double lightest = IntStream.range(0, forest.size())
                .filter(node -> !forest.isRoot(node))
                .mapToDouble(forest::weightAbove)
                .min()
                .orElseThrow();
        double negligible = NEGLIGIBLE_SHARE * lightest;
        return new WeightRange(negligible, all.getMax() / negligible >= WIDEST);
    }
}
