package io.github.copse.graph;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import java.util.Arrays;

/**
 * An immutable undirected multigraph with positive weights, which are conductances.
 *
 * <p>Vertices are {@code 0..vertexCount()-1}. Edges are numbered from 0 in the order they were added, and results
 * refer to them by that number. Parallel edges are allowed; loops, which no tree holds, are not. An edge takes 16
 * bytes. Reading one takes constant time, and throws {@link IndexOutOfBoundsException} if there is no such edge.
 */
public final class Graph {
    /** The most vertices, and the most edges, that a graph may have. */
    public static final int MAX_SIZE = 1_000_000_000;

    private final int vertexCount;
    private final int[] sources;
    private final int[] targets;
    private final double[] weights;

    private Graph(int vertexCount, int[] sources, int[] targets, double[] weights) {
        this.vertexCount = vertexCount;
        this.sources = sources;
        this.targets = targets;
        this.weights = weights;
    }

    /** Starts a graph whose vertices run up to the highest one that an edge names. */
    public static Builder builder() {
        return new Builder(0, 16);
    }

    /**
     * Starts a graph with at least {@code vertexCount} vertices and room for {@code expectedEdges} edges. If exactly
     * that many are added, nothing is copied.
     *
     * @throws InvalidInputException if either is negative
     * @throws LimitExceededException beyond {@link #MAX_SIZE}
     */
    public static Builder builder(int vertexCount, int expectedEdges) {
        if (vertexCount < 0 || expectedEdges < 0) {
            throw new InvalidInputException(
                    "a graph cannot have " + vertexCount + " vertices and " + expectedEdges + " edges");
        }
        if (vertexCount > MAX_SIZE || expectedEdges > MAX_SIZE) {
            throw tooLarge();
        }
        return new Builder(vertexCount, expectedEdges);
    }

    /** Returns the number of vertices, isolated ones included. */
    public int vertexCount() {
        return vertexCount;
    }

    /** Returns the number of edges, each parallel edge counted. */
    public int edgeCount() {
        return weights.length;
    }

    /** Returns the end that was given first. */
    public int source(int edge) {
        return sources[edge];
    }

    /** Returns the end that was given second. */
    public int target(int edge) {
        return targets[edge];
    }

    /** Returns the edge's weight, which is positive and finite. */
    public double weight(int edge) {
        return weights[edge];
    }

    /**
     * Returns the same edges with other weights, in time linear in their number.
     *
     * @throws InvalidInputException unless there is one positive, finite weight for each edge
     */
    public Graph withWeights(double[] newWeights) {
        double[] copy = newWeights.clone();
        if (copy.length != edgeCount()) {
            throw new InvalidInputException("got " + copy.length + " weights for " + edgeCount() + " edges");
        }
        for (int edge = 0; edge < copy.length; edge++) {
            checkWeight(edge, copy[edge]);
        }
        return new Graph(vertexCount, sources, targets, copy);
    }

    /** Returns each vertex's connected component, in near-linear time. They count from 0, by their lowest vertices. */
    public int[] components() {
        // Union-find in which a vertex always points to a lower one, so that one rising pass can number the sets.
        int[] labels = new int[vertexCount];
        Arrays.setAll(labels, vertex -> vertex);
        for (int edge = 0, apart = vertexCount; edge < sources.length && apart > 1; edge++) {
            int a = lowestKnown(labels, sources[edge]);
            int b = lowestKnown(labels, targets[edge]);
            if (a != b) {
                labels[Math.max(a, b)] = Math.min(a, b);
                apart--;
            }
        }
        for (int vertex = 0, count = 0; vertex < vertexCount; vertex++) {
            labels[vertex] = labels[vertex] == vertex ? count++ : labels[labels[vertex]];
        }
        return labels;
    }

    /** Two graphs are equal when they have the same vertices, and the same edges in the same order. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Graph that
                && vertexCount == that.vertexCount
                && Arrays.equals(sources, that.sources)
                && Arrays.equals(targets, that.targets)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(
                new int[] {vertexCount, Arrays.hashCode(sources), Arrays.hashCode(targets), Arrays.hashCode(weights)});
    }

    @Override
    public String toString() {
        return "Graph[" + vertexCount + " vertices, " + edgeCount() + " edges]";
    }

    private static int lowestKnown(int[] lower, int vertex) {
        int current = vertex;
        while (lower[current] != current) {
            lower[current] = lower[lower[current]];
            current = lower[current];
        }
        return current;
    }

    private static void checkWeight(int edge, double weight) {
        if (!(weight > 0 && weight < Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException(
                    "edge " + edge + " has weight " + weight + ", but weights must be positive and finite");
        }
    }

    private static LimitExceededException tooLarge() {
        return new LimitExceededException("a graph may have at most " + MAX_SIZE + " vertices, and as many edges");
    }

    /** Collects edges. It is not thread-safe, and may go on being used after {@link #build}. */
    public static final class Builder {
        private int vertexCount;
        private int edgeCount;
        private int[] sources;
        private int[] targets;
        private double[] weights;

        private Builder(int vertexCount, int capacity) {
            this.vertexCount = vertexCount;
            this.sources = new int[capacity];
            this.targets = new int[capacity];
            this.weights = new double[capacity];
        }

        /** Does {@link #addEdge(int, int, double)} with weight 1. */
        public Builder addEdge(int source, int target) {
            return addEdge(source, target, 1);
        }

        /**
         * Adds the next edge, in amortised constant time.
         *
         * @throws InvalidInputException for a loop, a negative vertex, or a weight that is not positive and finite
         * @throws LimitExceededException beyond {@link #MAX_SIZE}
         */
        public Builder addEdge(int source, int target, double weight) {
            checkEnds(source, target);
            checkWeight(edgeCount, weight);
            if (edgeCount == weights.length) {
                grow();
            }
            sources[edgeCount] = source;
            targets[edgeCount] = target;
            weights[edgeCount++] = weight;
            vertexCount = Math.max(vertexCount, Math.max(source, target) + 1);
            return this;
        }

        /** Returns the graph of the edges added so far, in linear time at most. */
        public Graph build() {
            // Full arrays can be shared: the next addEdge moves to new ones before it writes.
            if (edgeCount < weights.length) {
                resize(edgeCount);
            }
            return new Graph(vertexCount, sources, targets, weights);
        }

        private void checkEnds(int source, int target) {
            if (source < 0 || target < 0 || source == target) {
                throw new InvalidInputException("edge " + edgeCount + " joins " + source + " and " + target
                        + ", but its ends must be two different vertices, numbered from 0");
            }
            if (source >= MAX_SIZE || target >= MAX_SIZE) {
                throw tooLarge();
            }
        }

        private void grow() {
            if (edgeCount == MAX_SIZE) {
                throw tooLarge();
            }
            resize(Math.min(MAX_SIZE, edgeCount + edgeCount / 2 + 16));
        }

        private void resize(int capacity) {
            sources = Arrays.copyOf(sources, capacity);
            targets = Arrays.copyOf(targets, capacity);
            weights = Arrays.copyOf(weights, capacity);
        }
    }
}
