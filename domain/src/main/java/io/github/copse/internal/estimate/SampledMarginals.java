package io.github.copse.internal.estimate;

import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.Progress;
import java.util.OptionalInt;

/** Each edge's marginal, as the share of exact trees that hold it. */
public final class SampledMarginals {
    /** The tallies of all threads take at most this share of the heap. */
    private static final int HEAP_SHARE = 8;

    private SampledMarginals() {}

    /**
     * Returns how many trees put every edge within {@code error} except with probability δ, by Hoeffding's inequality.
     * It returns nothing where the exact marginals are cheaper.
     */
    public static OptionalInt treesFor(Graph graph, double error, double delta) {
        double rarity = Math.log(2.0 * Math.max(1, graph.edgeCount())) - Math.log(delta);
        double trees = Math.max(1, Math.ceil(rarity / (2 * error * error)));
        return Effort.favoursFactor(trees, graph, Remedy.LARGER_ERROR)
                ? OptionalInt.empty()
                : OptionalInt.of((int) trees);
    }

    /** Each tree depends on the seed and its number alone, and whole numbers add up the same on any threads. */
    public static double[] of(PreparedSampler sampler, int edgeCount, int trees, long seed, Resources resources) {
        long fitting = resources.memoryBytes() / HEAP_SHARE / (Integer.BYTES * (edgeCount + 1L));
        int[][] tallies = new int[(int) Math.max(1, Math.min(resources.workers().threads(), fitting))][edgeCount];
        try (Progress.Task task = resources.progress().start("sampling", trees)) {
            resources.workers().forEach(tallies.length, part -> {
                for (int number = part; number < trees; number += tallies.length) {
                    Cancellation.check();
                    count(sampler.draw(new Xoshiro(seed, number)), tallies[part]);
                    task.advance(1);
                }
            });
        }
        double[] shares = new double[edgeCount];
        for (int edge = 0; edge < edgeCount; edge++) {
            for (int[] tally : tallies) {
                shares[edge] += tally[edge];
            }
            shares[edge] /= trees;
        }
        return shares;
    }

    private static void count(int[] tree, int[] tally) {
        for (int edge : tree) {
            tally[edge]++;
        }
    }
}
