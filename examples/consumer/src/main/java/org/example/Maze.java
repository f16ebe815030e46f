package org.example;

import io.github.copse.Copse;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import java.util.SplittableRandom;

/** Prints a random maze. Its passages are a spanning tree of the grid, so one route joins any two cells. The last line is the length of the route from corner to corner. */
public final class Maze {
    private static final int ROWS = 8;
    private static final int COLUMNS = 16;

    /** Passages that run across weigh more than those that run down, which makes for long corridors. */
    private static final double ACROSS = 4;

    private Maze() {}

    public static void main(String[] arguments) {
        Graph grid = grid();
        SpanningTree passages = Copse.withDefaults().sampler(grid).sample(new SplittableRandom(1));
        System.out.println(picture(grid, passages));
        int[] route = passages.rootedAt(grid, 0).pathEdges(0, ROWS * COLUMNS - 1);
        System.out.println("steps=" + route.length);
    }

    private static Graph grid() {
        Graph.Builder grid = Graph.builder();
        for (int cell = 0; cell < ROWS * COLUMNS; cell++) {
            if (cell % COLUMNS > 0) {
                grid.addEdge(cell - 1, cell, ACROSS);
            }
            if (cell >= COLUMNS) {
                grid.addEdge(cell - COLUMNS, cell);
            }
        }
        return grid.build();
    }

    private static String picture(Graph grid, SpanningTree passages) {
        StringBuilder picture = new StringBuilder(("#".repeat(2 * COLUMNS + 1) + "\n").repeat(2 * ROWS + 1));
        for (int edge : passages) {
            int from = position(grid.source(edge));
            int to = position(grid.target(edge));
            picture.setCharAt(from, ' ');
            picture.setCharAt((from + to) / 2, ' ');
            picture.setCharAt(to, ' ');
        }
        return picture.toString().strip();
    }

    private static int position(int cell) {
        int lineLength = 2 * COLUMNS + 2;
        return (2 * (cell / COLUMNS) + 1) * lineLength + 2 * (cell % COLUMNS) + 1;
    }
}
