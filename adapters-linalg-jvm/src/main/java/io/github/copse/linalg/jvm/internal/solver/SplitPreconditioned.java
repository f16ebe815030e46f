package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.error.InvalidInputException;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;

/** The Laplacian between the two halves of its preconditioner. The roots come last, and are the grounds. */
final class SplitPreconditioned implements LaplacianSolver.Preconditioned {
    private final PreconditionedSystem system;
    private final double[] inverseRoots;

    SplitPreconditioned(PreconditionedSystem system) {
        this.system = system;
        inverseRoots = Arrays.stream(system.inversePivots, 0, system.rank())
                .map(Math::sqrt)
                .toArray();
    }

    @Override
    public int size() {
        return inverseRoots.length;
    }

    @Override
    public double logDeterminant() {
        return system.logDeterminant();
    }

    @Override
    public double[][] multiply(double[][] vectors) {
        for (double[] vector : vectors) {
            if (vector.length != size()) {
                throw new InvalidInputException("a vector has " + vector.length + " values for " + size() + " rows");
            }
        }
        double[][] products = new double[vectors.length][size()];
        for (int from = 0; from < vectors.length; from += QuadSweeps.LANES) {
            Cancellation.check();
            int to = Math.min(vectors.length, from + QuadSweeps.LANES);
            multiply(Arrays.copyOfRange(vectors, from, to), Arrays.copyOfRange(products, from, to));
        }
        return products;
    }

    private void multiply(double[][] vectors, double[][] products) {
        int lanes = Sweeps.lanesFor(vectors.length);
        Sweeps sweeps = Sweeps.of(system, lanes);
        double[] potentials = new double[Math.multiplyExact(lanes, system.size())];
        double[] currents = new double[potentials.length];
        for (int row = 0; row < inverseRoots.length; row++) {
            for (int lane = 0; lane < vectors.length; lane++) {
                potentials[row * lanes + lane] = vectors[lane][row] * inverseRoots[row];
            }
        }
        sweeps.passPotentialsBack(potentials);
        sweeps.multiply(potentials, currents);
        sweeps.passCurrentsForward(currents);
        for (int row = 0; row < inverseRoots.length; row++) {
            for (int lane = 0; lane < vectors.length; lane++) {
                products[lane][row] = currents[row * lanes + lane] * inverseRoots[row];
            }
        }
    }
}
