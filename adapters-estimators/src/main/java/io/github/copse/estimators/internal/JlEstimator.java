package io.github.copse.estimators.internal;

import io.github.copse.estimators.internal.jl.GraphSparsify;
import io.github.copse.estimators.internal.jl.LevScoreEst;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.spi.Backend;
import io.github.copse.spi.Estimator;
import io.github.copse.spi.LeverageEstimator;
import io.github.copse.spi.Progress;
import io.github.copse.spi.Sparsifier;
import java.util.concurrent.Executor;

/** Provides {@link LevScoreEst} and {@link GraphSparsify}. */
public final class JlEstimator implements Estimator {
    @Override
    public String name() {
        return "jl";
    }

    @Override
    public String description() {
        return "Johnson-Lindenstrauss projection over the back end's solver";
    }

    @Override
    public LeverageEstimator leverageEstimator(Backend backend) {
        return levScoreEst(backend, Workers.serial());
    }

    @Override
    public LeverageEstimator leverageEstimator(Backend backend, Executor executor, int threads) {
        return levScoreEst(backend, new Workers(executor, threads));
    }

    @Override
    public Sparsifier sparsifier(Backend backend) {
        return new GraphSparsify(levScoreEst(backend, Workers.serial()));
    }

    @Override
    public Sparsifier sparsifier(Backend backend, Executor executor, int threads) {
        return new GraphSparsify(levScoreEst(backend, new Workers(executor, threads)));
    }

    private static LevScoreEst levScoreEst(Backend backend, Workers workers) {
        long heap = Runtime.getRuntime().maxMemory();
        return new LevScoreEst(backend.solver(), new Resources(backend.denseKernel(), workers, Progress.none(), heap));
    }
}
