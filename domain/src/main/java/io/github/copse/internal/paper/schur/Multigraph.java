package io.github.copse.internal.paper.schur;

import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.graph.Star;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * A multigraph whose vertices are to be eliminated in rising order. Copies of an edge are held as a count, and a bundle
 * of them is filed only under its lower end, which is the first to need it.
 */
final class Multigraph implements CliqueSample.BundleSink {
    /** A bundle is its higher end, its weight and its copies, side by side so that adding it misses the cache once. */
    private static final int FIELDS = 3;

    /** With the room that a growing list has to spare. */
    static final double BYTES_PER_BUNDLE = 2 * FIELDS * Double.BYTES;

    /** The heap also holds the input, and the collector needs room to move the lists. */
    private static final double HEADROOM = 1.5;

    private static final double[] EMPTY = {};

    private final double[][] bundles;
    private final int[] lengths;
    private final Star merged;
    private final Resources resources;
    private long capacity;

    Multigraph(int vertexCount, Resources resources) {
        this.resources = resources;
        bundles = new double[vertexCount][];
        lengths = new int[vertexCount];
        merged = new Star(vertexCount);
        Arrays.fill(bundles, EMPTY);
    }

    /** Makes room for so many bundles under a vertex that has none. */
    void reserve(int vertex, int bundleCount) {
        int wanted = FIELDS * bundleCount;
        if (bundles[vertex].length < wanted) {
            capacity += wanted - bundles[vertex].length;
            resources.requireMemory(
                    HEADROOM * capacity * Double.BYTES,
                    "the sampled elimination",
                    Remedy.LARGER_EPSILON,
                    Remedy.EXACT_RESULT);
            bundles[vertex] = new double[wanted];
        }
    }

    @Override
    public void add(int u, int v, double weight, double copies) {
        if (weight > 0) {
            int low = Math.min(u, v);
            if (lengths[low] == bundles[low].length) {
                makeRoom(low);
            }
            append(low, Math.max(u, v), weight, copies);
        }
    }

    /** Moves a vertex's edges to higher vertices into {@code star}. */
    void removeStar(int vertex, Star star) {
        collect(vertex, star);
        capacity -= bundles[vertex].length;
        bundles[vertex] = EMPTY;
    }

    /** Moves the vertices from {@code first} on, numbered from 0, into a graph with no parallel edges. */
    Graph removeFrom(int first) {
        Graph.Builder graph = Graph.builder(bundles.length - first, 0);
        for (int vertex = first; vertex < bundles.length; vertex++) {
            Cancellation.check();
            removeStar(vertex, merged);
            for (int i = 0; i < merged.size(); i++) {
                graph.addEdge(vertex - first, merged.neighbour(i) - first, merged.weight(i));
            }
        }
        return graph.build();
    }

    private void append(int low, int high, double weight, double copies) {
        double[] list = bundles[low];
        int at = lengths[low];
        list[at] = high;
        list[at + 1] = weight;
        list[at + 2] = copies;
        lengths[low] = at + FIELDS;
    }

    private void collect(int vertex, Star star) {
        star.clear();
        double[] list = bundles[vertex];
        for (int at = 0; at < lengths[vertex]; at += FIELDS) {
            star.add((int) list[at], list[at + 1], list[at + 2]);
        }
        lengths[vertex] = 0;
    }

    /** Merges parallel bundles first, so that memory follows the number of neighbours and not that of copies. */
    private void makeRoom(int vertex) {
        collect(vertex, merged);
        reserve(vertex, 2 * merged.size() + 4);
        for (int i = 0; i < merged.size(); i++) {
            append(vertex, merged.neighbour(i), merged.weight(i), merged.fractionalCopies(i));
        }
    }
}
