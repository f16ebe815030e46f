package io.github.copse.internal.electrical.centrality;

import io.github.copse.error.LimitExceededException;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.WeightScale;

/** Each vertex's mean resistance within its component, and two figures that are summed over the components. */
public final class Centralities {
    private final double[] meanResistances;
    private final double kirchhoffIndex;
    private final double kemenyConstant;
    private final int solves;

    /**
     * Takes the results back to the graph's own units.
     *
     * @param totals for each vertex of the scaled graph, the sum of its resistances to the rest of its component
     * @param solves how many random solves they rest on, which is 0 if they are exact
     */
    public Centralities(double[] totals, double kemenyConstant, int solves, Components components, WeightScale scale) {
        meanResistances = new double[totals.length];
        double sum = 0;
        for (int vertex = 0; vertex < totals.length; vertex++) {
            int others = components.size(components.componentOf(vertex)) - 1;
            meanResistances[vertex] =
                    others == 0 ? Double.POSITIVE_INFINITY : scale.resistance(vertex, totals[vertex] / others);
            sum += others == 0 ? 0 : meanResistances[vertex] * (others / 2.0);
            if (Double.isInfinite(1 / meanResistances[vertex])) {
                throw new LimitExceededException("a closeness is too large for a double: scale the weights down");
            }
        }
        if (Double.isInfinite(sum)) {
            throw new LimitExceededException("the Kirchhoff index is too large for a double: scale the weights up");
        }
        this.kirchhoffIndex = sum;
        this.kemenyConstant = kemenyConstant;
        this.solves = solves;
    }

    /** It is infinite for a vertex without edges. The array must not be changed. */
    public double[] meanResistances() {
        return meanResistances;
    }

    public double kirchhoffIndex() {
        return kirchhoffIndex;
    }

    public double kemenyConstant() {
        return kemenyConstant;
    }

    public int solves() {
        return solves;
    }
}
