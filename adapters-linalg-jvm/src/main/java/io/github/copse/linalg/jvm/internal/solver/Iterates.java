package io.github.copse.linalg.jvm.internal.solver;

/**
 * The vectors of one run of conjugate gradients, in a back end's own form: the potentials x, which start at 0, the
 * residual r and the direction p. Each holds a few right-hand sides, called lanes; in an array, position {@code i} of a
 * lane is at {@code i * lanes + lane}. Scalars come and go as arrays, with one value a lane.
 */
public interface Iterates {
    /** Returns rᵀ·r. */
    double[] squaredResiduals();

    /** Sets p to M⁺·r for the preconditioner M, and returns rᵀ·M⁺·r. */
    double[] startDirection();

    /** Forms L·p for {@link #advance}, and returns pᵀ·L·p. */
    double[] curvatures();

    /** Moves x along p and r along −L·p, and returns the new rᵀ·r. */
    double[] advance(double[] steps);

    /** Forms M⁺·r after {@link #advance} and for {@link #turn}, and returns rᵀ·M⁺·r. */
    double[] precondition();

    /** Sets p to M⁺·r and a share of the old p. */
    void turn(double[] carried);

    /** Returns x, in an array that the next call may change. */
    double[] potentials();

    /** Sets x, and r to {@code rightHandSides − L·x}. */
    void moveTo(double[] potentials, double[] rightHandSides);
}
