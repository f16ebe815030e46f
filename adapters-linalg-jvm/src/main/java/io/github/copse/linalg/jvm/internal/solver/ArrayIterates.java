package io.github.copse.linalg.jvm.internal.solver;

import java.util.Arrays;

/** The vectors of conjugate gradients in arrays. The lanes are a power of two, so a mask gives an entry's lane. */
final class ArrayIterates implements Iterates {
    /** So many entries of each vector stay in the cache while the lanes take their turns. */
    private static final int CHUNK = 512;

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
        return sweeps.precondition(direction);
    }

    @Override
    public double[] curvatures() {
        return sweeps.multiply(direction, scratch);
    }

    /** Leaves a copy of the new residual in the scratch vector, which saves {@link #precondition} a pass. */
    @Override
    public double[] advance(double[] steps) {
        double[] norms = new double[lanes];
        for (int from = 0; from < x.length; from += Math.min(CHUNK, x.length - from)) {
            int to = from + Math.min(CHUNK, x.length - from);
            for (int lane = 0; lane < lanes; lane++) {
                norms[lane] += advance(from + lane, to, steps[lane]);
            }
        }
        return norms;
    }

    private double advance(int from, int to, double step) {
        double norm = 0;
        for (int i = from; i < to; i += lanes) {
            double left = residual[i] - step * scratch[i];
            x[i] += step * direction[i];
            residual[i] = left;
            scratch[i] = left;
            norm += left * left;
        }
        return norm;
    }

    @Override
    public double[] precondition() {
        return sweeps.precondition(scratch);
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
        sweeps.multiply(x, scratch);
        Arrays.setAll(residual, i -> rightHandSides[i] - scratch[i]);
    }
}
