package io.github.copse.linalg.jvm.internal.solver;

import java.util.Arrays;

/**
 * The sweeps for four right-hand sides, which share each matrix entry and each cache miss. The lanes are written out
 * so that they stay in registers: the compiler does not do that for so short a loop.
 */
record QuadSweeps(PreconditionedSystem system) implements Sweeps {
    static final int LANES = 4;

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public void multiply(double[] x, double[] product, double[] energies) {
        Arrays.fill(product, 0);
        Arrays.fill(energies, 0);
        for (int row = 0; row < system.size(); row++) {
            multiplyRow(row, x, product, energies);
        }
    }

    @Override
    public void precondition(double[] r, double[] energies) {
        Arrays.fill(energies, 0);
        for (int row = 0; row < system.size(); row++) {
            passCurrentsForward(row, r, energies);
        }
        for (int row = system.size() - 1; row >= 0; row--) {
            passPotentialsBack(row, r);
        }
    }

    private void multiplyRow(int row, double[] x, double[] product, double[] energies) {
        int[] starts = system.weights().starts();
        int[] columns = system.weights().columns();
        double[] weights = system.weights().values();
        int here = LANES * row;
        for (int slot = starts[row], end = starts[row + 1]; slot < end; slot++) {
            int there = LANES * columns[slot];
            double weight = weights[slot];
            for (int lane = 0; lane < LANES; lane++) {
                double drop = x[here + lane] - x[there + lane];
                double current = weight * drop;
                product[here + lane] += current;
                product[there + lane] -= current;
                energies[lane] += current * drop;
            }
        }
    }

    private void passCurrentsForward(int row, double[] r, double[] energies) {
        int[] starts = system.shares().starts();
        int[] columns = system.shares().columns();
        double[] shares = system.shares().values();
        int here = LANES * row;
        double current0 = r[here];
        double current1 = r[here + 1];
        double current2 = r[here + 2];
        double current3 = r[here + 3];
        for (int slot = starts[row], end = starts[row + 1]; slot < end; slot++) {
            int there = LANES * columns[slot];
            double share = shares[slot];
            r[there] += share * current0;
            r[there + 1] += share * current1;
            r[there + 2] += share * current2;
            r[there + 3] += share * current3;
        }
        double inversePivot = system.inversePivots()[row];
        for (int lane = 0; lane < LANES; lane++) {
            double current = r[here + lane];
            r[here + lane] = current * inversePivot;
            energies[lane] += current * r[here + lane];
        }
    }

    /** Slots fall as the rows do, so the factor is read in one direction and the processor can fetch ahead. */
    private void passPotentialsBack(int row, double[] x) {
        int[] starts = system.shares().starts();
        int[] columns = system.shares().columns();
        double[] shares = system.shares().values();
        int here = LANES * row;
        double potential0 = x[here];
        double potential1 = x[here + 1];
        double potential2 = x[here + 2];
        double potential3 = x[here + 3];
        for (int slot = starts[row + 1] - 1, first = starts[row]; slot >= first; slot--) {
            int there = LANES * columns[slot];
            double share = shares[slot];
            potential0 += share * x[there];
            potential1 += share * x[there + 1];
            potential2 += share * x[there + 2];
            potential3 += share * x[there + 3];
        }
        x[here] = potential0;
        x[here + 1] = potential1;
        x[here + 2] = potential2;
        x[here + 3] = potential3;
    }
}
