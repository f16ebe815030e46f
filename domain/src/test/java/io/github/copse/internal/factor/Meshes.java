package io.github.copse.internal.factor;

import io.github.copse.graph.Graph;
import java.util.SplittableRandom;

/** Graphs of unit weights for the tests of elimination. */
public final class Meshes {
    private Meshes() {}

    public static Graph cube(int side) {
        return addCube(Graph.builder(), 0, side).build();
    }

    /** Adds a cubic lattice whose vertices are numbered from {@code first}. */
    public static Graph.Builder addCube(Graph.Builder graph, int first, int side) {
        for (int step = 1; step <= side * side; step *= side) {
            for (int vertex = 0; vertex < side * side * side; vertex++) {
                if (vertex / step % side > 0) {
                    graph.addEdge(first + vertex - step, first + vertex);
                }
            }
        }
        return graph;
    }

    /** A random tree and more random edges, some of them parallel. */
    public static Graph random(int vertices, int moreEdges, SplittableRandom random) {
        Graph.Builder graph = Graph.builder();
        for (int vertex = 1; vertex < vertices; vertex++) {
            graph.addEdge(random.nextInt(vertex), vertex);
        }
        for (int edge = 0; edge < moreEdges; edge++) {
            int source = random.nextInt(vertices);
            graph.addEdge(source, (source + 1 + random.nextInt(vertices - 1)) % vertices);
        }
        return graph.build();
    }
}
