package io.github.copse;

import io.github.copse.internal.electrical.centrality.Centralities;

/**
 * How close each vertex is to all the others when every path counts, and two figures for the graph as a whole. Each
 * component is taken by itself. Immutable.
 *
 * <p>The closeness is Stephenson and Zelen's information centrality, also called current-flow or electrical closeness,
 * with the mean of the resistances in place of their sum. A method that takes a vertex throws {@link
 * IndexOutOfBoundsException} if the graph has no such vertex.
 */
public final class Centrality {
    private final Centralities figures;

    Centrality(Centralities figures) {
        this.figures = figures;
    }

    /** Returns the mean effective resistance from a vertex to the others of its component: infinity if it has none. */
    public double meanResistance(int vertex) {
        return figures.meanResistances()[vertex];
    }

    /** Returns the inverse of {@link #meanResistance}, which is 0 for a vertex without edges. */
    public double closeness(int vertex) {
        return 1 / meanResistance(vertex);
    }

    /** Returns the sum of the effective resistances of all pairs that a path joins (Klein and Randić). */
    public double kirchhoffIndex() {
        return figures.kirchhoffIndex();
    }

    /**
     * Returns the mean number of steps that a random walk takes to a target drawn in proportion to weighted degree,
     * counting none if it starts there. It is the same from every start. The constants of several components are added.
     */
    public double kemenyConstant() {
        return figures.kemenyConstant();
    }
}
