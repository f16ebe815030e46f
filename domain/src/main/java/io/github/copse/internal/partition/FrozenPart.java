package io.github.copse.internal.partition;

import java.util.List;

/** One part as it stood at some step, with its sums. Immutable. */
public final class FrozenPart {
    private final int[] vertices;
    private final double population;
    private final double[] tallies;

    FrozenPart(int[] vertices, VertexAmounts populations, List<VertexAmounts> tallied) {
        this.vertices = vertices;
        population = populations.sum(vertices);
        tallies = new double[tallied.size()];
        for (int tally = 0; tally < tallies.length; tally++) {
            tallies[tally] = tallied.get(tally).sum(vertices);
        }
    }

    public int size() {
        return vertices.length;
    }

    public double population() {
        return population;
    }

    public double tally(int tally) {
        return tallies[tally];
    }

    /** Writes a number at each of the part's vertices. */
    public void label(int[] assignment, int number) {
        for (int vertex : vertices) {
            assignment[vertex] = number;
        }
    }
}
