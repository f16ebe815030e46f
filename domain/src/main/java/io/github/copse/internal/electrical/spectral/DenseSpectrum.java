package io.github.copse.internal.electrical.spectral;

import io.github.copse.graph.Graph;
import io.github.copse.spi.Cancellation;

/** The extreme eigenvalues of one Laplacian relative to another, in O(n³) time and for weights of any range. */
final class DenseSpectrum {
    /** Each step is backward stable to a few roundings a row, relative to the traces. */
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    private DenseSpectrum() {}

    /** The graphs have the same components, and at least one edge. */
    static SpectralRange range(Graph truth, Graph approximation) {
        ForestBasis basis = new ForestBasis(truth);
        double[][] factor = basis.laplacian(truth);
        double[][] relative = basis.laplacian(approximation);
        double truthTrace = trace(factor);
        double approximationTrace = trace(relative);
        factorInPlace(factor);
        solveInPlace(factor, relative);
        transposeInPlace(relative);
        solveInPlace(factor, relative);
        SpectralRange range = Tridiagonal.similarTo(relative).eigenvalueRange();
        return range.widenedBy(ROUNDING * truth.vertexCount() * (approximationTrace + range.highest() * truthTrace));
    }

    /** Leaves the Cholesky factor in the lower triangle. Every pivot is about 1 or more. */
    private static void factorInPlace(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            Cancellation.check();
            double[] row = matrix[i];
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - Rows.dot(row, matrix[j], j)) / matrix[j][j];
            }
            row[i] = Math.sqrt(row[i] - Rows.dot(row, row, i));
        }
    }

    private static void solveInPlace(double[][] lower, double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            Cancellation.check();
            for (int j = 0; j < i; j++) {
                Rows.addMultiple(matrix[i], -lower[i][j], matrix[j], matrix.length);
            }
            Rows.scale(matrix[i], 1 / lower[i][i]);
        }
    }

    private static void transposeInPlace(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                double below = matrix[i][j];
                matrix[i][j] = matrix[j][i];
                matrix[j][i] = below;
            }
        }
    }

    private static double trace(double[][] matrix) {
        double trace = 0;
        for (int i = 0; i < matrix.length; i++) {
            trace += matrix[i][i];
        }
        return trace;
    }
}
