package io.github.copse.internal.paper.recursion;

/** An interval that holds an edge's leverage score. */
record Bracket(double low, double high) {

    /** The leverage of an edge whose ends the rest of the graph joins with the given conductance. */
    static Bracket exactly(double weight, double restConductance) {
        double leverage = weight / (weight + restConductance);
        return new Bracket(leverage, leverage);
    }

    /**
     * Allows for a spectral error in the rest of the graph. The edge itself is never approximated, so the error moves
     * its odds by a factor of at most {@code exp(±error)}, and a bridge stays certain.
     */
    Bracket widenedBy(double error) {
        return error == 0 ? this : new Bracket(scaleOdds(low, Math.exp(-error)), scaleOdds(high, Math.exp(error)));
    }

    /** The paper's IsGood: tells whether every score in the interval lies on the same side of {@code r}. */
    boolean isGood(double r) {
        return r < low || r >= high;
    }

    private static double scaleOdds(double probability, double factor) {
        return probability * factor / (probability * factor + (1 - probability));
    }
}
