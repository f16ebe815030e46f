package io.github.copse.graph;

import io.github.copse.error.InvalidInputException;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/**
 * The edges of a spanning tree or forest, by their numbers in the graph and in rising order. Immutable.
 *
 * <p>It does not hold on to its graph, so the methods that need weights or ends take it as an argument.
 */
public final class SpanningTree implements Iterable<Integer> {
    /** Sorting through a bit set pays while the set has at most this many words for each edge. */
    private static final int WORDS_PER_EDGE = 8;

    private static final int FEWEST_FOR_DIGITS = 256;
    private static final int DIGIT_BITS = 8;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private final int[] edges;

    private SpanningTree(int[] edges) {
        this.edges = edges;
    }

    /**
     * Copies and sorts edge numbers. Whether they span a given graph is checked where the two meet.
     *
     * @throws InvalidInputException if a number is negative or repeated
     */
    public static SpanningTree of(int... edges) {
        int allBits = 0;
        for (int edge : edges) {
            allBits |= edge;
        }
        if (allBits < 0) {
            throw new InvalidInputException("a tree's edge numbers cannot be negative");
        }
        int words = (allBits >>> 6) + 1;
        int[] sorted =
                words / WORDS_PER_EDGE <= edges.length ? sortByBits(edges, words) : distinct(sort(edges, allBits));
        if (sorted.length < edges.length) {
            throw new InvalidInputException("a tree cannot hold the same edge twice");
        }
        return new SpanningTree(sorted);
    }

    /** Returns the number of edges. */
    public int size() {
        return edges.length;
    }

    /**
     * Returns the number of the edge at {@code position}, from 0, in rising order.
     *
     * @throws IndexOutOfBoundsException unless the position is below {@link #size}
     */
    public int edge(int position) {
        return edges[position];
    }

    /** Returns a copy of the edge numbers, in rising order. */
    public int[] edges() {
        return edges.clone();
    }

    /** Tells whether the tree holds an edge, in logarithmic time. */
    public boolean contains(int edge) {
        return Arrays.binarySearch(edges, edge) >= 0;
    }

    /** Iterates over the edge numbers, in rising order. */
    @Override
    public PrimitiveIterator.OfInt iterator() {
        return stream().iterator();
    }

    /** Streams the edge numbers, in rising order, without copying them. */
    public IntStream stream() {
        return Arrays.stream(edges);
    }

    /**
     * Returns the natural logarithm of the product of the tree's weights, in linear time.
     *
     * @throws InvalidInputException if the graph lacks one of the edges
     */
    public double logWeight(Graph graph) {
        requireEdgesOf(graph);
        return stream().mapToDouble(edge -> Math.log(graph.weight(edge))).sum();
    }

    /**
     * Hangs the tree from a vertex, in time linear in the number of vertices.
     *
     * @throws InvalidInputException if the graph lacks the root or one of the edges, or they form a cycle there
     */
    public RootedTree rootedAt(Graph graph, int root) {
        requireEdgesOf(graph);
        if (root < 0 || root >= graph.vertexCount()) {
            throw new InvalidInputException(
                    "vertex " + root + " cannot be the root: the graph has " + graph.vertexCount() + " vertices");
        }
        return new RootedTree(graph, edges, root);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SpanningTree that && Arrays.equals(edges, that.edges);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(edges);
    }

    @Override
    public String toString() {
        return "SpanningTree" + Arrays.toString(edges);
    }

    private void requireEdgesOf(Graph graph) {
        int edgeCount = graph.edgeCount();
        if (edges.length > 0 && edges[edges.length - 1] >= edgeCount) {
            throw new InvalidInputException(
                    "the tree holds edge " + edges[edges.length - 1] + ", but the graph has " + edgeCount + " edges");
        }
    }

    private static int[] sortByBits(int[] edges, int words) {
        long[] present = new long[words];
        for (int edge : edges) {
            present[edge >>> 6] |= 1L << edge;
        }
        int[] sorted = new int[edges.length];
        int count = 0;
        for (int word = 0; word < words; word++) {
            for (long bits = present[word]; bits != 0; bits &= bits - 1) {
                sorted[count++] = (word << 6) + Long.numberOfTrailingZeros(bits);
            }
        }
        return trimmed(sorted, count);
    }

    private static int[] sort(int[] edges, int allBits) {
        int[] sorted = edges.clone();
        if (edges.length < FEWEST_FOR_DIGITS) {
            Arrays.sort(sorted);
            return sorted;
        }
        for (int shift = 0; (long) allBits >>> shift != 0; shift += DIGIT_BITS) {
            sorted = sortByDigit(sorted, shift);
        }
        return sorted;
    }

    private static int[] sortByDigit(int[] edges, int shift) {
        int[] starts = new int[DIGIT_MASK + 2];
        for (int edge : edges) {
            starts[((edge >>> shift) & DIGIT_MASK) + 1]++;
        }
        for (int digit = 0; digit < DIGIT_MASK; digit++) {
            starts[digit + 1] += starts[digit];
        }
        int[] sorted = new int[edges.length];
        for (int edge : edges) {
            sorted[starts[(edge >>> shift) & DIGIT_MASK]++] = edge;
        }
        return sorted;
    }

    private static int[] distinct(int[] sorted) {
        int count = 0;
        for (int edge : sorted) {
            if (count == 0 || edge != sorted[count - 1]) {
                sorted[count++] = edge;
            }
        }
        return trimmed(sorted, count);
    }

    private static int[] trimmed(int[] values, int count) {
        return count == values.length ? values : Arrays.copyOf(values, count);
    }
}
