package io.github.copse.internal.sampling.bridge;

import io.github.copse.graph.Graph;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The edges between clusters, as a graph with one vertex for each cluster.
 *
 * <p>In a dense graph most edges are links, and a copy of them would cost more than all the rest. So an edge here is a
 * <em>bundle</em>: all the links of one pair of clusters within a short run of the input, with the sum of their weights.
 * A tree of bundles becomes a tree of links when each bundle picks one of its own by weight.
 */
public final class Links {
    /** How many pairs can be filling a bundle at once. Two that share a slot only make more bundles. */
    private static final int SLOT_BITS = 12;

    /** Runs are so long that a draw rereads this many input edges for each vertex. */
    private static final int REREAD_PER_VERTEX = 8;

    private static final int EDGES_BETWEEN_CHECKS = 1 << 20;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final Graph input;
    private final Clusters clusters;
    private final Graph graph;

    /** By bundle: its first link, and its weight. */
    private int[] firstLinks = new int[16];

    private double[] weights = new double[firstLinks.length];
    private int bundleCount;

    /** Reads the edges once, in order. */
    public Links(Graph input, Clusters clusters) {
        this.input = input;
        this.clusters = clusters;
        long n = input.vertexCount();
        bundle(Math.max(input.edgeCount() / n, REREAD_PER_VERTEX * n / clusters.count()));
        Graph.Builder bundles = Graph.builder(clusters.count(), bundleCount);
        for (int bundle = 0; bundle < bundleCount; bundle++) {
            int link = firstLinks[bundle];
            bundles.addEdge(clusters.of(input.source(link)), clusters.of(input.target(link)), weights[bundle]);
        }
        graph = bundles.build();
    }

    /** Returns the graph of the clusters and bundles. */
    public Graph graph() {
        return graph;
    }

    /** Picks one link of a bundle by weight. A point that rounding puts beyond the last link goes to that one. */
    int pick(int bundle, RandomGenerator random) {
        long pair = pairOf(firstLinks[bundle]);
        double point = random.nextDouble() * weights[bundle];
        // The sum is formed in the same order as the bundle's weight, so it reaches that weight at the last link.
        double sum = 0;
        for (int edge = firstLinks[bundle]; ; edge++) {
            if (pairOf(edge) == pair) {
                sum += input.weight(edge);
                if (sum > point || sum >= weights[bundle]) {
                    return edge;
                }
            }
        }
    }

    private void bundle(long runLength) {
        long[] openPairs = new long[1 << SLOT_BITS];
        long[] openUntil = new long[openPairs.length];
        int[] openBundles = new int[openPairs.length];
        for (int edge = 0; edge < input.edgeCount(); edge++) {
            if (edge % EDGES_BETWEEN_CHECKS == 0) {
                Cancellation.check();
            }
            long pair = pairOf(edge);
            if (pair >>> Integer.SIZE != (int) pair) {
                int slot = (int) ((pair * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
                if (openPairs[slot] != pair || edge >= openUntil[slot]) {
                    openPairs[slot] = pair;
                    openUntil[slot] = edge + runLength;
                    openBundles[slot] = open(edge);
                }
                weights[openBundles[slot]] += input.weight(edge);
            }
        }
    }

    private int open(int firstLink) {
        if (bundleCount == firstLinks.length) {
            firstLinks = Arrays.copyOf(firstLinks, (int) Math.min(input.edgeCount(), 2L * bundleCount));
            weights = Arrays.copyOf(weights, firstLinks.length);
        }
        firstLinks[bundleCount] = firstLink;
        return bundleCount++;
    }

    /** The clusters of an edge's source and target, in the high and low halves. */
    private long pairOf(int edge) {
        return (long) clusters.of(input.source(edge)) << Integer.SIZE | clusters.of(input.target(edge));
    }
}
