/** The mathematics of Copse. It has no API: its packages are open only to Copse's own modules. */
// It names modules that are built later.
@SuppressWarnings("module")
module io.github.copse.domain {
    requires transitive io.github.copse.ports;

    exports io.github.copse.internal.base to
            io.github.copse,
            io.github.copse.cli,
            io.github.copse.estimators,
            io.github.copse.linalg.jvm,
            io.github.copse.spark;
    exports io.github.copse.internal.electrical.centrality to
            io.github.copse;
    exports io.github.copse.internal.electrical.judging to
            io.github.copse;
    exports io.github.copse.internal.electrical.potentials to
            io.github.copse,
            io.github.copse.estimators,
            io.github.copse.linalg.jvm;
    exports io.github.copse.internal.electrical.projection to
            io.github.copse,
            io.github.copse.estimators;
    exports io.github.copse.internal.electrical.sparsify to
            io.github.copse,
            io.github.copse.estimators;
    exports io.github.copse.internal.electrical.spectral to
            io.github.copse,
            io.github.copse.estimators;
    exports io.github.copse.internal.estimate to
            io.github.copse;
    exports io.github.copse.internal.factor to
            io.github.copse,
            io.github.copse.estimators;
    exports io.github.copse.internal.graph to
            io.github.copse,
            io.github.copse.estimators,
            io.github.copse.linalg.jvm;
    exports io.github.copse.internal.landscape to
            io.github.copse,
            io.github.copse.spark;
    exports io.github.copse.internal.landscape.front to
            io.github.copse;
    exports io.github.copse.internal.landscape.raster to
            io.github.copse.spark;
    exports io.github.copse.internal.law.conditioning to
            io.github.copse;
    exports io.github.copse.internal.law.count to
            io.github.copse;
    exports io.github.copse.internal.law.fit to
            io.github.copse;
    exports io.github.copse.internal.paper.recursion to
            io.github.copse;
    exports io.github.copse.internal.paper.resistance to
            io.github.copse;
    exports io.github.copse.internal.paper.schur to
            io.github.copse;
    exports io.github.copse.internal.partition to
            io.github.copse;
    exports io.github.copse.internal.sampling.plan to
            io.github.copse;
}
