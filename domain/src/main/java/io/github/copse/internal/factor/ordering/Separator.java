package io.github.copse.internal.factor.ordering;

import java.util.Arrays;

/** A split of a piece into two sides that no edge joins, and the vertices between them. */
final class Separator {
    static final byte NEAR = 0;
    static final byte FAR = 1;
    static final byte BETWEEN = 2;

    final Piece piece;
    /** Where each vertex lies: {@link #NEAR}, {@link #FAR} or {@link #BETWEEN}. */
    final byte[] places;

    private final int[] weights = new int[3];

    Separator(Piece piece, byte[] places) {
        this.piece = piece;
        this.places = places;
        for (int vertex = 0; vertex < places.length; vertex++) {
            weights[places[vertex]] += piece.weights[vertex];
        }
    }

    /**
     * The weight between the sides over their <em>evenness</em>, which is 1 for two halves and falls to 0 as a side
     * empties. So a smaller cut may be a less even one.
     */
    static double cost(double near, double far, double between) {
        double total = near + far + between;
        return between * total * total / (4 * near * far);
    }

    double cost() {
        return cost(weights[NEAR], weights[FAR], weights[BETWEEN]);
    }

    int weight(int place) {
        return weights[place];
    }

    /** The vertices between the sides, in rising order. */
    int[] vertices() {
        int[] vertices = new int[Math.min(weights[BETWEEN], places.length)];
        int count = 0;
        for (int vertex = 0; vertex < places.length; vertex++) {
            if (places[vertex] == BETWEEN) {
                vertices[count++] = vertex;
            }
        }
        return Arrays.copyOf(vertices, count);
    }

    void move(int vertex, int place) {
        weights[places[vertex]] -= piece.weights[vertex];
        weights[place] += piece.weights[vertex];
        places[vertex] = (byte) place;
    }

    Separator orBetter(Separator other) {
        return Double.compare(other.cost(), cost()) < 0 ? other : this;
    }
}
