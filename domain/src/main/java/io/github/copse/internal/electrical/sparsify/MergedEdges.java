package io.github.copse.internal.electrical.sparsify;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * A graph with each set of parallel edges summed into its first. The Laplacian is the same. An edge that would make the
 * sum too large for a double stays by itself.
 */
public final class MergedEdges {
    private final Graph graph;
    private final int[] mergedEdges;

    private MergedEdges(Graph graph, int[] mergedEdges) {
        this.graph = graph;
        this.mergedEdges = mergedEdges;
    }

    public static MergedEdges of(Graph original) {
        int[] merged = firstParallelEdges(original);
        double[] weights = new double[merged.length];
        int count = 0;
        for (int edge = 0; edge < merged.length; edge++) {
            Cancellation.check();
            int first = merged[edge];
            boolean joins = first != edge && Double.isFinite(weights[merged[first]] + original.weight(edge));
            merged[edge] = joins ? merged[first] : count++;
            weights[merged[edge]] += original.weight(edge);
        }
        return new MergedEdges(count == merged.length ? original : build(original, merged, weights, count), merged);
    }

    public Graph graph() {
        return graph;
    }

    /** Returns the edge of {@link #graph} that holds an original edge. */
    public int holding(int originalEdge) {
        return mergedEdges[originalEdge];
    }

    private static int[] firstParallelEdges(Graph graph) {
        Adjacency adjacency = Adjacency.of(graph);
        int[] firsts = new int[graph.edgeCount()];
        int[] firstSlotTo = new int[graph.vertexCount()];
        Arrays.fill(firstSlotTo, -1);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            Cancellation.check();
            for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
                int neighbour = adjacency.neighbour(slot);
                if (firstSlotTo[neighbour] < adjacency.start(vertex)) {
                    firstSlotTo[neighbour] = slot;
                }
                firsts[adjacency.edge(slot)] = adjacency.edge(firstSlotTo[neighbour]);
            }
        }
        return firsts;
    }

    private static Graph build(Graph original, int[] merged, double[] weights, int count) {
        Graph.Builder graph = Graph.builder(original.vertexCount(), count);
        for (int edge = 0, next = 0; next < count; edge++) {
            if (merged[edge] == next) {
                graph.addEdge(original.source(edge), original.target(edge), weights[next++]);
            }
        }
        return graph.build();
    }
}
