package io.github.copse.internal.electrical.potentials;

import io.github.copse.error.ConvergenceException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.graph.Components;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The solution of a user's Laplacian system, with a proven bound on the error of every potential.
 *
 * <p>On each component, no potential and no drop is off by more than the tolerance times the range of the true
 * potentials. Before the potentials are rounded to doubles, the residual is within the tolerance too.
 */
public final class Potentials {
    /** Leaves room for the residual that rounding the potentials adds. */
    private static final double RESIDUAL_SHARE = 0.5;

    private final ScaledNetwork network;
    private final Components components;
    private final DrivingCurrents driving;
    private final Currents currents;
    private final double[] squaredCurrents;
    private final double tolerance;

    private double[] values = {};
    private int iterations;
    private boolean factored;

    private Potentials(Graph graph, double[] rightHandSide, double tolerance) {
        this.tolerance = tolerance;
        network = new ScaledNetwork(graph);
        components = network.components;
        driving = new DrivingCurrents(rightHandSide, components);
        currents = driving.addTo(network.noCurrents(tolerance));
        squaredCurrents = squaredNorms(currents);
    }

    /**
     * Solves by the back end's iteration, and by a factorisation where that fails.
     *
     * @throws InvalidInputException unless there is one finite current a vertex, they sum to zero on every component,
     *     and the tolerance is strictly between 0 and 1
     * @throws LimitExceededException if a potential is beyond the range of a double, or the currents' rounding decides it
     * @throws ConvergenceException if neither method proves the tolerance
     */
    public static Potentials solve(
            Graph graph,
            double[] rightHandSide,
            double tolerance,
            LaplacianSolver solver,
            Resources resources,
            RandomGenerator random) {
        IterativeRefinement.requireReachable(tolerance);
        DrivingCurrents.largestMagnitude(rightHandSide, graph.vertexCount());
        Potentials potentials = new Potentials(graph, rightHandSide, tolerance);
        try {
            potentials.findBy(IterativeRefinement.bySolver(potentials.network, solver, resources, random));
        } catch (ConvergenceException missed) {
            potentials.findByFactor(resources, missed);
        }
        return potentials;
    }

    /** Returns one potential a vertex, with mean zero on every component. The array is the caller's to keep. */
    public double[] values() {
        return values;
    }

    /** Returns the iterations behind the answer, which are none if it is {@link #factored}. */
    public int iterations() {
        return iterations;
    }

    /** Tells whether the iteration failed, so that the answer is a factorisation's. */
    public boolean factored() {
        return factored;
    }

    private void findBy(IterativeRefinement refinement) {
        Iterate iterate = new Iterate(network, currents.copy());
        iterations = refinement.refine(List.of(iterate), tolerance, () -> excess(iterate));
        requireDetermined(iterate.potentials());
        values = centredAndUnscaled(iterate.potentials());
    }

    private void requireDetermined(double[] potentials) {
        double[] ranges = ranges(potentials);
        double[] doubts = driving.doubts(network);
        for (int component = 0; component < ranges.length; component++) {
            if (doubts[component] > tolerance * ranges[component]) {
                throw driving.tooDoubtful(component);
            }
        }
    }

    private void findByFactor(Resources resources, ConvergenceException missed) {
        factored = true;
        try {
            findBy(IterativeRefinement.byFactor(network, resources));
        } catch (LimitExceededException tooLarge) {
            ConvergenceException neither = new ConvergenceException(
                    "the iteration failed (" + missed.problem() + "), and so did a factorisation (" + tooLarge.problem()
                            + ")",
                    Remedy.LARGER_TOLERANCE,
                    Remedy.MORE_HEAP);
            neither.addSuppressed(tooLarge);
            throw neither;
        }
    }

    /** The true range is at least the iterate's less its error. Taking off the mean rounds once more. */
    private double excess(Iterate iterate) {
        Iterate.Errors[] errors = iterate.errors();
        double[] ranges = ranges(iterate.potentials());
        double[] squaredResiduals = squaredNorms(iterate.residual());
        double excess = 0;
        for (int component = 0; component < errors.length; component++) {
            if (squaredCurrents[component] > 0) {
                double error = errors[component].drop() + iterate.rounding(component) + Math.ulp(ranges[component]);
                double residual = Math.sqrt(squaredResiduals[component] / squaredCurrents[component]);
                excess = Math.max(excess, (1 + tolerance) * error / ranges[component]);
                excess = Math.max(excess, residual / RESIDUAL_SHARE);
            }
        }
        return excess / tolerance;
    }

    private double[] ranges(double[] potentials) {
        int[] highest = components.bestVertices(vertex -> potentials[vertex]);
        int[] lowest = components.bestVertices(vertex -> -potentials[vertex]);
        double[] ranges = new double[highest.length];
        Arrays.setAll(ranges, component -> potentials[highest[component]] - potentials[lowest[component]]);
        return ranges;
    }

    private double[] squaredNorms(Currents sums) {
        double[] rounded = sums.rounded();
        double[] norms = new double[components.count()];
        for (int vertex = 0; vertex < rounded.length; vertex++) {
            norms[components.componentOf(vertex)] += rounded[vertex] * rounded[vertex];
        }
        return norms;
    }

    private double[] centredAndUnscaled(double[] potentials) {
        Currents totals = Currents.none(components.count());
        for (int vertex = 0; vertex < potentials.length; vertex++) {
            totals.inject(components.componentOf(vertex), potentials[vertex]);
        }
        double[] sums = totals.rounded();
        double[] ranges = ranges(potentials);
        double[] unscaled = new double[potentials.length];
        for (int vertex = 0; vertex < potentials.length; vertex++) {
            int component = components.componentOf(vertex);
            if (squaredCurrents[component] > 0) {
                int exponent = driving.exponentAt(vertex) - network.exponentAt(vertex);
                double centred = potentials[vertex] - sums[component] / components.size(component);
                unscaled[vertex] = Math.scalb(centred, exponent);
                requireHeld(unscaled[vertex], tolerance * ranges[component], exponent);
            }
        }
        return unscaled;
    }

    private static void requireHeld(double potential, double scaledError, int exponent) {
        if (Double.isInfinite(potential)) {
            throw new LimitExceededException(
                    "a potential is too large for a double: scale the currents down or the weights up");
        }
        if (Math.abs(potential) < Double.MIN_NORMAL && Math.scalb(scaledError / 8, exponent) == 0) {
            throw new LimitExceededException(
                    "the potentials are too small for a double: scale the currents up or the weights down");
        }
    }
}
