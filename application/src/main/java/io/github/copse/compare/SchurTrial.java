package io.github.copse.compare;

import java.time.Duration;

/**
 * How the paper's two procedures did on one back end with one estimator. Every Schur complement in them was sampled,
 * whatever that cost, so that the estimator had its say. Immutable.
 */
public final class SchurTrial {
    private final Timed<Trial.Thinning> complement;
    private final Timed<Double> resistances;

    SchurTrial(Timed<Trial.Thinning> complement, Timed<Double> resistances) {
        this.complement = complement;
        this.resistances = resistances;
    }

    /** Returns the time of ApproxSchur onto a random half of the vertices, or 1,000 if that is fewer. */
    public Duration schurTime() {
        return complement.time();
    }

    /** Returns the number of edges in its result. */
    public int schurEdges() {
        return complement.value().edges();
    }

    /** Returns an upper bound on that result's spectral error, measured afresh. */
    public double schurError() {
        return complement.value().error();
    }

    /** Returns the time of EstimateReff, on up to 64 random pairs of the same vertices. */
    public Duration resistanceTime() {
        return resistances.time();
    }

    /** Returns the least ε that puts each of its estimates within {@code exp(±ε)} of the true resistance. */
    public double resistanceError() {
        return resistances.value();
    }
}
