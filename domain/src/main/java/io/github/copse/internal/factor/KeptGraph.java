package io.github.copse.internal.factor;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.WeightScale;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/** Sums what an elimination leaves among the kept vertices, one row at a time, into a graph with no parallel edges. */
final class KeptGraph {
    private final Multifrontal factor;
    private final FrontsByRow appearances;
    private final int firstKept;
    private final double[] weights;
    private final int[] neighbours;
    private int neighbourCount;

    private KeptGraph(Multifrontal factor, FrontsByRow appearances) {
        this.factor = factor;
        this.appearances = appearances;
        firstKept = factor.shape.eliminatedCount();
        weights = new double[factor.shape.vertexCount() - firstKept];
        neighbours = new int[weights.length];
    }

    /** Vertex {@code i} of the result is the {@code i}-th kept one, and {@code scale} takes its weights back. */
    static Graph of(Multifrontal factor, FrontsByRow appearances, WeightScale scale) {
        KeptGraph rows = new KeptGraph(factor, appearances);
        int n = rows.weights.length;
        // Summing twice is cheaper in memory than growing the result.
        long edgeCount = 0;
        for (int vertex = 0; vertex < n; vertex++) {
            rows.sumRow(vertex);
            edgeCount += rows.neighbourCount;
        }
        Graph.Builder graph = Graph.builder(n, (int) Math.min(Integer.MAX_VALUE, edgeCount));
        for (int vertex = 0; vertex < n; vertex++) {
            rows.sumRow(vertex);
            rows.emitRow(vertex, scale, graph);
        }
        return graph.build();
    }

    private void sumRow(int vertex) {
        Cancellation.check();
        while (neighbourCount > 0) {
            weights[neighbours[--neighbourCount]] = 0;
        }
        int position = firstKept + vertex;
        EdgeColumns edges = factor.edges;
        for (int entry = edges.start(position); entry < edges.start(position + 1); entry++) {
            add(edges.laterEnd(entry), factor.graph.weight(edges.edge(entry)));
        }
        for (int entry = appearances.start(position); entry < appearances.start(position + 1); entry++) {
            int node = appearances.node(entry);
            if (factor.shape.parent(node) == factor.shape.top()) {
                addUpdateRow(node, appearances.row(entry));
            }
        }
    }

    private void addUpdateRow(int node, int row) {
        double[][] update = factor.updateOf(node);
        int firstRow = factor.fronts.rowStart(node);
        int size = factor.shape.rowCount(node);
        int i = row - firstRow;
        for (int j = i + 1; j < size; j++) {
            add(
                    factor.fronts.rowPosition(firstRow + j),
                    update[i / BandedFront.BAND][BandedFront.rowStart(size, i) + j]);
        }
    }

    private void add(int position, double weight) {
        int neighbour = position - firstKept;
        if (weights[neighbour] == 0 && weight > 0) {
            neighbours[neighbourCount++] = neighbour;
        }
        weights[neighbour] += weight;
    }

    private void emitRow(int vertex, WeightScale scale, Graph.Builder graph) {
        Arrays.sort(neighbours, 0, neighbourCount);
        for (int i = 0; i < neighbourCount; i++) {
            double weight = scale.weight(factor.shape.vertexAt(firstKept + vertex), weights[neighbours[i]]);
            if (weight > 0) {
                graph.addEdge(vertex, neighbours[i], weight);
            }
        }
    }
}
