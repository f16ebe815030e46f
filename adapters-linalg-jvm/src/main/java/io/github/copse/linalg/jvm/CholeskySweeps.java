package io.github.copse.linalg.jvm;

import io.github.copse.linalg.jvm.internal.solver.PreconditionedSystem;

/** The two triangular sweeps of approximate Cholesky, over any number of lanes. */
final class CholeskySweeps {
    private CholeskySweeps() {}

    /** Replaces r by M⁺·r, and returns each lane's rᵀ·M⁺·r as a sum of squares, which cannot cancel. */
    static double[] apply(PreconditionedSystem system, double[] r, int lanes) {
        double[] energies = new double[lanes];
        for (int lane = 0; lane < lanes; lane++) {
            energies[lane] = passCurrentsForward(system.shares(), system.inversePivots(), r, lane, lanes);
            passPotentialsBack(system.shares(), r, lane, lanes);
        }
        return energies;
    }

    private static double passCurrentsForward(
            UpperRows shares, double[] inversePivots, double[] r, int lane, int lanes) {
        double energy = 0;
        for (int row = 0; row < shares.size(); row++) {
            double current = r[row * lanes + lane];
            for (int slot = shares.starts()[row]; slot < shares.starts()[row + 1]; slot++) {
                r[shares.columns()[slot] * lanes + lane] += shares.values()[slot] * current;
            }
            r[row * lanes + lane] = current * inversePivots[row];
            energy += current * r[row * lanes + lane];
        }
        return energy;
    }

    private static void passPotentialsBack(UpperRows shares, double[] x, int lane, int lanes) {
        for (int row = shares.size() - 1; row >= 0; row--) {
            double potential = x[row * lanes + lane];
            for (int slot = shares.starts()[row]; slot < shares.starts()[row + 1]; slot++) {
                potential += shares.values()[slot] * x[shares.columns()[slot] * lanes + lane];
            }
            x[row * lanes + lane] = potential;
        }
    }
}
