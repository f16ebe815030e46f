package io.github.copse.compare;

import io.github.copse.Approximations;
import io.github.copse.Copse;
import io.github.copse.ResistanceMethod;
import io.github.copse.Settings;
import io.github.copse.config.internal.Installed;
import io.github.copse.error.ConvergenceException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.electrical.judging.ErrorCurve;
import io.github.copse.internal.electrical.judging.TrueResistances;
import io.github.copse.internal.electrical.judging.TrueScores;
import io.github.copse.internal.electrical.sparsify.MergedEdges;
import io.github.copse.internal.electrical.spectral.SpectralError;
import io.github.copse.internal.graph.Components;
import io.github.copse.spi.Backend;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Sets the work, and measures its results without asking the estimator how well it did. */
final class Judge {
    private static final double DEFAULT_EPSILON = 0.5;

    private static final int TRUTH_STREAM = 0;
    private static final int WORK_STREAM = 1;
    private static final int MEASURING_STREAM = 2;
    private static final int VERTEX_STREAM = 3;

    private static final int MOST_KEPT = 1000;
    private static final int MOST_PAIRS = 64;

    private final Graph graph;
    private final Settings settings;
    private final long seed;
    private final int rank;
    private final LaplacianSolver solver;
    private final Resources resources;
    private final TrueScores truth;
    private final int[] kept;
    private @Nullable TrueResistances resistances;

    Judge(Graph graph, Settings settings, long seed) {
        this.graph = graph;
        this.settings = settings;
        this.seed = seed;
        rank = graph.vertexCount() - Components.of(graph).count();
        Backend backend = Installed.backends().named(settings.backend());
        solver = backend.solver();
        long heap = Runtime.getRuntime().maxMemory();
        resources = new Resources(backend.denseKernel(), Workers.serial(), Progress.none(), heap);
        truth = TrueScores.of(graph, solver, resources, stream(TRUTH_STREAM));
        kept = stream(VERTEX_STREAM)
                .ints(0, graph.vertexCount())
                .distinct()
                .limit(Math.max(2, Math.min(MOST_KEPT, graph.vertexCount() / 2)))
                .toArray();
    }

    Trial trialOf(Copse copse) {
        Approximations work = copse.approximations();
        Timed<Bounds> bounds = Timed.fastestOf(() -> work.leverageBounds(graph, stream(WORK_STREAM)))
                .map(values -> new Bounds(values, truth, rank));
        Timed<Trial.Thinning> thinning = Timed.fastestOf(() -> work.sparsify(graph, epsilon(), stream(WORK_STREAM)))
                .map(result -> measure(result.value()));
        Settings pair = copse.settings();
        try {
            return new Trial(pair.backend(), pair.estimator(), bounds, thinning, schurTrialOf(work), null);
        } catch (LimitExceededException | ConvergenceException failure) {
            return new Trial(pair.backend(), pair.estimator(), bounds, thinning, null, failure.getMessage());
        }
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

    int keptVertices() {
        return kept.length;
    }

    int pairCount() {
        return Math.min(kept.length / 2, MOST_PAIRS);
    }

    private SchurTrial schurTrialOf(Approximations work) {
        TrueResistances known = trueResistances();
        VertexPairs pairs = known.pairs();
        return new SchurTrial(
                Timed.fastestOf(() -> work.schurComplement(graph, kept, epsilon(), stream(WORK_STREAM)))
                        .map(result -> measureComplement(result.value())),
                Timed.fastestOf(() ->
                                work.resistances(graph, pairs, ResistanceMethod.SCHUR, epsilon(), stream(WORK_STREAM)))
                        .map(result -> known.worstError(result.value())));
    }

    /** Found on first use, so that a failure costs only the figures that need them. */
    private TrueResistances trueResistances() {
        if (resistances == null) {
            int[] paired = Arrays.copyOf(kept, 2 * pairCount());
            resistances = TrueResistances.of(graph, paired, solver, resources, stream(TRUTH_STREAM));
        }
        return resistances;
    }

    private Trial.Thinning measureComplement(Graph complement) {
        double error = SpectralError.measureSchur(
                graph, kept, complement, settings.delta(), solver, resources.kernel(), stream(MEASURING_STREAM));
        return new Trial.Thinning(complement.edgeCount(), error);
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
