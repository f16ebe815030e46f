package io.github.copse.linalg.jvm.internal.solver;

import java.util.Arrays;

/** The vectors of conjugate gradients in arrays. The lanes are a power of two, so a mask gives an entry's lane. */
final class ArrayIterates implements Iterates {
    private final Sweeps sweeps;
    private final int lanes;
    private final double[] x;
    private final double[] residual;
    private final double[] direction;
    private final double[] scratch;

    ArrayIterates(Sweeps sweeps, double[] rightHandSides) {
        this.sweeps = sweeps;
        lanes = sweeps.lanes();
        residual = rightHandSides;
        x = new double[residual.length];
        direction = new double[residual.length];
        scratch = new double[residual.length];
    }

    @Override
    public double[] squaredResiduals() {
        double[] norms = new double[lanes];
        int laneMask = lanes - 1;
        for (int i = 0; i < residual.length; i++) {
            norms[i & laneMask] += residual[i] * residual[i];
        }
        return norms;
    }

    @Override
    public double[] startDirection() {
        System.arraycopy(residual, 0, direction, 0, residual.length);
        return preconditionInPlace(direction);
    }

    @Override
    public double[] curvatures() {
        double[] curvatures = new double[lanes];
        sweeps.multiply(direction, scratch, curvatures);
        return curvatures;
    }

    /** Leaves a copy of the new residual in the scratch vector, which saves {@link #precondition} a pass. */
    @Override
    public double[] advance(double[] steps) {
        double[] norms = new double[lanes];
        int laneMask = lanes - 1;
        for (int i = 0; i < x.length; i++) {
            double step = steps[i & laneMask];
            double left = residual[i] - step * scratch[i];
            x[i] += step * direction[i];
            residual[i] = left;
            scratch[i] = left;
            norms[i & laneMask] += left * left;
        }
        return norms;
    }

    @Override
    public double[] precondition() {
        return preconditionInPlace(scratch);
    }

    @Override
    public void turn(double[] carried) {
        int laneMask = lanes - 1;
        for (int i = 0; i < x.length; i++) {
            direction[i] = scratch[i] + carried[i & laneMask] * direction[i];
        }
    }

    @Override
    public double[] potentials() {
        return x;
    }

    @Override
    public void moveTo(double[] potentials, double[] rightHandSides) {
        System.arraycopy(potentials, 0, x, 0, x.length);
        sweeps.multiply(x, scratch, new double[lanes]);
        Arrays.setAll(residual, i -> rightHandSides[i] - scratch[i]);
    }

    private double[] preconditionInPlace(double[] vector) {
        double[] energies = new double[lanes];
        sweeps.precondition(vector, energies);
        return energies;
    }
}
