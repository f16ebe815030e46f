/** The Johnson-Lindenstrauss and the combinatorial estimators of Copse. */
module io.github.copse.estimators {
    requires io.github.copse.domain;

    provides io.github.copse.spi.Estimator with
            io.github.copse.estimators.internal.JlEstimator,
            io.github.copse.estimators.internal.CombinatorialEstimator;
}
