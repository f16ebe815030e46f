package io.github.copse.internal.testing;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.spi.Block;
import io.github.copse.spi.DenseKernel;
import java.util.SplittableRandom;

/** Small graphs, and the resources for work that is too small to need a kernel. */
public final class Lattices {
    public static final Resources NO_KERNEL = Resources.serial(new DenseKernel() {
        @Override
        public void addProduct(Block a, Block b, Block c) {
            throw new AssertionError("a graph this small needs no dense product");
        }

        @Override
        public void addTransposedProduct(Block a, Block b, Block c) {
            addProduct(a, b, c);
        }
    });

    private Lattices() {}

    /** Returns a grid, row by row, to which more edges may be added. Its weights are log-uniform over the decades. */
    public static Graph.Builder grid(int rows, int columns, double decades) {
        SplittableRandom random = new SplittableRandom(1);
        Graph.Builder grid = Graph.builder();
        for (int vertex = 0; vertex < rows * columns; vertex++) {
            if (vertex % columns > 0) {
                grid.addEdge(vertex - 1, vertex, Math.pow(10, -decades * random.nextDouble()));
            }
            if (vertex >= columns) {
                grid.addEdge(vertex - columns, vertex, Math.pow(10, -decades * random.nextDouble()));
            }
        }
        return grid;
    }
}
