package io.github.copse.internal.paper.recursion;

import io.github.copse.graph.Graph;
import io.github.copse.spi.Cancellation;
import java.util.stream.IntStream;

/**
 * The input's edges in the order that the {@link Recursion} decides them, so that those of any subproblem are one
 * run. Vertices have the numbers that {@link Bisection} gives them.
 */
final class DecisionOrder {
    private final int vertexCount;
    private final int[] inputEdges;
    private final int[] lows;
    private final int[] highs;
    private final double[] weights;

    private DecisionOrder(Graph graph) {
        int m = graph.edgeCount();
        int[] position = Bisection.positions(graph);
        vertexCount = graph.vertexCount();
        inputEdges = IntStream.range(0, m).toArray();
        lows = new int[m];
        highs = new int[m];
        weights = new double[m];
        for (int edge = 0; edge < m; edge++) {
            lows[edge] = Math.min(position[graph.source(edge)], position[graph.target(edge)]);
            highs[edge] = Math.max(position[graph.source(edge)], position[graph.target(edge)]);
        }
    }

    static DecisionOrder of(Graph graph) {
        DecisionOrder order = new DecisionOrder(graph);
        order.sortWithin(0, graph.edgeCount(), new Span(0, graph.vertexCount()));
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            order.weights[edge] = graph.weight(order.inputEdges[edge]);
        }
        return order;
    }

    int vertexCount() {
        return vertexCount;
    }

    int edgeCount() {
        return weights.length;
    }

    int inputEdge(int edge) {
        return inputEdges[edge];
    }

    int low(int edge) {
        return lows[edge];
    }

    int high(int edge) {
        return highs[edge];
    }

    double weight(int edge) {
        return weights[edge];
    }

    /** Returns the first of the edges {@code from..limit-1} that does not join the two spans, or else the limit. */
    int endOfRun(int from, int limit, Span left, Span right) {
        int edge = from;
        while (edge < limit && left.contains(lows[edge]) && right.contains(highs[edge])) {
            edge++;
        }
        return edge;
    }

    private void sortWithin(int from, int to, Span vertices) {
        if (to - from <= 1) {
            return;
        }
        Cancellation.check();
        int secondStart = moveToFront(from, to, highs, vertices.half(0));
        int acrossStart = moveToFront(secondStart, to, lows, vertices.half(1));
        sortWithin(from, secondStart, vertices.half(0));
        sortWithin(secondStart, acrossStart, vertices.half(1));
        sortAcross(acrossStart, to, vertices.half(0), vertices.half(1));
    }

    private void sortAcross(int from, int to, Span left, Span right) {
        if (to - from <= 1 || (left.size() == 1 && right.size() == 1)) {
            return;
        }
        int start = from;
        for (int i = 0; i < 2; i++) {
            int end = i == 0 ? moveToFront(from, to, lows, left.half(0)) : to;
            int middle = moveToFront(start, end, highs, right.half(0));
            sortAcross(start, middle, left.half(i), right.half(0));
            sortAcross(middle, end, left.half(i), right.half(1));
            start = end;
        }
    }

    /** Moves the edges whose entry in {@code ends} lies in the span before the others, and returns where they end. */
    private int moveToFront(int from, int to, int[] ends, Span span) {
        int front = from;
        for (int edge = from; edge < to; edge++) {
            if (span.contains(ends[edge])) {
                swap(inputEdges, edge, front);
                swap(lows, edge, front);
                swap(highs, edge, front++);
            }
        }
        return front;
    }

    private static void swap(int[] values, int i, int j) {
        int held = values[i];
        values[i] = values[j];
        values[j] = held;
    }
}
