package io.github.copse.internal.paper.schur;

import io.github.copse.internal.base.Resources;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.LeverageEstimator;
import io.github.copse.spi.Progress;
import io.github.copse.spi.Sparsifier;

/**
 * What the paper's procedures call on.
 *
 * @param estimator the paper's LevScoreEst, or CombLevScoreEst
 * @param sparsifier the paper's GraphSparsify, or CombGraphSparsify
 * @param solver serves only to measure errors and leverage scores
 */
public record SchurTools(
        LeverageEstimator estimator, Sparsifier sparsifier, LaplacianSolver solver, Resources resources, Tally tally) {

    /** The same tools on the calling thread and unobserved, for the steps inside a larger computation. */
    public SchurTools nested() {
        return new SchurTools(estimator, sparsifier, solver, resources.nested(), tally);
    }

    /** The same tools and threads, reporting no progress. */
    public SchurTools unobserved() {
        Resources quiet =
                new Resources(resources.kernel(), resources.workers(), Progress.none(), resources.memoryBytes());
        return new SchurTools(estimator, sparsifier, solver, quiet, tally);
    }
}
