package io.github.copse.internal.graph;

import io.github.copse.graph.Graph;
import io.github.copse.spi.Cancellation;

/**
 * Each vertex's edges in compressed rows. Vertex {@code v} owns the slots {@code start(v)..end(v)-1}, in rising edge
 * order, and parallel edges have a slot each.
 */
public final class Adjacency {
    private final int[] starts;
    private final int[] neighbours;
    private final int[] edges;

    private Adjacency(int[] starts, int[] neighbours, int[] edges) {
        this.starts = starts;
        this.neighbours = neighbours;
        this.edges = edges;
    }

    public static Adjacency of(Graph graph) {
        int n = graph.vertexCount();
        int[] starts = new int[n + 1];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            starts[graph.source(edge)]++;
            starts[graph.target(edge)]++;
        }
        for (int vertex = 0; vertex < n; vertex++) {
            starts[vertex + 1] += starts[vertex];
        }
        int[] neighbours = new int[starts[n]];
        int[] edges = new int[starts[n]];
        for (int edge = graph.edgeCount() - 1; edge >= 0; edge--) {
            Cancellation.check();
            int atSource = --starts[graph.source(edge)];
            int atTarget = --starts[graph.target(edge)];
            neighbours[atSource] = graph.target(edge);
            neighbours[atTarget] = graph.source(edge);
            edges[atSource] = edge;
            edges[atTarget] = edge;
        }
        return new Adjacency(starts, neighbours, edges);
    }

    public int vertexCount() {
        return starts.length - 1;
    }

    public int slotCount() {
        return edges.length;
    }

    public int start(int vertex) {
        return starts[vertex];
    }

    public int end(int vertex) {
        return starts[vertex + 1];
    }

    public int degree(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    public int neighbour(int slot) {
        return neighbours[slot];
    }

    public int edge(int slot) {
        return edges[slot];
    }
}
