package io.github.copse.internal.base;

import java.util.random.RandomGenerator;

/** Draws spanning trees of one graph, each with probability proportional to its weight. Safe to share. */
public interface PreparedSampler {
    /**
     * Returns the edges of one spanning tree for each component, in any order. They depend on the generator alone, not
     * on earlier draws.
     */
    int[] draw(RandomGenerator random);
}
