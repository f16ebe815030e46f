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
import io.github.copse.spi.Progress;
import java.util.concurrent.Executor;

/** The settings and the adapters behind one {@link Copse}, in the forms that the domain takes them. */
record Wiring(
        Settings settings,
        Backend backend,
        DenseKernel kernel,
        LaplacianSolver solver,
        Estimator estimator,
        Executor executor,
        Progress progress) {

    static Wiring of(Settings settings, Backend backend, Estimator estimator) {
        Executor executor = OnDemandThreads.beside(settings.threads());
        return new Wiring(
                settings, backend, backend.denseKernel(), backend.solver(), estimator, executor, Progress.none());
    }

    Wiring with(Executor newExecutor, Progress newProgress) {
        return new Wiring(settings, backend, kernel, solver, estimator, newExecutor, newProgress);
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
                estimator.leverageEstimator(backend, executor, settings.threads()),
                estimator.sparsifier(backend, executor, settings.threads()),
                solver,
                resources(),
                new Tally());
    }

    ErrorBound bound(double epsilon) {
        return new ErrorBound(epsilon, settings.delta(), settings.accuracy().orElse(Accuracy.PRACTICAL));
    }
}
