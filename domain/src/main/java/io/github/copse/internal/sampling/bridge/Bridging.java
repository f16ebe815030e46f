package io.github.copse.internal.sampling.bridge;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.sampling.walk.Wilson;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * Draws trees of clusters that a walk would almost never leave, and lets no walk wait for that. A <em>proposal</em> is
 *
 * <ol>
 *   <li>a tree of the graph in which each cluster is one vertex, as edges of the input: the <em>links</em>;
 *   <li>a forest of the whole graph with one root in each part, from walks that stop at any cluster's root.
 * </ol>
 *
 * <p>It is accepted if the two make a spanning tree, and the links are that tree's {@link Canonical} ones. A proposal
 * comes with probability proportional to the product of all its weights, and every tree has exactly one that is accepted.
 * So the law is exact for any clusters and roots. They decide only how many proposals a tree takes, which is hardly
 * more than one where the links are weak.
 */
public final class Bridging implements PreparedSampler {
    private static final long PILOT_SEED = 0;
    private static final long PILOT_STREAM = 2;

    /** Thousands of times what any pilot is allowed. Only a fault gets so far, and it must not hang. */
    private static final int MAX_PROPOSALS = 1 << 26;

    private final Graph graph;
    private final Clusters clusters;
    private final Links links;
    private final PreparedSampler between;
    private final Wilson within;

    /**
     * Joins the two samplers.
     *
     * @param between draws trees of the links' graph
     * @param within walks on the whole graph to the clusters' roots
     */
    public Bridging(Graph graph, Clusters clusters, Links links, PreparedSampler between, Wilson within) {
        this.graph = graph;
        this.clusters = clusters;
        this.links = links;
        this.between = between;
        this.within = within;
    }

    /** Draws one tree from a fixed seed and throws it away. Returns the proposals that it took, unless over the cap. */
    public OptionalInt pilot(int cap) {
        RandomGenerator random = new Xoshiro(PILOT_SEED, PILOT_STREAM);
        for (int proposals = 1; proposals <= cap; proposals++) {
            if (isAccepted(propose(random))) {
                return OptionalInt.of(proposals);
            }
        }
        return OptionalInt.empty();
    }

    @Override
    public int[] draw(RandomGenerator random) {
        for (int proposals = 0; proposals < MAX_PROPOSALS; proposals++) {
            Proposal proposal = propose(random);
            if (isAccepted(proposal)) {
                return proposal.edges();
            }
        }
        throw new IllegalStateException("bridging rejected " + MAX_PROPOSALS + " proposals in a row");
    }

    Proposal propose(RandomGenerator random) {
        Cancellation.check();
        int[] bundles = between.draw(random);
        int[] chosen = new int[bundles.length];
        Arrays.setAll(chosen, i -> links.pick(bundles[i], random));
        return new Proposal(graph, clusters, within.drawArrows(random), chosen);
    }

    private static boolean isAccepted(Proposal proposal) {
        return proposal.spans() && proposal.isCanonical();
    }
}
