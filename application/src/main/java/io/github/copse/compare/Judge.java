package io.github.copse.compare;

import io.github.copse.Approximations;
import io.github.copse.Copse;
import io.github.copse.Settings;
import io.github.copse.config.internal.Installed;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.electrical.judging.ErrorCurve;
import io.github.copse.internal.electrical.judging.TrueScores;
import io.github.copse.internal.electrical.sparsify.MergedEdges;
import io.github.copse.internal.electrical.spectral.SpectralError;
import io.github.copse.internal.graph.Components;
import io.github.copse.spi.Backend;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.Progress;
import java.util.List;
import java.util.random.RandomGenerator;

/** Sets the work, and measures its results without asking the estimator how well it did. */
final class Judge {
    private static final double DEFAULT_EPSILON = 0.5;

    private static final int TRUTH_STREAM = 0;
    private static final int WORK_STREAM = 1;
    private static final int MEASURING_STREAM = 2;

    private final Graph graph;
    private final Settings settings;
    private final long seed;
    private final int rank;
    private final LaplacianSolver solver;
    private final TrueScores truth;

    Judge(Graph graph, Settings settings, long seed) {
        this.graph = graph;
        this.settings = settings;
        this.seed = seed;
        rank = graph.vertexCount() - Components.of(graph).count();
        Backend backend = Installed.backends().named(settings.backend());
        solver = backend.solver();
        long heap = Runtime.getRuntime().maxMemory();
        Resources resources = new Resources(backend.denseKernel(), Workers.serial(), Progress.none(), heap);
        truth = TrueScores.of(graph, solver, resources, stream(TRUTH_STREAM));
    }

    Trial trialOf(Copse copse) {
        Approximations work = copse.approximations();
        Timed<Bounds> bounds = Timed.fastestOf(() -> work.leverageBounds(graph, stream(WORK_STREAM)))
                .map(values -> new Bounds(values, truth, rank));
        Timed<Trial.Thinning> thinning = Timed.fastestOf(() -> work.sparsify(graph, epsilon(), stream(WORK_STREAM)))
                .map(result -> measure(result.value()));
        return new Trial(copse.settings().backend(), copse.settings().estimator(), bounds, thinning);
    }

    List<ErrorCurve.Point> errorCurve(Bounds bounds) {
        return ErrorCurve.of(graph, bounds.values(), settings.delta(), solver, stream(MEASURING_STREAM));
    }

    Graph graph() {
        return graph;
    }

    Settings settings() {
        return settings;
    }

    double epsilon() {
        return settings.epsilon().orElse(DEFAULT_EPSILON);
    }

    int rank() {
        return rank;
    }

    int checkedEdges() {
        return truth.size();
    }

    private Trial.Thinning measure(Graph sparse) {
        double error = sparse.equals(MergedEdges.of(graph).graph())
                ? 0
                : SpectralError.measure(graph, sparse, settings.delta(), solver, stream(MEASURING_STREAM));
        return new Trial.Thinning(sparse.edgeCount(), error);
    }

    private RandomGenerator stream(int number) {
        return new Xoshiro(seed, number);
    }
}
