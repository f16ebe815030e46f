package io.github.copse;

import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.internal.paper.schur.Tally;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.Backend;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.DenseKernel;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.Estimator;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.LeverageEstimator;
import io.github.copse.spi.Progress;
import io.github.copse.spi.Sparsifier;
import java.util.concurrent.Executor;
import java.util.function.Function;

/** The settings and the adapters behind one {@link Copse}, in the forms that the domain takes them. */
record Wiring(
        Settings settings,
        DenseKernel kernel,
        LaplacianSolver solver,
        Function<Executor, LeverageEstimator> leverageEstimatorOn,
        Function<Executor, Sparsifier> sparsifierOn,
        Executor executor,
        Progress progress) {

    /** Does without Guice what {@link CopseModule} does with it. */
    static Wiring of(Settings settings, Backend backend, Estimator estimator) {
        int threads = settings.threads();
        return new Wiring(
                settings,
                backend.denseKernel(),
                backend.solver(),
                executor -> estimator.leverageEstimator(backend, executor, threads),
                executor -> estimator.sparsifier(backend, executor, threads),
                OnDemandThreads.beside(threads),
                Progress.none());
    }

    Wiring with(Executor newExecutor, Progress newProgress) {
        return new Wiring(settings, kernel, solver, leverageEstimatorOn, sparsifierOn, newExecutor, newProgress);
    }

    Wiring with(Settings newSettings) {
        return new Wiring(newSettings, kernel, solver, leverageEstimatorOn, sparsifierOn, executor, progress);
    }

    /** Every computation starts here, so an interrupted thread is turned away however small its task. */
    Resources resources() {
        Cancellation.check();
        return new Resources(
                kernel,
                new Workers(executor, settings.threads()),
                progress,
                Runtime.getRuntime().maxMemory());
    }

    /** Returns the tools with a tally of their own. */
    SchurTools schurTools() {
        return new SchurTools(
                leverageEstimatorOn.apply(executor),
                sparsifierOn.apply(executor),
                solver,
                resources(),
                new Tally(),
                settings.alwaysSample());
    }

    ErrorBound bound(double epsilon) {
        return new ErrorBound(epsilon, settings.delta(), settings.accuracy().orElse(Accuracy.PRACTICAL));
    }
}
