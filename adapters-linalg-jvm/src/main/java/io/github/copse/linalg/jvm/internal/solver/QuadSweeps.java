package io.github.copse.linalg.jvm.internal.solver;

import static io.github.copse.linalg.jvm.internal.solver.Shares.WIDTH;

import io.github.copse.graph.Graph;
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
    public double[] multiply(double[] x, double[] product) {
        Graph graph = system.graph();
        Arrays.fill(product, 0);
        double energy0 = 0;
        double energy1 = 0;
        double energy2 = 0;
        double energy3 = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = LANES * graph.source(edge);
            int v = LANES * graph.target(edge);
            double weight = graph.weight(edge);
            energy0 += Sweeps.conduct(weight, u, v, x, product);
            energy1 += Sweeps.conduct(weight, u + 1, v + 1, x, product);
            energy2 += Sweeps.conduct(weight, u + 2, v + 2, x, product);
            energy3 += Sweeps.conduct(weight, u + 3, v + 3, x, product);
        }
        return new double[] {energy0, energy1, energy2, energy3};
    }

    @Override
    public void passCurrentsForward(double[] r) {
        int[] rows = system.shares.rows;
        int[] columns = system.shares.columns;
        float[] shares = system.shares.values;
        for (int strip = 0, end = system.shares.strips; strip < end; strip++) {
            int slot = WIDTH * strip;
            int here = LANES * rows[strip];
            double r0 = r[here];
            double r1 = r[here + 1];
            double r2 = r[here + 2];
            double r3 = r[here + 3];
            addShare(r, LANES * columns[slot], shares[slot], r0, r1, r2, r3);
            addShare(r, LANES * columns[slot + 1], shares[slot + 1], r0, r1, r2, r3);
            addShare(r, LANES * columns[slot + 2], shares[slot + 2], r0, r1, r2, r3);
            addShare(r, LANES * columns[slot + 3], shares[slot + 3], r0, r1, r2, r3);
        }
    }

    @Override
    public void passPotentialsBack(double[] x) {
        int[] rows = system.shares.rows;
        int[] columns = system.shares.columns;
        float[] shares = system.shares.values;
        for (int strip = system.shares.strips - 1; strip >= 0; strip--) {
            int slot = WIDTH * strip;
            int here = LANES * rows[strip];
            int a = LANES * columns[slot];
            int b = LANES * columns[slot + 1];
            int c = LANES * columns[slot + 2];
            int d = LANES * columns[slot + 3];
            double toA = shares[slot];
            double toB = shares[slot + 1];
            double toC = shares[slot + 2];
            double toD = shares[slot + 3];
            x[here] += (toA * x[a] + toB * x[b]) + (toC * x[c] + toD * x[d]);
            x[here + 1] += (toA * x[a + 1] + toB * x[b + 1]) + (toC * x[c + 1] + toD * x[d + 1]);
            x[here + 2] += (toA * x[a + 2] + toB * x[b + 2]) + (toC * x[c + 2] + toD * x[d + 2]);
            x[here + 3] += (toA * x[a + 3] + toB * x[b + 3]) + (toC * x[c + 3] + toD * x[d + 3]);
        }
    }

    @Override
    public double[] divideByPivots(double[] r) {
        double[] inversePivots = system.inversePivots;
        double energy0 = 0;
        double energy1 = 0;
        double energy2 = 0;
        double energy3 = 0;
        for (int row = 0; row < inversePivots.length; row++) {
            energy0 += Sweeps.divide(r, LANES * row, inversePivots[row]);
            energy1 += Sweeps.divide(r, LANES * row + 1, inversePivots[row]);
            energy2 += Sweeps.divide(r, LANES * row + 2, inversePivots[row]);
            energy3 += Sweeps.divide(r, LANES * row + 3, inversePivots[row]);
        }
        return new double[] {energy0, energy1, energy2, energy3};
    }

    private static void addShare(double[] r, int to, double share, double r0, double r1, double r2, double r3) {
        r[to] += share * r0;
        r[to + 1] += share * r1;
        r[to + 2] += share * r2;
        r[to + 3] += share * r3;
    }
}
