package io.github.copse.internal.electrical.spectral;

import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.function.DoublePredicate;

/** A symmetric tridiagonal matrix, kept for its extreme eigenvalues. */
final class Tridiagonal {
    /** Squares below this are far under every rounding margin, and dividing by them could overflow. */
    private static final double NEGLIGIBLE = 1e-200;

    private static final int BISECTIONS = 46;

    private final double[] diagonal;
    /** Entry i lies between rows i - 1 and i, and entry 0 is zero. */
    private final double[] couplings;

    Tridiagonal(double[] diagonal, double[] couplings) {
        this.diagonal = diagonal;
        this.couplings = couplings;
    }

    /** Reduces a symmetric matrix by Householder reflections, and destroys it. */
    static Tridiagonal similarTo(double[][] matrix) {
        int n = matrix.length;
        double[] diagonal = new double[n];
        double[] couplings = new double[n];
        double[] scratch = new double[n];
        for (int row = n - 1; row >= 0; row--) {
            Cancellation.check();
            diagonal[row] = matrix[row][row];
            couplings[row] = reflectAway(matrix, row, scratch);
        }
        return new Tridiagonal(diagonal, couplings);
    }

    /** Encloses the eigenvalues, by bisection from Gershgorin's bounds. */
    SpectralRange eigenvalueRange() {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < diagonal.length; row++) {
            double radius = Math.abs(couplings[row]) + (row + 1 < diagonal.length ? Math.abs(couplings[row + 1]) : 0);
            low = Math.min(low, diagonal[row] - radius);
            high = Math.max(high, diagonal[row] + radius);
        }
        return new SpectralRange(
                approach(low, high, shift -> isDefinite(shift, 1)),
                approach(high, low, shift -> isDefinite(shift, -1)));
    }

    /**
     * Returns where the characteristic polynomial, which grows steadily on either side of the eigenvalues, reaches
     * {@code exp(logSize)} in size. Each of its factors is at least the distance to them, which bounds the search.
     */
    SpectralRange rangeUpTo(double logSize) {
        SpectralRange seen = eigenvalueRange();
        double reach = Math.exp(logSize / diagonal.length);
        return new SpectralRange(
                approach(seen.lowest() - reach, seen.lowest(), shift -> logDeterminant(shift) >= logSize),
                approach(seen.highest() + reach, seen.highest(), shift -> logDeterminant(shift) >= logSize));
    }

    /** Moves a bound towards the spectrum for as long as it stays outside. */
    private static double approach(double from, double towards, DoublePredicate isOutside) {
        double outside = from;
        double inside = towards;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (outside + inside) / 2;
            if (isOutside.test(middle)) {
                outside = middle;
            } else {
                inside = middle;
            }
        }
        return outside;
    }

    /** The shift lies outside the spectrum, so no pivot is zero. */
    private double logDeterminant(double shift) {
        double pivot = 1;
        double sum = 0;
        for (int row = 0; row < diagonal.length; row++) {
            pivot = diagonal[row] - shift - couplings[row] * couplings[row] / pivot;
            sum += StrictMath.log(Math.abs(pivot));
        }
        return sum;
    }

    /** Tells whether the shift lies below the spectrum (side 1) or above it (side -1). */
    private boolean isDefinite(double shift, int side) {
        double pivot = 1;
        for (int row = 0; row < diagonal.length && pivot > 0; row++) {
            pivot = side * (diagonal[row] - shift) - couplings[row] * couplings[row] / pivot;
        }
        return pivot > 0;
    }

    /** Reflects the leading block so that row {@code size} meets only its last row, and returns that entry. */
    private static double reflectAway(double[][] matrix, int size, double[] image) {
        double[] normal = matrix[size];
        double squaredNorm = Rows.dot(normal, normal, size);
        if (squaredNorm < NEGLIGIBLE) {
            return 0;
        }
        double coupling = -Math.copySign(Math.sqrt(squaredNorm), normal[size - 1]);
        double halfSquare = squaredNorm - coupling * normal[size - 1];
        normal[size - 1] -= coupling;
        Arrays.fill(image, 0);
        for (int row = 0; row < size; row++) {
            Rows.addMultiple(image, normal[row] / halfSquare, matrix[row], size);
        }
        Rows.addMultiple(image, -Rows.dot(normal, image, size) / (2 * halfSquare), normal, size);
        for (int row = 0; row < size; row++) {
            Rows.addMultiple(matrix[row], -normal[row], image, size);
            Rows.addMultiple(matrix[row], -image[row], normal, size);
        }
        return coupling;
    }
}
