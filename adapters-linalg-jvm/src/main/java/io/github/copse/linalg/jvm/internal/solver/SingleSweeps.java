package io.github.copse.linalg.jvm.internal.solver;

import static io.github.copse.linalg.jvm.internal.solver.Shares.WIDTH;

import io.github.copse.graph.Graph;
import java.util.Arrays;

/** The sweeps for one right-hand side. */
record SingleSweeps(PreconditionedSystem system) implements Sweeps {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public double[] multiply(double[] x, double[] product) {
        Graph graph = system.graph();
        Arrays.fill(product, 0);
        double energy = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            energy += Sweeps.conduct(graph.weight(edge), graph.source(edge), graph.target(edge), x, product);
        }
        return new double[] {energy};
    }

    @Override
    public void passCurrentsForward(double[] r) {
        int[] rows = system.shares.rows;
        int[] columns = system.shares.columns;
        float[] shares = system.shares.values;
        for (int strip = 0, end = system.shares.strips; strip < end; strip++) {
            int slot = WIDTH * strip;
            double current = r[rows[strip]];
            r[columns[slot]] += shares[slot] * current;
            r[columns[slot + 1]] += shares[slot + 1] * current;
            r[columns[slot + 2]] += shares[slot + 2] * current;
            r[columns[slot + 3]] += shares[slot + 3] * current;
        }
    }

    @Override
    public void passPotentialsBack(double[] x) {
        int[] rows = system.shares.rows;
        int[] columns = system.shares.columns;
        float[] shares = system.shares.values;
        for (int strip = system.shares.strips - 1; strip >= 0; strip--) {
            int slot = WIDTH * strip;
            x[rows[strip]] += (shares[slot] * x[columns[slot]] + shares[slot + 1] * x[columns[slot + 1]])
                    + (shares[slot + 2] * x[columns[slot + 2]] + shares[slot + 3] * x[columns[slot + 3]]);
        }
    }

    @Override
    public double[] divideByPivots(double[] r) {
        double[] inversePivots = system.inversePivots;
        double energy = 0;
        for (int row = 0; row < r.length; row++) {
            energy += Sweeps.divide(r, row, inversePivots[row]);
        }
        return new double[] {energy};
    }
}
