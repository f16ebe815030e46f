package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.internal.base.Xoshiro;

/**
 * Stands in for the clique that a pivot leaves. Each neighbour but the heaviest is joined to heavier ones, drawn by
 * weight, with all the weight that the clique would give it to those. So the mean is the clique, and the neighbours stay
 * connected.
 *
 * <p>Three things lower the variance or the cost. A neighbour with two copies draws once from each half of the weight.
 * The uniform numbers of one pivot are a random start and steps of the golden ratio, which spreads the draws evenly. And
 * a very light neighbour draws once for both its copies, since to it all the heavy ones are as good as one vertex.
 */
final class RandomClique {
    private static final long GOLDEN_STEP = 0x9E3779B97F4A7C15L;

    /** A neighbour with less than this share of the heaviest's weight is very light. */
    private static final double LIGHT_SHARE = 0.05;

    private final Xoshiro random;

    /** Two entries for each neighbour that draws, which are equal if it draws once. */
    private long[] targets = {};

    private int[] drawn = {};

    RandomClique(Xoshiro random) {
        this.random = random;
    }

    void add(Ranking star, ShrinkingGraph graph) {
        int drawing = star.size() - 1;
        if (drawing <= 0) {
            return;
        }
        if (2 * drawing > targets.length) {
            targets = new long[4 * drawing];
            drawn = new int[4 * drawing];
        }
        aim(star, drawing);
        star.search(targets, drawn, 2 * drawing);
        double inverse = 1 / star.weightFrom(0);
        for (int rank = 0; rank < drawing; rank++) {
            // Only a weight that rounds to nothing beside the others can find its own rank.
            int first = Math.max(rank + 1, drawn[2 * rank]);
            int second = Math.max(rank + 1, drawn[2 * rank + 1]);
            int split = (second - first) >>> 31;
            double weight = star.weight(rank) * (star.weightFrom(rank + 1) * inverse) * (1 - 0.5 * split);
            graph.join(star.neighbour(rank), star.neighbour(first), weight, star.twoCopies(rank) & ~split, 1);
            graph.join(star.neighbour(rank), star.neighbour(second), weight, 0, split);
        }
    }

    private void aim(Ranking star, int drawing) {
        double light = LIGHT_SHARE * star.weight(drawing);
        long bits = random.nextLong();
        for (int rank = 0; rank < drawing; rank++) {
            bits += GOLDEN_STEP;
            int twice = star.twoCopies(rank) & (int) (Double.doubleToRawLongBits(light - star.weight(rank)) >>> 63);
            double later = star.weightFrom(rank + 1);
            double skipped = 0.5 * twice * later;
            double target = (bits >>> 12) * 0x1p-52 * (later - skipped);
            targets[2 * rank] = Double.doubleToRawLongBits(target);
            targets[2 * rank + 1] = Double.doubleToRawLongBits(target + skipped);
        }
    }
}
