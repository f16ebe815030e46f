package io.github.copse.tests.paper;

import io.github.copse.estimators.internal.CombinatorialEstimator;
import io.github.copse.estimators.internal.JlEstimator;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.internal.paper.schur.Tally;
import io.github.copse.linalg.jvm.internal.JvmBackend;
import io.github.copse.spi.Backend;
import io.github.copse.spi.Estimator;

/** The two estimators, each on the default back end. */
public enum Estimators {
    JL,
    COMBINATORIAL;

    /** Returns tools that sample every call, and whose tally starts at zero. */
    public SchurTools tools() {
        return tools(true);
    }

    /** Returns the tools that users get by default, with which an inner call takes the cheaper route. */
    public SchurTools thriftyTools() {
        return tools(false);
    }

    private SchurTools tools(boolean alwaysSamples) {
        Backend backend = new JvmBackend();
        Estimator estimator = this == JL ? new JlEstimator() : new CombinatorialEstimator();
        return new SchurTools(
                estimator.leverageEstimator(backend),
                estimator.sparsifier(backend),
                backend.solver(),
                Resources.serial(backend.denseKernel()),
                new Tally(),
                alwaysSamples);
    }

    public static long count(SchurTools tools, String name) {
        return tools.tally().snapshot().get(name).longValue();
    }
}
