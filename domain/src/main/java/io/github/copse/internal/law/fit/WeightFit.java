package io.github.copse.internal.law.fit;

import io.github.copse.error.ConvergenceException;
import io.github.copse.error.ImpossibleMarginalsException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.spi.Progress;
import java.util.Locale;

/**
 * Finds the weights {@code exp(θ)} whose tree law has given marginals, by minimising the convex {@code log Z(θ) -
 * θ·target}. Its gradient is the marginals less the targets, and its Hessian H is the covariance of the edges.
 *
 * <p>Each step solves {@code (H + μ·I)·d = -gradient}, with the damping μ proportional to the gradient's largest entry.
 * Damping is what copes with the boundary of the spanning-tree polytope, where no minimum exists. H is a Laplacian on
 * the edges, so no log-weight moves by more than that entry over μ. And when the targets lie outside the polytope, the
 * marginals tend to its nearest point, which on such a polytope also has the least largest error (Fujishige). So
 * targets that were merely rounded are met, and any others expose an {@link Obstruction}.
 */
public final class WeightFit {
    private static final double LEAST_TOLERANCE = 1e-12;
    /** Leaves room for the rounding of whoever computes the marginals again. */
    private static final double TOLERANCE_SHARE = 0.95;

    private static final int MAX_STEPS = 500;
    private static final int MAX_HALVINGS = 20;
    /** The most that one step changes the logarithm of a ratio of two weights. */
    private static final double MAX_MOVE = 16;

    private static final double FIRST_DAMPING = 0.1;
    private static final double LEAST_DAMPING = 1e-2;
    private static final double DAMPING_RELIEF = 3;
    private static final double SUFFICIENT_DECREASE = 1e-2;
    private static final double SLOPE_REVERSAL = 0.5;

    private final Targets targets;
    private final double tolerance;
    private Candidate law;
    /** μ over the gradient's largest entry. */
    private double damping = FIRST_DAMPING;

    private WeightFit(Targets targets, double tolerance, Resources resources) {
        this.targets = targets;
        this.tolerance = tolerance;
        Resources unobserved =
                new Resources(resources.kernel(), resources.workers(), Progress.none(), resources.memoryBytes());
        this.law = Candidate.of(targets.support(), targets.firstGuess(), unobserved);
    }

    /**
     * Returns weights for the edges of {@code shape}, whose own weights play no part, such that every marginal is
     * within {@code tolerance} of its target. A disconnected shape is fitted as a forest. The cost is typically some
     * tens to hundreds of factorisations.
     *
     * @throws InvalidInputException for a tolerance outside [1e-12, 1), or the wrong number of targets
     * @throws ImpossibleMarginalsException if the targets are proven to be out of every law's reach
     * @throws LimitExceededException if the weights would have to span more than 1e250
     * @throws ConvergenceException if the tolerance is missed for any other reason
     */
    public static FittedWeights fit(Graph shape, double[] targets, double tolerance, Resources resources) {
        if (!(tolerance >= LEAST_TOLERANCE && tolerance < 1)) {
            throw new InvalidInputException(
                    "the tolerance of a fit must be at least 1e-12 and below 1, not " + tolerance);
        }
        Targets checked = new Targets(shape, targets, tolerance);
        if (checked.support().edgeCount() == 0) {
            return new FittedWeights(new double[shape.edgeCount()], 0);
        }
        return new WeightFit(checked, tolerance, resources).descend(resources.progress());
    }

    private FittedWeights descend(Progress progress) {
        int steps = 0;
        int digitsWanted = digits(tolerance);
        int digitsShown = 0;
        try (Progress.Task task = progress.start("fitting", digitsWanted)) {
            while (error() > TOLERANCE_SHARE * tolerance) {
                Obstruction.refuseAnyShownBy(law.marginals(), targets);
                if (steps++ == MAX_STEPS) {
                    throw missed("after " + MAX_STEPS + " Newton steps");
                }
                step();
                int gained = Math.max(0, Math.min(digitsWanted, digits(error())) - digitsShown);
                task.advance(gained);
                digitsShown += gained;
            }
        }
        return new FittedWeights(targets.lift(law.weights()), steps);
    }

    private void step() {
        double[] gradient = targets.gradient(law.marginals());
        double[] direction = NewtonDirection.solve(law, gradient, damping * Vectors.largest(gradient));
        double length = Math.min(1, MAX_MOVE / Vectors.spread(direction));
        for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++, length /= 2) {
            double[] move = Vectors.scaled(direction, length);
            Candidate trial = law.moved(move);
            if (improves(trial, move, Vectors.dot(gradient, move))) {
                law = trial;
                damping = length == 1 ? Math.max(LEAST_DAMPING, damping / DAMPING_RELIEF) : damping / length;
                return;
            }
        }
        throw missed("and rounding allows no better");
    }

    /** Near the end the decrease drowns in the objective's rounding, and the slope has to vouch for it. */
    private boolean improves(Candidate trial, double[] move, double slope) {
        double noise = law.logCountNoise();
        double change =
                trial.logCount() - law.logCount() - targets.dot(Vectors.minus(trial.logWeights(), law.logWeights()));
        double finalSlope = Vectors.dot(targets.gradient(trial.marginals()), move);
        return change < SUFFICIENT_DECREASE * slope - noise
                || (change < noise && finalSlope <= -SLOPE_REVERSAL * slope);
    }

    private double error() {
        return Vectors.largest(targets.shortfall(law.marginals()));
    }

    private static int digits(double error) {
        return (int) Math.floor(-Math.log10(error));
    }

    private ConvergenceException missed(String circumstance) {
        return new ConvergenceException(String.format(
                Locale.ROOT,
                "the fit missed its tolerance of %.2g: a marginal is still off by %.2g %s; loosen the tolerance",
                tolerance,
                error(),
                circumstance));
    }
}
