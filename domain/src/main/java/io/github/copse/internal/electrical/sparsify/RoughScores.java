package io.github.copse.internal.electrical.sparsify;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.Degrees;
import io.github.copse.spi.LeverageEstimator;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Leverage scores for a sample that is measured afterwards, so that they need not be bounds. */
public final class RoughScores {
    private RoughScores() {}

    /** Returns the estimator's rough scores, scaled to the true total: the number of edges in a spanning forest. */
    public static double[] of(Graph graph, LeverageEstimator estimator, RandomGenerator random) {
        return toTrueTotal(estimator.roughScores(graph, random), graph);
    }

    /** Returns a guess from the degrees alone, which is good on a graph without bottlenecks, at the same total. */
    public static double[] fromDegrees(Graph graph) {
        return toTrueTotal(lowerBounds(graph), graph);
    }

    /** Returns a lower bound on each score, in one pass: no more conducts between two vertices than either's edges. */
    public static double[] lowerBounds(Graph graph) {
        Degrees degrees = Degrees.of(graph);
        double[] bounds = new double[graph.edgeCount()];
        Arrays.setAll(bounds, edge -> Math.max(Double.MIN_NORMAL, graph.weight(edge) / degrees.lesserAtEnds(edge)));
        return bounds;
    }

    private static double[] toTrueTotal(double[] scores, Graph graph) {
        int rank = graph.vertexCount() - Components.of(graph).count();
        double total = Arrays.stream(scores).sum();
        Arrays.setAll(scores, edge -> Math.max(Double.MIN_NORMAL, scores[edge] / total * rank));
        return scores;
    }
}
