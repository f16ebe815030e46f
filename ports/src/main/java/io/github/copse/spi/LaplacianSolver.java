package io.github.copse.spi;

import io.github.copse.error.ConvergenceException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/** Solves {@code L·x = b} for a graph's Laplacian L. Implementations are thread-safe. */
public interface LaplacianSolver {
    /**
     * Does the work that depends on the graph alone. The graph may be disconnected.
     *
     * @throws LimitExceededException if the graph is too large for this solver
     */
    Prepared prepare(Graph graph, RandomGenerator random);

    /**
     * Returns the Laplacian divided by a preconditioner whose determinant is known, from which a tree count can be
     * estimated. The default returns nothing, which means that this solver has no such preconditioner.
     *
     * @throws LimitExceededException if the graph is too large for this solver
     */
    default Optional<Preconditioned> preconditioned(Graph graph, RandomGenerator random) {
        return Optional.empty();
    }

    /**
     * The matrix {@code C⁻¹·L·C⁻ᵀ}, where L is the Laplacian with one vertex of each component grounded, and {@code
     * C·Cᵀ} approximates L. It is symmetric, positive definite and near the identity. Its coordinates come in no
     * particular order. Safe to share between threads.
     */
    interface Preconditioned {
        /** Returns the number of rows, which is that of the vertices less that of the components. */
        int size();

        /** Returns the natural logarithm of the determinant of {@code C·Cᵀ}. */
        double logDeterminant();

        /** Returns the matrix times each vector, and leaves the vectors as they are. */
        double[][] multiply(double[][] vectors);
    }

    /** A solver for one graph, safe to share between threads. */
    interface Prepared {
        /**
         * Solves for several right-hand sides at once. Each has one value a vertex, and sums to zero on every
         * component.
         *
         * @param tolerance the largest {@code |b - L·x| / |b|} accepted
         * @throws InvalidInputException unless each right-hand side has one finite value a vertex
         * @throws ConvergenceException if the tolerance is missed
         */
        Solution solve(double[][] rightHandSides, double tolerance);

        /**
         * Returns potentials for each right-hand side, up to a constant on each component, for a caller that checks
         * their error itself. A solver should stop once it judges the error in the energy norm {@code sqrt(xᵀ·L·x)} to
         * be {@code tolerance} times the solution's. Unlike a residual, that can be reached when the weights are widely
         * spread. The default calls {@link #solve}.
         *
         * @throws ConvergenceException if the solver cannot get that far
         */
        default double[][] approximate(double[][] rightHandSides, double tolerance) {
            Solution solution = solve(rightHandSides, tolerance);
            double[][] potentials = new double[rightHandSides.length][];
            Arrays.setAll(potentials, solution::potentials);
            return potentials;
        }

        /**
         * Does {@link #approximate(double[][], double)}, and tells {@code iterations} how many the slowest right-hand
         * side took. The default tells nothing.
         */
        default double[][] approximate(double[][] rightHandSides, double tolerance, IntConsumer iterations) {
            return approximate(rightHandSides, tolerance);
        }
    }

    /** The potentials for each right-hand side. */
    final class Solution {
        private final double[][] potentials;
        private final int iterations;

        /** Takes over the arrays, one for each right-hand side. */
        public Solution(double[][] potentials, int iterations) {
            this.potentials = potentials;
            this.iterations = iterations;
        }

        /** Returns one value a vertex, with mean zero on every component. The array is the caller's to keep. */
        public double[] potentials(int rightHandSide) {
            return potentials[rightHandSide];
        }

        /** Returns the iterations that the slowest right-hand side took, or 0 for a direct method. */
        public int iterations() {
            return iterations;
        }
    }
}
