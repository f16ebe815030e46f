package io.github.copse.io;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The vertices in the order in which their file lists them. That is their own order, unless the file lists integer
 * names that do not rise, or some vertices were dropped.
 */
final class ListedVertices {
    /** Stands for a vertex of the file that is not in the graph. */
    static final int DROPPED = -1;

    static final ListedVertices IN_OWN_ORDER = new ListedVertices(new int[0]);

    private final int[] vertices;

    private ListedVertices(int[] vertices) {
        this.vertices = vertices;
    }

    /** Takes the vertices that a file declares. They give an order only if they are all of them. */
    static ListedVertices of(IntStream declared, int vertexCount) {
        int[] vertices = declared.toArray();
        boolean differs = vertices.length == vertexCount
                && IntStream.range(0, vertexCount).anyMatch(place -> vertices[place] != place);
        return differs ? new ListedVertices(vertices) : IN_OWN_ORDER;
    }

    /** Takes each vertex's new number, or {@link #DROPPED}. */
    ListedVertices renumbered(int[] newVertices) {
        IntUnaryOperator renumber = vertex -> vertex == DROPPED ? DROPPED : newVertices[vertex];
        return new ListedVertices(
                Arrays.stream(toArray(newVertices.length)).map(renumber).toArray());
    }

    int[] toArray(int vertexCount) {
        return vertices.length == 0 ? IntStream.range(0, vertexCount).toArray() : vertices.clone();
    }
}
