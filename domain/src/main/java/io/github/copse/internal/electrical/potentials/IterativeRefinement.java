package io.github.copse.internal.electrical.potentials;

import io.github.copse.error.ConvergenceException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.factor.Factor;
import io.github.copse.spi.LaplacianSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Corrects {@link Iterate}s until their proven errors are small enough. A sweep solves for the residual in each {@link
 * WeightWindow} in turn, so the spread of the weights costs time but no accuracy. The solver that proposes the
 * corrections is not trusted. Safe to share between threads.
 */
final class IterativeRefinement {
    /** Below this, rounding the answer would miss the tolerance. */
    private static final double FINEST_TOLERANCE = 1e-15;

    /** One pass of a solver is asked for at least two digits and at most ten. */
    private static final double COARSEST_PASS = 1e-2;

    private static final double FINEST_PASS = 1e-10;

    /** The bounds are typically this much above the error, and aiming for that saves a sweep. */
    private static final double EXPECTED_SLACK = 100;

    /** Work ends when so many sweeps in a row have not gained a digit. */
    private static final int PATIENCE = 4;

    /** A window's graph, its preconditioner and the scratch of building that. */
    private static final double BYTES_PER_EDGE = 160;

    private final List<WeightWindow> windows;
    private final List<Supplier<Corrector>> correctors = new ArrayList<>();

    /** Proposes potentials in one window, as {@link LaplacianSolver.Prepared#approximate} does. */
    private interface Corrector {
        double[][] propose(double[][] currents, double tolerance, IntConsumer iterations);
    }

    /** Where the windows' correctors would not fit the heap together, each is made anew when its turn comes. */
    private IterativeRefinement(List<WeightWindow> windows, Function<Graph, Corrector> maker, boolean keep) {
        this.windows = windows;
        for (WeightWindow window : windows) {
            if (keep || windows.size() == 1) {
                Corrector kept = maker.apply(window.graph());
                correctors.add(() -> kept);
            } else {
                correctors.add(() -> maker.apply(window.graph()));
            }
        }
    }

    static IterativeRefinement bySolver(
            ScaledNetwork network, LaplacianSolver solver, Resources resources, RandomGenerator random) {
        List<WeightWindow> windows = WeightWindow.covering(network);
        long seed = random.nextLong();
        boolean keep = BYTES_PER_EDGE * network.graph.edgeCount() * windows.size() < resources.memoryBytes() / 2.0;
        return new IterativeRefinement(
                windows, graph -> solver.prepare(graph, new Xoshiro(seed, 0))::approximate, keep);
    }

    static IterativeRefinement byFactor(ScaledNetwork network, Resources resources) {
        Function<Graph, Corrector> factoring = graph -> {
            Factor factor = Factor.of(graph, resources);
            return (currents, tolerance, iterations) ->
                    Arrays.stream(currents).map(factor::solve).toArray(double[][]::new);
        };
        return new IterativeRefinement(WeightWindow.covering(network), factoring, false);
    }

    /** Refuses a relative tolerance that is none, or that no double could meet. */
    static void requireReachable(double tolerance) {
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new InvalidInputException("the tolerance must be strictly between 0 and 1, not " + tolerance);
        }
        if (tolerance < FINEST_TOLERANCE) {
            throw new ConvergenceException(
                    "a double has too few digits for a relative error of " + tolerance, Remedy.LARGER_TOLERANCE);
        }
    }

    /**
     * Sweeps until {@code excess} is at most 1, and returns the iterations that the solver took.
     *
     * @param tolerance the relative error that is wanted
     * @param excess gives the largest ratio of an iterate's proven error to the error that it may have
     * @throws ConvergenceException if the sweeps stop helping before that
     */
    int refine(List<Iterate> iterates, double tolerance, DoubleSupplier excess) {
        AtomicInteger iterations = new AtomicInteger();
        double wanted = tolerance / EXPECTED_SLACK;
        double milestone = Double.POSITIVE_INFINITY;
        int idleSweeps = 0;
        while (true) {
            sweep(iterates, Math.max(FINEST_PASS, Math.min(COARSEST_PASS, wanted)), iterations::addAndGet);
            double reached = excess.getAsDouble();
            if (reached <= 1) {
                return iterations.get();
            }
            if (reached < milestone / 10) {
                milestone = reached;
                idleSweeps = 0;
            } else if (Double.isNaN(reached) || ++idleSweeps == PATIENCE) {
                throw new ConvergenceException(
                        "the relative error that can be proven stays at " + (float) (reached * tolerance) + ", and "
                                + tolerance + " was needed",
                        Remedy.LARGER_TOLERANCE);
            }
            wanted = 1 / reached / 4;
        }
    }

    private void sweep(List<Iterate> iterates, double tolerance, IntConsumer iterations) {
        for (int index = 0; index < windows.size(); index++) {
            WeightWindow window = windows.get(index);
            double[][] currents = iterates.stream()
                    .map(iterate -> window.restrict(iterate.residual()))
                    .toArray(double[][]::new);
            double[][] corrections = correctors.get(index).get().propose(currents, tolerance, iterations);
            for (int i = 0; i < corrections.length; i++) {
                iterates.get(i).add(window.extend(corrections[i]));
            }
        }
    }
}
