package io.github.copse.internal.law;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.spi.Block;
import io.github.copse.spi.DenseKernel;

/** Small graphs, and resources that need no back end. */
public final class LawFixtures {
    public static final Resources RESOURCES = Resources.serial(new TextbookKernel());

    private LawFixtures() {}

    /** Builds a graph from triples of source, target and weight. */
    public static Graph graph(double... triples) {
        Graph.Builder graph = Graph.builder();
        for (int i = 0; i < triples.length; i += 3) {
            graph.addEdge((int) triples[i], (int) triples[i + 1], triples[i + 2]);
        }
        return graph.build();
    }

    /** Joins every pair of the vertices with weight 1. */
    public static Graph.Builder addClique(Graph.Builder graph, int... vertices) {
        for (int i = 0; i < vertices.length; i++) {
            for (int j = 0; j < i; j++) {
                graph.addEdge(vertices[j], vertices[i]);
            }
        }
        return graph;
    }

    public static Graph grid(int side) {
        Graph.Builder grid = Graph.builder();
        for (int vertex = 0; vertex < side * side; vertex++) {
            if (vertex % side > 0) {
                grid.addEdge(vertex - 1, vertex);
            }
            if (vertex >= side) {
                grid.addEdge(vertex - side, vertex);
            }
        }
        return grid.build();
    }

    private static final class TextbookKernel implements DenseKernel {
        @Override
        public void addProduct(Block a, Block b, Block c) {
            add(a, false, b, c);
        }

        @Override
        public void addTransposedProduct(Block a, Block b, Block c) {
            add(a, true, b, c);
        }

        private static void add(Block a, boolean transposed, Block b, Block c) {
            for (int i = 0; i < c.rows(); i++) {
                for (int k = 0; k < b.rows(); k++) {
                    double factor = a.data()[transposed ? a.index(k, i) : a.index(i, k)];
                    for (int j = 0; j < c.columns(); j++) {
                        c.data()[c.index(i, j)] += factor * b.data()[b.index(k, j)];
                    }
                }
            }
        }
    }
}
