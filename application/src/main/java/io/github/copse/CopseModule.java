package io.github.copse;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.name.Named;
import io.github.copse.config.internal.Installed;
import io.github.copse.spi.Backend;
import io.github.copse.spi.DenseKernel;
import io.github.copse.spi.Estimator;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.LeverageEstimator;
import io.github.copse.spi.Progress;
import io.github.copse.spi.Sparsifier;
import java.util.Objects;
import java.util.concurrent.Executor;

/**
 * Binds {@link Copse} and its parts, as singletons, for a host that uses Guice.
 *
 * <p>Any of {@link Settings}, {@link Backend}, {@link DenseKernel}, {@link LaplacianSolver}, {@link Estimator},
 * {@link LeverageEstimator}, {@link Sparsifier}, {@link Progress} and the {@link Executor} named {@value #EXECUTOR} can
 * be replaced with {@code Modules.override}, and whatever is built on it follows: a replaced solver is also the one
 * that the estimator uses. What {@link Copse#Copse(Settings)} would throw arrives as the cause of Guice's own exception.
 */
public final class CopseModule extends AbstractModule {
    /** The name of the executor's binding, which keeps it apart from the host's own. */
    public static final String EXECUTOR = "copse";

    private final Settings settings;

    /** Binds the default settings. */
    public CopseModule() {
        this(Settings.defaults());
    }

    /** Binds the given settings. */
    public CopseModule(Settings settings) {
        this.settings = Objects.requireNonNull(settings, "settings");
    }

    @Override
    protected void configure() {
        bind(Settings.class).toInstance(settings);
        bind(Progress.class).toInstance(Progress.none());
    }

    @Provides
    @Singleton
    static Backend backend(Settings settings) {
        return Installed.backends().named(settings.backend());
    }

    @Provides
    @Singleton
    static Estimator estimator(Settings settings) {
        return Installed.estimators().named(settings.estimator());
    }

    @Provides
    @Singleton
    static DenseKernel kernel(Backend backend) {
        return backend.denseKernel();
    }

    @Provides
    @Singleton
    static LaplacianSolver solver(Backend backend) {
        return backend.solver();
    }

    @Provides
    @Singleton
    static BoundBackend boundBackend(Backend backend, DenseKernel kernel, LaplacianSolver solver) {
        return new BoundBackend(backend.name(), backend.description(), kernel, solver);
    }

    @Provides
    @Singleton
    static LeverageEstimator leverageEstimator(
            Estimator estimator, BoundBackend backend, @Named(EXECUTOR) Executor executor, Settings settings) {
        return estimator.leverageEstimator(backend, executor, settings.threads());
    }

    @Provides
    @Singleton
    static Sparsifier sparsifier(
            Estimator estimator, BoundBackend backend, @Named(EXECUTOR) Executor executor, Settings settings) {
        return estimator.sparsifier(backend, executor, settings.threads());
    }

    @Provides
    @Singleton
    @Named(EXECUTOR)
    static Executor executor(Settings settings) {
        return OnDemandThreads.beside(settings.threads());
    }

    @Provides
    @Singleton
    static Copse copse(
            Settings settings,
            Backend backend,
            Estimator estimator,
            DenseKernel kernel,
            LaplacianSolver solver,
            LeverageEstimator leverageEstimator,
            Sparsifier sparsifier,
            @Named(EXECUTOR) Executor executor,
            Progress progress) {
        Settings inUse = settings.withBackend(backend.name()).withEstimator(estimator.name());
        return new Copse(
                new Wiring(inUse, kernel, solver, any -> leverageEstimator, any -> sparsifier, executor, progress));
    }

    /** An estimator takes a whole back end, and this one has any part that the host replaced. */
    private record BoundBackend(String name, String description, DenseKernel denseKernel, LaplacianSolver solver)
            implements Backend {}
}
