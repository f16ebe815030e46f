package io.github.copse.spi;

import io.github.copse.error.ConvergenceException;
import io.github.copse.graph.Graph;
import java.util.random.RandomGenerator;

/** Bounds the leverage scores of a graph's edges: the paper's LevScoreEst. Implementations are thread-safe. */
public interface LeverageEstimator {
    /**
     * Returns a bound for each edge, at most 1 and, except with probability {@code delta}, at least its leverage
     * score. The graph may be disconnected.
     *
     * @throws ConvergenceException if a solve that the bounds rest on misses its tolerance
     */
    double[] upperBounds(Graph graph, double delta, RandomGenerator random);

    /**
     * Returns a positive number for each edge, roughly in proportion to its leverage score, for a caller that measures
     * what it makes of them. They need not be bounds, so they can be far cheaper. The default gives bounds that fail
     * half of the time.
     */
    default double[] roughScores(Graph graph, RandomGenerator random) {
        return upperBounds(graph, 0.5, random);
    }
}
