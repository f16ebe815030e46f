package io.github.copse.internal.paper.recursion;

import io.github.copse.internal.paper.schur.Tally;
import java.util.random.RandomGenerator;

/**
 * The paper's Algorithm 2, SampleEdge: draws one {@code r} for an edge, and includes the edge if {@code r} is below its
 * leverage score. It learns no more of the score than that comparison needs.
 */
final class EdgeSample {
    private final DecisionOrder edges;
    private final Decisions decisions;
    private final LeverageRefinement climb;
    private final Tally tally;
    private final RandomGenerator random;

    /** For each edge of a leaf, the conductance of all that follows it there. */
    private double[] rest = new double[1];

    EdgeSample(
            DecisionOrder edges, Decisions decisions, LeverageRefinement climb, Tally tally, RandomGenerator random) {
        this.edges = edges;
        this.decisions = decisions;
        this.climb = climb;
        this.tally = tally;
        this.random = random;
    }

    /** Decides the parallel edges of a leaf one at a time. Once one is chosen, the others are loops. */
    void decideLeaf(Subproblem leaf) {
        sumRest(leaf);
        while (decisions.skipLoopsBefore(leaf.end())) {
            int edge = decisions.next();
            decisions.decideNext(sampleEdge(leaf, Bracket.exactly(edges.weight(edge), rest[edge - leaf.start()])));
        }
    }

    private boolean sampleEdge(Subproblem leaf, Bracket inLeaf) {
        double r = random.nextDouble();
        Bracket leverage = inLeaf.widenedBy(leaf.error());
        if (leverage.isGood(r)) {
            return r < leverage.low();
        }
        boolean included = r < climb.estimateLeverageScore(leaf, r).low();
        if (included != (r < inLeaf.low())) {
            tally.addOverturnedDecision();
        }
        return included;
    }

    private void sumRest(Subproblem leaf) {
        if (rest.length < leaf.end() - leaf.start()) {
            rest = new double[leaf.end() - leaf.start()];
        }
        double sum = leaf.remainder().totalWeight();
        for (int edge = leaf.end() - 1; edge > leaf.start(); edge--) {
            rest[edge - leaf.start()] = sum;
            sum += decisions.isLoop(edge) ? 0 : edges.weight(edge);
        }
        rest[0] = sum;
    }
}
