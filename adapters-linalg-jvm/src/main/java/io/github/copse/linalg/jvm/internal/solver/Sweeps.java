package io.github.copse.linalg.jvm.internal.solver;

/** The sparse passes of an iteration, over vectors that hold {@link #lanes} right-hand sides interleaved. */
interface Sweeps {
    int lanes();

    /** Sets {@code product} to L·x, and returns each lane's xᵀ·L·x as a sum of squares, which cannot cancel. */
    double[] multiply(double[] x, double[] product);

    /** Replaces r by {@code (I - P)⁻ᵀ·r}: each pivot passes its current on to its later neighbours. */
    void passCurrentsForward(double[] r);

    /** Replaces x by {@code (I - P)⁻¹·x}: each pivot adds the mean potential of its later neighbours. */
    void passPotentialsBack(double[] x);

    /** Replaces r by D⁺·r, and returns each lane's rᵀ·D⁺·r. */
    double[] divideByPivots(double[] r);

    /** Replaces r by M⁺·r for the preconditioner M, and returns each lane's rᵀ·M⁺·r. */
    default double[] precondition(double[] r) {
        passCurrentsForward(r);
        double[] energies = divideByPivots(r);
        passPotentialsBack(r);
        return energies;
    }

    /** Returns the lanes of the next run, when so many right-hand sides are waiting. */
    static int lanesFor(int waiting) {
        return waiting == 1 ? 1 : QuadSweeps.LANES;
    }

    static Sweeps of(PreconditionedSystem system, int lanes) {
        return lanes == 1 ? new SingleSweeps(system) : new QuadSweeps(system);
    }

    /** Adds the current of one edge to the product, and returns its energy. A degree would drown the light edges. */
    static double conduct(double weight, int u, int v, double[] x, double[] product) {
        double drop = x[u] - x[v];
        double current = weight * drop;
        product[u] += current;
        product[v] -= current;
        return current * drop;
    }

    /** Turns one current into a potential, and returns their product. */
    static double divide(double[] r, int at, double inversePivot) {
        double current = r[at];
        r[at] = current * inversePivot;
        return current * r[at];
    }
}
