package io.github.copse.internal.electrical.spectral;

/** Bounds with {@code lowest·truth <= approximation <= highest·truth}. A lowest of 0 or less says nothing. */
public record SpectralRange(double lowest, double highest) {
    static final SpectralRange EQUAL = new SpectralRange(1, 1);
    static final SpectralRange UNBOUNDED = new SpectralRange(0, Double.POSITIVE_INFINITY);

    /** Returns the least ε that puts the range within {@code exp(±ε)}. */
    public double error() {
        return isBounded() ? Math.max(Math.log(highest), -Math.log(lowest)) : Double.POSITIVE_INFINITY;
    }

    /** Returns the factor on the approximation's weights that makes its error least. */
    public double centringFactor() {
        return isBounded() ? 1 / Math.sqrt(lowest * highest) : 1;
    }

    /** Returns the error that is left after {@link #centringFactor}. */
    public double centredError() {
        return times(centringFactor()).error();
    }

    double width() {
        return highest - lowest;
    }

    public SpectralRange times(double factor) {
        return new SpectralRange(lowest * factor, highest * factor);
    }

    SpectralRange widenedBy(double margin) {
        return new SpectralRange(lowest - margin, highest + margin);
    }

    /** Returns the range with truth and approximation exchanged. */
    SpectralRange inverse() {
        return isBounded() ? new SpectralRange(1 / highest, 1 / lowest) : UNBOUNDED;
    }

    private boolean isBounded() {
        return lowest > 0 && highest < Double.POSITIVE_INFINITY;
    }
}
