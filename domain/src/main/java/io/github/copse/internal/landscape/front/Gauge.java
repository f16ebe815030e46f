package io.github.copse.internal.landscape.front;

/** What a map records of the flows. */
public enum Gauge {
    /** For each vertex, half the current on its edges, summed over the flows. */
    VERTEX_SUM,
    /** The same, but the greatest over the flows. */
    VERTEX_MAX,
    /** For each edge, the size of its current, summed over the flows. */
    EDGE_SUM,
    /** The same, but the greatest over the flows. */
    EDGE_MAX,
    /** For each edge, the current of the only flow, from source to target. */
    EDGE_SIGNED;

    public boolean isForEdges() {
        return this != VERTEX_SUM && this != VERTEX_MAX;
    }

    /** How many numbers a vertex needs while its edges are still being counted. */
    public int lanes(int flows) {
        return isForEdges() ? 0 : this == VERTEX_MAX ? flows : 1;
    }
}
