package io.github.copse.internal.estimate;

import io.github.copse.error.ConvergenceException;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Lanczos steps towards {@code log(A)·g}, for a positive definite A and one Gaussian vector g. The caller multiplies.
 *
 * <p>The logarithm is an integral of shifted inverses, {@code log λ = ∫ 1/(1 + t) − 1/(λ + t) dt}, and the steps are
 * those of conjugate gradients for all shifts at once. With r for the unshifted residual, θ for the least Ritz value and
 * λ for the least eigenvalue, the residual at shift t is at most {@code |r|·θ/(θ + t)}. Integrating puts the error of
 * {@code log(A)·g} below {@code c·|r|}, and that of {@code gᵀ·log(A)·g} below {@code c·|r|²}, for {@code c = 1 +
 * ln(θ/λ)}.
 */
final class LogQuadrature {
    /** Stands for c. It allows a condition number of 1e32, far beyond what an iteration in doubles survives. */
    static final double ERROR_PER_RESIDUAL = 75;

    private static final int MAX_STEPS = 1000;

    /** The trapezoidal rule over ln t, with this step and reach, is good to rounding. */
    private static final double STEP = 0.5;

    private static final int STEPS_EACH_WAY = 90;

    private final double[] diagonal = new double[MAX_STEPS];
    /** Entry i lies between rows i - 1 and i of the tridiagonal matrix T, and entry 0 is zero. */
    private final double[] couplings = new double[MAX_STEPS + 1];

    private final double length;
    private double[] previous;
    private double[] current;
    private int steps;
    private double pivot = 1;
    private double residual;

    LogQuadrature(int size, RandomGenerator random) {
        previous = new double[size];
        current = new double[size];
        Arrays.setAll(current, row -> random.nextGaussian());
        length = normalise(current);
        residual = length;
    }

    /** Bounds the error of {@code log(A)·g}. */
    double error() {
        return ERROR_PER_RESIDUAL * residual;
    }

    /** The vector to multiply by A next. */
    double[] direction() {
        return current;
    }

    /** Takes over the product of A and {@link #direction}. */
    void advance(double[] product) {
        addMultiple(product, -couplings[steps], previous);
        diagonal[steps] = dot(product, current);
        addMultiple(product, -diagonal[steps], current);
        pivot = diagonal[steps] - couplings[steps] * couplings[steps] / pivot;
        if (!(pivot > 0) || steps == MAX_STEPS - 1) {
            throw new ConvergenceException("the iteration behind the estimated count failed after " + steps + " steps");
        }
        couplings[++steps] = normalise(product);
        residual *= couplings[steps] / pivot;
        previous = current;
        current = product;
    }

    /** The estimates of {@code gᵀ·log(A)·g} and {@code |log(A)·g|²}. */
    Probe result() {
        double[] logarithm = new double[steps];
        for (int node = -STEPS_EACH_WAY; node <= STEPS_EACH_WAY; node++) {
            double shift = Math.exp(STEP * node);
            double[] difference = firstColumnOfInverse(shift);
            difference[0] -= 1 / (1 + shift);
            addMultiple(logarithm, -STEP * shift, difference);
        }
        return new Probe(length * length * logarithm[0], length * length * dot(logarithm, logarithm));
    }

    /** Of {@code T + shift}, by eliminating from the last row up. */
    private double[] firstColumnOfInverse(double shift) {
        double[] column = new double[steps];
        for (int row = steps - 1; row >= 0; row--) {
            double below = row == steps - 1 ? 0 : couplings[row + 1] * couplings[row + 1] * column[row + 1];
            column[row] = 1 / (diagonal[row] + shift - below);
        }
        for (int row = 1; row < steps; row++) {
            column[row] *= -couplings[row] * column[row - 1];
        }
        return column;
    }

    /** Returns the old length. A zero vector stays as it is. */
    private static double normalise(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        double factor = length == 0 ? 0 : 1 / length;
        Arrays.setAll(vector, row -> factor * vector[row]);
        return length;
    }

    private static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int row = 0; row < x.length; row++) {
            sum += x[row] * y[row];
        }
        return sum;
    }

    private static void addMultiple(double[] target, double factor, double[] source) {
        for (int row = 0; row < target.length; row++) {
            target[row] += factor * source[row];
        }
    }

    /** A quadratic form whose mean is a trace, and a squared length whose mean is the squared Frobenius norm. */
    record Probe(double form, double square) {
        static final Probe ZERO = new Probe(0, 0);

        Probe plus(Probe other) {
            return new Probe(form + other.form, square + other.square);
        }

        Probe negated() {
            return new Probe(-form, square);
        }
    }
}
