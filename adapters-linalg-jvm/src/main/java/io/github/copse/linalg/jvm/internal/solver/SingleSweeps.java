package io.github.copse.linalg.jvm.internal.solver;

import java.util.Arrays;

/** The sweeps for one right-hand side. */
record SingleSweeps(PreconditionedSystem system) implements Sweeps {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void multiply(double[] x, double[] product, double[] energies) {
        int[] starts = system.weights().starts();
        int[] columns = system.weights().columns();
        double[] weights = system.weights().values();
        Arrays.fill(product, 0);
        double energy = 0;
        for (int row = 0; row < x.length; row++) {
            double here = x[row];
            double outflow = 0;
            for (int slot = starts[row], end = starts[row + 1]; slot < end; slot++) {
                double drop = here - x[columns[slot]];
                double current = weights[slot] * drop;
                product[columns[slot]] -= current;
                outflow += current;
                energy += current * drop;
            }
            product[row] += outflow;
        }
        energies[0] = energy;
    }

    @Override
    public void precondition(double[] r, double[] energies) {
        energies[0] = passCurrentsForward(r);
        passPotentialsBack(r);
    }

    double passCurrentsForward(double[] r) {
        int[] starts = system.shares().starts();
        int[] columns = system.shares().columns();
        double[] shares = system.shares().values();
        double[] inversePivots = system.inversePivots();
        double energy = 0;
        for (int row = 0; row < r.length; row++) {
            double current = r[row];
            for (int slot = starts[row], end = starts[row + 1]; slot < end; slot++) {
                r[columns[slot]] += shares[slot] * current;
            }
            r[row] = current * inversePivots[row];
            energy += current * r[row];
        }
        return energy;
    }

    void passPotentialsBack(double[] x) {
        int[] starts = system.shares().starts();
        int[] columns = system.shares().columns();
        double[] shares = system.shares().values();
        for (int row = x.length - 1; row >= 0; row--) {
            double potential = x[row];
            for (int slot = starts[row], end = starts[row + 1]; slot < end; slot++) {
                potential += shares[slot] * x[columns[slot]];
            }
            x[row] = potential;
        }
    }
}
