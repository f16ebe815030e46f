package io.github.copse.compare;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one back end did with one estimator. Immutable. */
public final class Trial {
    private final String backend;
    private final String estimator;
    private final Timed<Bounds> bounds;
    private final Timed<Thinning> thinning;
    private final @Nullable SchurTrial schur;
    private final @Nullable String schurProblem;

    /** A stand-in's size and its measured error. */
    record Thinning(int edges, double error) {}

    Trial(
            String backend,
            String estimator,
            Timed<Bounds> bounds,
            Timed<Thinning> thinning,
            @Nullable SchurTrial schur,
            @Nullable String schurProblem) {
        this.backend = backend;
        this.estimator = estimator;
        this.bounds = bounds;
        this.thinning = thinning;
        this.schur = schur;
        this.schurProblem = schurProblem;
    }

    /** Returns the back end's name. */
    public String backend() {
        return backend;
    }

    /** Returns the estimator's name. */
    public String estimator() {
        return estimator;
    }

    /** Returns the time to bound the leverage scores. Short work is repeated, and its fastest run counts. */
    public Duration leverageTime() {
        return bounds.time();
    }

    /** Returns the sum of the bounds. */
    public double boundSum() {
        return bounds.value().sum();
    }

    /** Returns the sum of the bounds over the sum of the true scores, which is 1 at best. */
    public double tightness() {
        return bounds.value().tightness();
    }

    /**
     * Returns the least ratio of a bound to its true score, which is below 1 if a bound has failed. It covers every edge
     * where a factorisation is affordable, and otherwise 128 random ones.
     */
    public double leastRatio() {
        return bounds.value().leastRatio();
    }

    /** Returns the time to sparsify, taken as {@link #leverageTime} is. */
    public Duration sparsifyTime() {
        return thinning.time();
    }

    /** Returns the number of edges that the sparsifier left. */
    public int sparsifierEdges() {
        return thinning.value().edges();
    }

    /** Returns the sparsifier's spectral error, measured afresh: an upper bound, and 0 if nothing was changed. */
    public double measuredError() {
        return thinning.value().error();
    }

    /** Returns how ApproxSchur and EstimateReff did, unless there is a {@link #schurProblem}. */
    public Optional<SchurTrial> schur() {
        return Optional.ofNullable(schur);
    }

    /** Returns in one line why those procedures failed, if they did: they need more memory than the other work. */
    public Optional<String> schurProblem() {
        return Optional.ofNullable(schurProblem);
    }

    Bounds bounds() {
        return bounds.value();
    }
}
