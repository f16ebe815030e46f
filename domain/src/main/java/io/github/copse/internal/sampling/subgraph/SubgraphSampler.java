package io.github.copse.internal.sampling.subgraph;

import java.util.random.RandomGenerator;

/** Draws spanning trees of changing subgraphs of one graph. It keeps scratch space, so it serves one thread. */
public interface SubgraphSampler {
    /** The parent of the root. */
    int NO_PARENT = -1;

    /**
     * Draws a tree of a connected subgraph with probability proportional to its weight, and leaves in {@code parents}
     * the index of each member's parent. It does not say which of several parallel edges joins the two.
     *
     * @param middle a member that walks would find soon. It bears on the time, and not on the law
     */
    void draw(Subgraph subgraph, int middle, RandomGenerator random, int[] parents);
}
