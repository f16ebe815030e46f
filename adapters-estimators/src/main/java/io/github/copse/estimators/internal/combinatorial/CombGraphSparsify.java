package io.github.copse.estimators.internal.combinatorial;

import io.github.copse.estimators.internal.sampling.LeverageSampling;
import io.github.copse.graph.Graph;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.Sparsifier;
import java.util.random.RandomGenerator;

/**
 * The paper's CombGraphSparsify: samples by the bounds of {@link CombLevScoreEst}.
 *
 * @param checker has no part in choosing the edges; it measures a large practical sample afterwards
 */
public record CombGraphSparsify(CombLevScoreEst estimator, LaplacianSolver checker) implements Sparsifier {
    @Override
    public Approximation sparsify(Graph graph, ErrorBound bound, RandomGenerator random) {
        return new LeverageSampling(estimator, checker).sparsify(graph, bound, random);
    }
}
