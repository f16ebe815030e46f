package io.github.copse.internal.estimate;

import io.github.copse.error.BackendUnavailableException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.estimate.LogQuadrature.Probe;
import io.github.copse.internal.factor.Factor;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.LaplacianSolver.Preconditioned;
import io.github.copse.spi.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * The log count by stochastic Lanczos quadrature. It is the log determinant of a preconditioner, which is known, plus
 * the trace of {@code B = log(A)} for the preconditioned Laplacian A, which is the mean of {@code gᵀ·B·g} over Gaussian
 * vectors g.
 *
 * <p>With F for B's Frobenius norm, the mean of N such probes is within {@code 2F·(√(x/N) + x/N)} of the trace, except
 * with probability {@code 2·exp(-x)} (Laurent and Massart). F² is the mean of {@code |B·g|²}, so the same probes bound
 * it from above. Probes are added until that bound is within the error.
 */
public final class LogCountEstimate {
    /** The graph twice over, its preconditioner, and the scratch of building that. */
    private static final double BYTES_PER_EDGE = 200;

    /** Three Lanczos vectors for each probe of a block, and the solver's own. */
    private static final double BLOCK_BYTES_PER_ROW = 6 * Checkpoint.BLOCK * Double.BYTES;

    /** The two tails of the trace, and the lower one of the norm. */
    private static final int EVENTS = 3;

    private final Preconditioned added;
    private final Preconditioned subtracted;
    private final double accuracy;
    private final long seed;
    private final Resources resources;
    private final int blocksAtOnce;
    private Probe sum = Probe.ZERO;
    private int blocks;

    /** A log count, and the number of probes that it rests on, which is 0 if it is exact. */
    public record Outcome(double log, int probes) {}

    private LogCountEstimate(
            WeightBands bands, double error, LaplacianSolver solver, Resources resources, RandomGenerator random) {
        double blockBytes = BLOCK_BYTES_PER_ROW * (bands.added().vertexCount() + 1);
        double sharedBytes = BYTES_PER_EDGE
                * ((double) bands.added().edgeCount() + bands.subtracted().edgeCount());
        resources.requireMemory(sharedBytes + blockBytes, "the estimate of the count", Remedy.SMALLER_GRAPH);
        double fitting = (resources.memoryBytes() - sharedBytes) / 2 / blockBytes;
        this.blocksAtOnce = (int) Math.max(1, Math.min(resources.workers().threads(), fitting));
        this.added = preconditioned(bands.added(), solver, random);
        this.subtracted = preconditioned(bands.subtracted(), solver, random);
        // This keeps what the iterations add to the norm, and to the trace, within a few percent of the error.
        this.accuracy = Math.min(error / 50, Math.sqrt(error) / 2);
        this.seed = random.nextLong();
        this.resources = resources;
    }

    /**
     * Returns the log of the weighted number of forests with one tree a component, within {@code error} except with
     * probability {@code delta}.
     */
    public static Outcome of(
            Graph graph,
            double error,
            double delta,
            LaplacianSolver solver,
            Resources resources,
            RandomGenerator random) {
        WeightBands bands = WeightBands.of(graph);
        double left = error - bands.error();
        // No number of probes makes up for what the bands have cost.
        if (left <= 0 && Effort.favoursFactor(Double.POSITIVE_INFINITY, graph, Remedy.LARGER_ERROR)) {
            return exact(graph, resources);
        }
        LogCountEstimate estimate = new LogCountEstimate(bands, left, solver, resources, random);
        for (Checkpoint at = Checkpoint.first(delta); at.samples() <= Effort.MAX_SAMPLES; at = at.next()) {
            estimate.probeUpTo(at.blocks());
            if (estimate.errorBound(at) <= left) {
                return new Outcome(bands.shift() + estimate.value(at), at.samples());
            }
            if (at.number() == 0 && Effort.favoursFactor(estimate.probesFor(left, at), graph, Remedy.LARGER_ERROR)) {
                return exact(graph, resources);
            }
        }
        throw Effort.tooMany(Remedy.LARGER_ERROR);
    }

    private static Outcome exact(Graph graph, Resources resources) {
        return new Outcome(Factor.logCount(graph, resources), 0);
    }

    private static Preconditioned preconditioned(Graph graph, LaplacianSolver solver, RandomGenerator random) {
        return solver.preconditioned(graph, random)
                .orElseThrow(() -> new BackendUnavailableException("this back end cannot estimate a count, since its"
                        + " solver offers no preconditioner: choose the back end jvm"));
    }

    private double value(Checkpoint at) {
        return added.logDeterminant() - subtracted.logDeterminant() + sum.form() / at.samples();
    }

    private double errorBound(Checkpoint at) {
        double rarity = at.rarity(EVENTS);
        double norm = (Math.sqrt(sum.square() / at.samples()) + 2 * accuracy) / Math.sqrt(at.lowestRatio(rarity));
        double share = rarity / at.samples();
        return 2 * norm * (Math.sqrt(share) + share) + 2 * accuracy * accuracy / LogQuadrature.ERROR_PER_RESIDUAL;
    }

    /** A forecast, on which no bound rests. */
    private double probesFor(double error, Checkpoint at) {
        return 4 * at.rarity(EVENTS) * sum.square() / at.samples() / error / error;
    }

    /** Sums are taken in the order of the blocks, so the number of threads does not change them. */
    private void probeUpTo(int wanted) {
        try (Progress.Task task = resources.progress().start("probing", wanted)) {
            task.advance(blocks);
            while (blocks < wanted) {
                Probe[] wave = new Probe[Math.min(blocksAtOnce, wanted - blocks)];
                resources.workers().forEach(wave.length, i -> {
                    RandomGenerator random = new Xoshiro(seed, (long) blocks + i);
                    wave[i] = probeBlock(added, random)
                            .plus(probeBlock(subtracted, random).negated());
                    task.advance(1);
                });
                sum = Stream.of(wave).reduce(sum, Probe::plus);
                blocks += wave.length;
            }
        }
    }

    private Probe probeBlock(Preconditioned matrix, RandomGenerator random) {
        if (matrix.size() == 0) {
            return Probe.ZERO;
        }
        List<LogQuadrature> block = Stream.generate(() -> new LogQuadrature(matrix.size(), random))
                .limit(Checkpoint.BLOCK)
                .toList();
        List<LogQuadrature> open = new ArrayList<>(block);
        while (!open.isEmpty()) {
            Cancellation.check();
            double[][] products =
                    matrix.multiply(open.stream().map(LogQuadrature::direction).toArray(double[][]::new));
            for (int i = 0; i < products.length; i++) {
                open.get(i).advance(products[i]);
            }
            open.removeIf(probe -> probe.error() <= accuracy);
        }
        return block.stream().map(LogQuadrature::result).reduce(Probe.ZERO, Probe::plus);
    }
}
