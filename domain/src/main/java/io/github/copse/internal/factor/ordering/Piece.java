package io.github.copse.internal.factor.ordering;

import io.github.copse.internal.graph.Adjacency;
import io.github.copse.spi.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A part of a graph that is to be cut, with its own numbering. The neighbours of vertex {@code v} are
 * {@code neighbours[starts[v]..starts[v+1]-1]}, and may repeat.
 */
final class Piece {
    final int[] starts;
    final int[] neighbours;
    /** How many of the graph's vertices each one stands for. */
    final int[] weights;
    /** The graph's number for each vertex. A piece of merged vertices has none. */
    final int[] originals;

    Piece(int[] starts, int[] neighbours, int[] weights, int[] originals) {
        this.starts = starts;
        this.neighbours = neighbours;
        this.weights = weights;
        this.originals = originals;
    }

    static Piece of(Adjacency adjacency) {
        int[] starts = new int[adjacency.vertexCount() + 1];
        int[] neighbours = new int[adjacency.slotCount()];
        int[] originals = new int[adjacency.vertexCount()];
        for (int vertex = 0; vertex < originals.length; vertex++) {
            Cancellation.check();
            originals[vertex] = vertex;
            starts[vertex + 1] = adjacency.end(vertex);
            for (int slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
                neighbours[slot] = adjacency.neighbour(slot);
            }
        }
        return new Piece(starts, neighbours, ones(originals.length), originals);
    }

    int size() {
        return weights.length;
    }

    /**
     * Returns the components of at least {@code leastSize} vertices that remain without the {@code removed} ones. Each
     * is numbered breadth first, so neighbours lie near each other in memory, and its last vertex is an outlying one.
     */
    List<Piece> without(int[] removed, int leastSize) {
        // A vertex's number in its component plus one; or 0 until it is reached, and -1 if it is removed.
        int[] numbers = new int[size()];
        for (int vertex : removed) {
            numbers[vertex] = -1;
        }
        Piece copy = new Piece(new int[size() + 1], new int[neighbours.length], weights, new int[size()]);
        List<Piece> components = new ArrayList<>();
        for (int first = nextUnreached(numbers, 0); first < size(); first = nextUnreached(numbers, first)) {
            int count = copyComponent(first, numbers, copy);
            if (count >= leastSize) {
                components.add(new Piece(
                        Arrays.copyOf(copy.starts, count + 1),
                        Arrays.copyOf(copy.neighbours, copy.starts[count]),
                        ones(count),
                        Arrays.copyOf(copy.originals, count)));
            }
        }
        return components;
    }

    private static int nextUnreached(int[] numbers, int from) {
        int vertex = from;
        while (vertex < numbers.length && numbers[vertex] != 0) {
            vertex++;
        }
        return vertex;
    }

    /** Returns the component's size. The copy's {@code originals} serve as the queue, and are renamed as it is read. */
    private int copyComponent(int first, int[] numbers, Piece copy) {
        copy.originals[0] = first;
        numbers[first] = 1;
        int count = 1;
        for (int head = 0; head < count; head++) {
            count = copyRow(head, count, numbers, copy);
        }
        return count;
    }

    /** Returns the length of the queue, which was {@code count}. */
    private int copyRow(int head, int count, int[] numbers, Piece copy) {
        Cancellation.check();
        int vertex = copy.originals[head];
        int tail = count;
        int free = copy.starts[head];
        for (int slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
            int neighbour = neighbours[slot];
            if (numbers[neighbour] == 0) {
                copy.originals[tail++] = neighbour;
                numbers[neighbour] = tail;
            }
            // A removed neighbour is written too, but the next one overwrites it.
            copy.neighbours[free] = numbers[neighbour] - 1;
            free += 1 + (numbers[neighbour] >> 31);
        }
        copy.starts[head + 1] = free;
        copy.originals[head] = originals[vertex];
        return tail;
    }

    static int[] ones(int count) {
        int[] ones = new int[count];
        Arrays.fill(ones, 1);
        return ones;
    }
}
