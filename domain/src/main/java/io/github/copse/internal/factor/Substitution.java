package io.github.copse.internal.factor;

import io.github.copse.spi.Cancellation;

/** Solves {@code L·x = b} with a full factor: currents flow down the order, and potentials come back up. */
final class Substitution {
    private final Multifrontal factor;
    private final FactorShape shape;
    private final double[] shares;
    private final double[] rootDegrees;
    /** By position. A pivot's entry is its current, then that over {@code √d}, and at last its potential. */
    private final double[] values;

    private Substitution(Multifrontal factor) {
        this.factor = factor;
        shape = factor.shape;
        shares = factor.panels.shares;
        rootDegrees = factor.panels.rootDegrees;
        values = new double[shape.vertexCount()];
    }

    /** Returns potentials that are 0 at the root of each component. */
    static double[] solve(Multifrontal factor, double[] currents) {
        Substitution run = new Substitution(factor);
        FactorShape shape = factor.shape;
        for (int vertex = 0; vertex < currents.length; vertex++) {
            run.values[shape.positionOf(vertex)] = currents[vertex];
        }
        for (int node = 0; node < shape.top(); node++) {
            run.passCurrents(node);
        }
        for (int node = shape.top() - 1; node >= 0; node--) {
            run.findPotentials(node);
        }
        double[] potentials = new double[currents.length];
        for (int vertex = 0; vertex < currents.length; vertex++) {
            potentials[vertex] = run.values[shape.positionOf(vertex)];
        }
        return potentials;
    }

    private void passCurrents(int node) {
        int pivots = shape.pivotCount(node);
        int first = shape.firstPivot(node);
        for (int slot = 0; slot < shape.frontSize(node); slot++) {
            Cancellation.check();
            int position = factor.fronts.positionAt(node, slot);
            int from = factor.panels.index(node, pivots, slot);
            double current = values[position];
            for (int pivot = 0; pivot < Math.min(slot, pivots); pivot++) {
                current += shares[from + pivot] * values[first + pivot];
            }
            values[position] = slot < pivots ? overRootDegree(current, position) : current;
        }
    }

    private void findPotentials(int node) {
        int pivots = shape.pivotCount(node);
        int first = shape.firstPivot(node);
        for (int slot = shape.frontSize(node) - 1; slot >= 0; slot--) {
            Cancellation.check();
            int position = factor.fronts.positionAt(node, slot);
            if (slot < pivots) {
                values[position] = overRootDegree(values[position], position);
            }
            int from = factor.panels.index(node, pivots, slot);
            double potential = values[position];
            for (int pivot = 0; pivot < Math.min(slot, pivots); pivot++) {
                values[first + pivot] += shares[from + pivot] * potential;
            }
        }
    }

    private double overRootDegree(double value, int position) {
        return rootDegrees[position] == 0 ? 0 : value / rootDegrees[position];
    }
}
