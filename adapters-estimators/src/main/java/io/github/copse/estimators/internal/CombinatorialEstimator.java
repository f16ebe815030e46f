package io.github.copse.estimators.internal;

import io.github.copse.estimators.internal.combinatorial.CombGraphSparsify;
import io.github.copse.estimators.internal.combinatorial.CombLevScoreEst;
import io.github.copse.internal.base.Workers;
import io.github.copse.spi.Backend;
import io.github.copse.spi.Estimator;
import io.github.copse.spi.LeverageEstimator;
import io.github.copse.spi.Sparsifier;
import java.util.concurrent.Executor;

/** Provides {@link CombLevScoreEst} and {@link CombGraphSparsify}. */
public final class CombinatorialEstimator implements Estimator {
    @Override
    public String name() {
        return "combinatorial";
    }

    @Override
    public String description() {
        return "paths in edge-disjoint low-stretch forests, with no projection and no solver";
    }

    @Override
    public LeverageEstimator leverageEstimator(Backend backend) {
        return new CombLevScoreEst(Workers.serial());
    }

    @Override
    public LeverageEstimator leverageEstimator(Backend backend, Executor executor, int threads) {
        return new CombLevScoreEst(new Workers(executor, threads));
    }

    @Override
    public Sparsifier sparsifier(Backend backend) {
        return new CombGraphSparsify(new CombLevScoreEst(Workers.serial()), backend.solver());
    }

    @Override
    public Sparsifier sparsifier(Backend backend, Executor executor, int threads) {
        return new CombGraphSparsify(new CombLevScoreEst(new Workers(executor, threads)), backend.solver());
    }
}
