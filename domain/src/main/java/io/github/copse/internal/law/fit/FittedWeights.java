package io.github.copse.internal.law.fit;

/** The outcome of a fit. */
public final class FittedWeights {
    private final double[] weights;
    private final int iterations;

    FittedWeights(double[] weights, int iterations) {
        this.weights = weights;
        this.iterations = iterations;
    }

    /** Returns a finite weight for each edge, which is 0 exactly where the target is. */
    public double[] weights() {
        return weights.clone();
    }

    /** Returns the number of Newton steps taken. */
    public int iterations() {
        return iterations;
    }
}
