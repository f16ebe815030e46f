package io.github.copse.internal.law.fit;

/** Solves a damped Newton system roughly, by preconditioned conjugate gradients. Each round costs a factorisation. */
final class NewtonDirection {
    /** An exact solve would be wasted: near the boundary a full step gains only a factor of e. */
    private static final double RESIDUAL_SHARE = 0.1;

    private static final int MAX_ROUNDS = 100;

    private NewtonDirection() {}

    /** Returns a direction of descent. Stopping early makes it shorter, never wrong. */
    static double[] solve(Candidate law, double[] gradient, double damping) {
        HessianPreconditioner preconditioner = new HessianPreconditioner(law, damping);
        double[] direction = new double[gradient.length];
        double[] residual = Vectors.scaled(gradient, -1);
        double[] search = preconditioner.apply(residual);
        double energy = Vectors.dot(residual, search);
        double goal = RESIDUAL_SHARE * RESIDUAL_SHARE * energy;
        // One flat direction can hold nearly all the energy, so each entry of the residual must shrink as well.
        double entryGoal = RESIDUAL_SHARE * Vectors.largest(gradient);
        for (int round = 0; round < MAX_ROUNDS && (energy > goal || Vectors.largest(residual) > entryGoal); round++) {
            double[] image = law.covarianceTimes(search);
            Vectors.addScaled(image, search, damping);
            double curvature = Vectors.dot(search, image);
            if (!(curvature > 0)) {
                return round == 0 ? search : direction; // Rounding has swamped the difference quotient.
            }
            Vectors.addScaled(direction, search, energy / curvature);
            Vectors.addScaled(residual, image, -energy / curvature);
            double[] next = preconditioner.apply(residual);
            energy = Vectors.dot(residual, next);
            Vectors.addScaled(next, search, -Vectors.dot(next, image) / curvature);
            search = next;
        }
        return direction;
    }
}
