package io.github.copse.linalg.jvm.internal.solver;

import java.util.Arrays;

/** The right-hand sides of one run, and the way between the caller's arrays and the run's interleaved lanes. */
final class Group {
    private final PreconditionedSystem system;
    private final double[][] rightHandSides;
    private final int lanes;
    private final int[] exponents;

    /** Takes at most as many right-hand sides as there are lanes. */
    Group(PreconditionedSystem system, double[][] rightHandSides, int lanes) {
        this.system = system;
        this.rightHandSides = rightHandSides;
        this.lanes = lanes;
        this.exponents = new int[rightHandSides.length];
    }

    int lanes() {
        return lanes;
    }

    /** Returns a new array of the right-hand sides, and notes how each was scaled. */
    double[] load() {
        double[] vector = new double[Math.multiplyExact(lanes, system.size())];
        Arrays.setAll(exponents, lane -> system.load(rightHandSides[lane], vector, lane, lanes));
        return vector;
    }

    void centre(double[] vector) {
        for (int lane = 0; lane < exponents.length; lane++) {
            system.centre(vector, lane, lanes);
        }
    }

    /** Stores each right-hand side's potentials, the first at {@code potentials[from]}. */
    void unload(double[] vector, double[][] potentials, int from) {
        for (int lane = 0; lane < exponents.length; lane++) {
            potentials[from + lane] = system.unload(vector, lane, lanes, exponents[lane]);
        }
    }
}
