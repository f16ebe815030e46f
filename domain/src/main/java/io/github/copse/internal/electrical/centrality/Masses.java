package io.github.copse.internal.electrical.centrality;

import io.github.copse.internal.graph.Components;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A mass on each vertex, for sums and means over each component. */
public final class Masses {
    private final int vertexCount;
    private final Components components;
    private final IntToDoubleFunction mass;
    private final double[] totals;

    public Masses(int vertexCount, Components components, IntToDoubleFunction mass) {
        this.vertexCount = vertexCount;
        this.components = components;
        this.mass = mass;
        totals = new double[components.count()];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            totals[components.componentOf(vertex)] += mass.applyAsDouble(vertex);
        }
    }

    /** The mass of the vertex's whole component. */
    public double total(int vertex) {
        return totals[components.componentOf(vertex)];
    }

    /** The vertex's share of its component's mass, or 0 if that has none. */
    public double share(int vertex) {
        return total(vertex) == 0 ? 0 : mass.applyAsDouble(vertex) / total(vertex);
    }

    public double[] shares() {
        double[] shares = new double[vertexCount];
        Arrays.setAll(shares, this::share);
        return shares;
    }

    /** Returns, for any vertex, the weighted mean of the values over its component. */
    public IntToDoubleFunction mean(IntToDoubleFunction values) {
        double[] means = new double[totals.length];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            means[components.componentOf(vertex)] += share(vertex) * values.applyAsDouble(vertex);
        }
        return vertex -> means[components.componentOf(vertex)];
    }
}
