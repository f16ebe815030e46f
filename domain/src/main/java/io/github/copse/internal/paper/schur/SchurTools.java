package io.github.copse.internal.paper.schur;

import io.github.copse.internal.base.Resources;
import io.github.copse.spi.Approximation;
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
 * @param alwaysSamples whether a call inside a larger procedure samples even where the exact complement is cheaper
 */
public record SchurTools(
        LeverageEstimator estimator,
        Sparsifier sparsifier,
        LaplacianSolver solver,
        Resources resources,
        Tally tally,
        boolean alwaysSamples) {

    /** Tools that let each inner call take the cheaper route. */
    public SchurTools(
            LeverageEstimator estimator,
            Sparsifier sparsifier,
            LaplacianSolver solver,
            Resources resources,
            Tally tally) {
        this(estimator, sparsifier, solver, resources, tally, false);
    }

    /** The same tools on the calling thread and unobserved, for the steps inside a larger computation. */
    public SchurTools nested() {
        return with(sparsifier, resources.nested());
    }

    /** The same tools and threads, reporting no progress. */
    public SchurTools unobserved() {
        return with(
                sparsifier,
                new Resources(resources.kernel(), resources.workers(), Progress.none(), resources.memoryBytes()));
    }

    /** The same tools for a complement that goes on to exact elimination, which fewer edges would not speed up. */
    public SchurTools withoutThinning() {
        return with((graph, bound, random) -> Approximation.exact(graph), resources);
    }

    private SchurTools with(Sparsifier newSparsifier, Resources newResources) {
        return new SchurTools(estimator, newSparsifier, solver, newResources, tally, alwaysSamples);
    }
}
