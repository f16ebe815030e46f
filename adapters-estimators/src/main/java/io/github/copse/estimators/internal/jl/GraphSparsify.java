package io.github.copse.estimators.internal.jl;

import io.github.copse.estimators.internal.sampling.LeverageSampling;
import io.github.copse.graph.Graph;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.Sparsifier;
import java.util.random.RandomGenerator;

/**
 * The paper's GraphSparsify: samples by the bounds of {@link LevScoreEst}, and leaves O(n·log(n/δ)/ε²) edges. A
 * practical sample is measured afterwards, so rough scores do for it.
 */
public record GraphSparsify(LevScoreEst estimator) implements Sparsifier {
    @Override
    public Approximation sparsify(Graph graph, ErrorBound bound, RandomGenerator random) {
        return new LeverageSampling(estimator, estimator.solver()).sparsify(graph, bound, random);
    }
}
