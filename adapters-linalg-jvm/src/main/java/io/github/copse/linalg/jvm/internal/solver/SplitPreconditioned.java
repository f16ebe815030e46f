package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;

/** The Laplacian between the two halves of its preconditioner. The roots come last, and are the grounds. */
record SplitPreconditioned(PreconditionedSystem system) implements LaplacianSolver.Preconditioned {
    @Override
    public int size() {
        return system.rank();
    }

    @Override
    public double logDeterminant() {
        return system.logDeterminant();
    }

    @Override
    public double[][] multiply(double[][] vectors) {
        return Arrays.stream(vectors).map(this::multiply).toArray(double[][]::new);
    }

    private double[] multiply(double[] vector) {
        SingleSweeps sweeps = new SingleSweeps(system);
        double[] inversePivots = system.inversePivots();
        double[] potentials = new double[system.size()];
        Arrays.setAll(potentials, row -> row < size() ? vector[row] * Math.sqrt(inversePivots[row]) : 0);
        sweeps.passPotentialsBack(potentials);
        double[] currents = new double[system.size()];
        sweeps.multiply(potentials, currents, new double[1]);
        sweeps.passCurrentsForward(currents);
        double[] product = new double[size()];
        Arrays.setAll(product, row -> currents[row] / Math.sqrt(inversePivots[row]));
        return product;
    }
}
