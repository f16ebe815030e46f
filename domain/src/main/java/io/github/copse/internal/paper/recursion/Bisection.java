package io.github.copse.internal.paper.recursion;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Renumbers the vertices so that each half of each {@link Span} hangs together. The law allows any split, but only a
 * short border between the halves keeps the Schur complements of a sparse graph sparse.
 */
final class Bisection {
    private final Adjacency adjacency;
    private final int[] vertexAt;
    private final int[] positionOf;
    private final int[] queue;
    private final boolean[] waiting;

    private Bisection(Graph graph) {
        adjacency = Adjacency.of(graph);
        vertexAt = IntStream.range(0, graph.vertexCount()).toArray();
        positionOf = vertexAt.clone();
        queue = new int[vertexAt.length];
        waiting = new boolean[vertexAt.length];
    }

    /** Returns each vertex's new number, in O(m log n) time. */
    static int[] positions(Graph graph) {
        Bisection bisection = new Bisection(graph);
        bisection.arrange(new Span(0, graph.vertexCount()));
        return bisection.positionOf;
    }

    private void arrange(Span span) {
        if (span.size() <= 2) {
            return;
        }
        Cancellation.check();
        // The first sweep ends at an outlying vertex, from which the second crosses the span lengthwise.
        sweep(span);
        sweep(span);
        arrange(span.half(0));
        arrange(span.half(1));
    }

    /** Puts the span in breadth-first order from its last vertex, one component after another. */
    private void sweep(Span span) {
        Arrays.fill(waiting, span.from(), span.to(), true);
        int tail = span.from();
        int seed = span.to() - 1;
        for (int head = tail; tail < span.to(); head++) {
            if (head == tail) {
                while (!waiting[seed]) {
                    seed--;
                }
                waiting[seed] = false;
                queue[tail++] = vertexAt[seed];
            }
            tail = enqueueNeighbours(queue[head], tail);
        }
        for (int position = span.from(); position < span.to(); position++) {
            vertexAt[position] = queue[position];
            positionOf[queue[position]] = position;
        }
    }

    private int enqueueNeighbours(int vertex, int tail) {
        int end = tail;
        for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
            int neighbour = adjacency.neighbour(slot);
            if (waiting[positionOf[neighbour]]) {
                waiting[positionOf[neighbour]] = false;
                queue[end++] = neighbour;
            }
        }
        return end;
    }
}
