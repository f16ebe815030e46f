package io.github.copse.internal.electrical.potentials;

import io.github.copse.error.ConvergenceException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Components;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Solves a user's Laplacian system, and takes neither the right-hand side nor the back end's answer on trust. */
public final class Potentials {
    /** How far from zero a component's sum may be, relative to its magnitudes: room for values cut to 12 digits. */
    private static final double IMBALANCE = 1e-11;

    /** Leaves room for the imbalance, and for a residual that is summed in another order than the solver's. */
    private static final double SOLVER_SHARE = 0.9;

    private Potentials() {}

    /**
     * Returns potentials x with {@code |b - L·x| <= tolerance·|b|} and mean zero on every component.
     *
     * @throws InvalidInputException unless b has one finite value a vertex and sums to zero on every component, and
     *     the tolerance is strictly between 0 and 1
     * @throws ConvergenceException if the tolerance is missed
     */
    public static LaplacianSolver.Solution solve(
            Graph graph, double[] rightHandSide, double tolerance, LaplacianSolver solver, RandomGenerator random) {
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new InvalidInputException("the tolerance must be strictly between 0 and 1, not " + tolerance);
        }
        double unit = Math.scalb(1.0, Math.getExponent(largestMagnitude(rightHandSide, graph.vertexCount())));
        double[][] balanced = {balance(rightHandSide, unit, Components.of(graph))};
        LaplacianSolver.Solution solution = solver.prepare(graph, random).solve(balanced, SOLVER_SHARE * tolerance);
        double residual = relativeResidual(graph, rightHandSide, unit, solution.potentials(0));
        if (!(residual <= tolerance)) {
            throw missed(residual, tolerance, solution.iterations());
        }
        return solution;
    }

    /** Returns the failure that a solver reports when its residual stays above the tolerance. */
    public static ConvergenceException missed(double residual, double tolerance, int iterations) {
        return new ConvergenceException("the solver's relative residual is " + (float) residual + " after " + iterations
                + " iterations, and " + (float) tolerance + " was needed. Potentials have 16 digits, so widely spread"
                + " weights limit it: raise the tolerance");
    }

    /** Returns the largest magnitude in a right-hand side, having checked that it has one finite value a vertex. */
    public static double largestMagnitude(double[] rightHandSide, int vertexCount) {
        if (rightHandSide.length != vertexCount) {
            throw new InvalidInputException(
                    "the right-hand side has " + rightHandSide.length + " values for " + vertexCount + " vertices");
        }
        double largest = 0;
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            if (!Double.isFinite(rightHandSide[vertex])) {
                throw new InvalidInputException("the right-hand side is " + rightHandSide[vertex] + " at vertex "
                        + vertex + ", but it must be finite");
            }
            largest = Math.max(largest, Math.abs(rightHandSide[vertex]));
        }
        return largest;
    }

    /** Refuses a real imbalance, and spreads one of rounding over its component. */
    private static double[] balance(double[] values, double unit, Components components) {
        double[] sums = new double[components.count()];
        double[] magnitudes = new double[components.count()];
        for (int vertex = 0; vertex < values.length; vertex++) {
            sums[components.componentOf(vertex)] += values[vertex] / unit;
            magnitudes[components.componentOf(vertex)] += Math.abs(values[vertex] / unit);
        }
        double[] balanced = new double[values.length];
        for (int vertex = 0; vertex < values.length; vertex++) {
            int component = components.componentOf(vertex);
            int size = components.size(component);
            if (Math.abs(sums[component]) > Math.max(IMBALANCE, size * Math.ulp(1.0)) * magnitudes[component]) {
                throw new InvalidInputException("the right-hand side must sum to zero on every component, but sums to "
                        + sums[component] * unit + " on the component of vertex " + vertex + ", whose size is " + size);
            }
            balanced[vertex] = values[vertex] - sums[component] / size * unit;
        }
        return balanced;
    }

    private static double relativeResidual(Graph graph, double[] rightHandSide, double unit, double[] potentials) {
        double[] residual =
                Arrays.stream(rightHandSide).map(value -> value / unit).toArray();
        double before = norm(residual);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = graph.source(edge);
            int v = graph.target(edge);
            double current = graph.weight(edge) * (potentials[u] - potentials[v]) / unit;
            residual[u] -= current;
            residual[v] += current;
        }
        double after = norm(residual);
        return after == 0 ? 0 : after / before;
    }

    private static double norm(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(value -> value * value).sum());
    }
}
