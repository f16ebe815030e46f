package io.github.copse.internal.factor.ordering;

import io.github.copse.internal.graph.Adjacency;
import io.github.copse.spi.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A part of a graph that is to be cut, with its own numbering. The neighbours of vertex {@code v} are
 * {@code neighbours[starts[v]..starts[v+1]-1]}, and may repeat.
 */
final class Piece {
    /** Loops over vertices look for an interrupt when none of these bits is set in their count. */
    static final int CHECK_MASK = 0xFFF;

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
        Arrays.setAll(starts, adjacency::start);
        Arrays.setAll(neighbours, adjacency::neighbour);
        Arrays.setAll(originals, vertex -> vertex);
        return new Piece(starts, neighbours, ones(originals.length), originals);
    }

    int size() {
        return weights.length;
    }

    /**
     * Returns the components of at least {@code leastSize} vertices that remain without the {@code removed} ones. Each
     * is numbered breadth first, so neighbours lie near each other in memory, and its last vertex is an outlying one.
     */
    List<Piece> without(IntPredicate removed, int leastSize) {
        // A vertex's number in its component plus one; or 0 until it is reached, and -1 if it is removed.
        int[] numbers = new int[size()];
        Arrays.setAll(numbers, vertex -> removed.test(vertex) ? -1 : 0);
        int[] queue = new int[size()];
        int[] newStarts = new int[size() + 1];
        int[] newNeighbours = new int[starts[size()]];
        List<Piece> components = new ArrayList<>();
        for (int first = 0; first < numbers.length; first++) {
            int count = numbers[first] == 0 ? copyComponent(first, numbers, queue, newStarts, newNeighbours) : 0;
            if (count >= leastSize) {
                int[] names = new int[count];
                Arrays.setAll(names, vertex -> originals[queue[vertex]]);
                components.add(new Piece(
                        Arrays.copyOf(newStarts, count + 1),
                        Arrays.copyOf(newNeighbours, newStarts[count]),
                        ones(count),
                        names));
            }
        }
        return components;
    }

    private int copyComponent(int first, int[] numbers, int[] queue, int[] newStarts, int[] newNeighbours) {
        queue[0] = first;
        numbers[first] = 1;
        int count = 1;
        int free = 0;
        for (int head = 0; head < count; head++) {
            if ((head & CHECK_MASK) == 0) {
                Cancellation.check();
            }
            for (int slot = starts[queue[head]], end = starts[queue[head] + 1]; slot < end; slot++) {
                int neighbour = neighbours[slot];
                if (numbers[neighbour] == 0) {
                    queue[count++] = neighbour;
                    numbers[neighbour] = count;
                }
                if (numbers[neighbour] > 0) {
                    newNeighbours[free++] = numbers[neighbour] - 1;
                }
            }
            newStarts[head + 1] = free;
        }
        return count;
    }

    static int[] ones(int count) {
        int[] ones = new int[count];
        Arrays.fill(ones, 1);
        return ones;
    }
}
