package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.error.ConvergenceException;
import io.github.copse.error.Remedy;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/** One run on a back end's vectors. Each lane has its own step lengths, and rests once it is done. */
final class ConjugateGradients {
    private static final int MAX_ITERATIONS = 1000;

    /** A fall in energy beyond which further steps cannot change a double. */
    private static final double EXHAUSTED = 1e-80;

    private final Group group;
    private final Iterates iterates;
    private int iterations;

    ConjugateGradients(Group group, Iterates iterates) {
        this.group = group;
        this.iterates = iterates;
    }

    int iterations() {
        return iterations;
    }

    /** Iterates until the preconditioner's estimate of the energy-norm error has fallen by {@code tolerance}. */
    void reduceEnergy(double tolerance) {
        iterate(new double[group.lanes()], Math.max(EXHAUSTED, tolerance * tolerance));
        if (iterations == MAX_ITERATIONS) {
            throw new ConvergenceException("the solver did not reach a relative error of " + (float) tolerance + " in "
                    + MAX_ITERATIONS + " iterations");
        }
    }

    /** The updated residual drifts from the true one, so this goes on from the true one for as long as that helps. */
    void reduceResidual(double tolerance) {
        double[] initial = iterates.squaredResiduals();
        double[] targets =
                Arrays.stream(initial).map(norm -> norm * tolerance * tolerance).toArray();
        double reached = Double.POSITIVE_INFINITY;
        while (reached > tolerance) {
            iterate(targets, EXHAUSTED);
            double[] potentials = iterates.potentials();
            group.centre(potentials);
            iterates.moveTo(potentials, group.load());
            double before = reached;
            reached = worstResidual(initial);
            if (!(reached <= tolerance || reached < before / 2)) {
                throw new ConvergenceException(
                        "the solver's relative residual is " + (float) reached + " after " + iterations
                                + " iterations, and " + (float) tolerance + " was needed",
                        Remedy.LARGER_TOLERANCE);
            }
        }
    }

    /** Runs each lane until its squared residual meets its target, or its energy has fallen by the given factor. */
    private void iterate(double[] targets, double energyFall) {
        double[] norms = iterates.squaredResiduals();
        double[] energies = iterates.startDirection();
        double[] floors =
                Arrays.stream(energies).map(energy -> energy * energyFall).toArray();
        boolean[] active = new boolean[group.lanes()];
        Arrays.fill(active, true);
        while (keepAbove(active, norms, targets)
                && keepAbove(active, energies, floors)
                && iterations < MAX_ITERATIONS) {
            Cancellation.check();
            iterations++;
            norms = iterates.advance(quotients(energies, iterates.curvatures(), active));
            if (keepAbove(active, norms, targets)) {
                double[] previous = energies;
                energies = iterates.precondition();
                iterates.turn(quotients(energies, previous, active));
            }
        }
    }

    /** Returns the largest residual, relative to its lane's first. */
    private double worstResidual(double[] initialSquaredNorms) {
        double[] norms = iterates.squaredResiduals();
        double worst = 0;
        for (int lane = 0; lane < norms.length; lane++) {
            worst = Math.max(worst, norms[lane] == 0 ? 0 : norms[lane] / initialSquaredNorms[lane]);
        }
        return Math.sqrt(worst);
    }

    /** Retires the lanes whose values are down to their limits, and tells whether any is left. */
    private static boolean keepAbove(boolean[] active, double[] values, double[] limits) {
        boolean any = false;
        for (int lane = 0; lane < active.length; lane++) {
            active[lane] &= values[lane] > limits[lane];
            any |= active[lane];
        }
        return any;
    }

    private static double[] quotients(double[] numerators, double[] denominators, boolean[] active) {
        double[] quotients = new double[active.length];
        for (int lane = 0; lane < active.length; lane++) {
            quotients[lane] = active[lane] && denominators[lane] > 0 ? numerators[lane] / denominators[lane] : 0;
        }
        return quotients;
    }
}
