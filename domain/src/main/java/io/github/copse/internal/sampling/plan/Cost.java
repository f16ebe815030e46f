package io.github.copse.internal.sampling.plan;

import io.github.copse.graph.Graph;
import io.github.copse.internal.factor.FactorShape;

/**
 * What a plan should cost, in nanoseconds of a typical core. The prices are constants, so a plan depends on the graph
 * alone.
 */
record Cost(double preparation, double perTree) {
    private static final double PER_NEAR_STEP = 7;
    private static final double PER_FAR_STEP = 40;
    private static final double PER_WALKED_EDGE = 40;
    private static final double PER_FACTORED_VERTEX = 700;
    private static final double PER_FACTORED_EDGE = 30;
    private static final double PER_ENTRY = 8;
    private static final double PER_FLOP = 0.025;
    private static final double PER_UNDONE_VERTEX = 130;
    private static final double PER_UNDONE_ENTRY = 0.3;
    private static final double PER_FILL_EDGE = 150;
    private static final int MANY_TREES = 100;

    /** A walk that stays in the cache, as on any graph that has a small factor. */
    static Cost ofWalk(Graph graph, double steps) {
        return new Cost(PER_WALKED_EDGE * graph.edgeCount(), PER_NEAR_STEP * steps);
    }

    static Cost ofElimination(Graph graph, FactorShape shape) {
        double entries = (double) shape.entries();
        return new Cost(
                PER_FACTORED_VERTEX * graph.vertexCount()
                        + PER_FACTORED_EDGE * graph.edgeCount()
                        + PER_ENTRY * entries
                        + PER_FLOP * shape.flops(),
                PER_UNDONE_VERTEX * graph.vertexCount() + PER_UNDONE_ENTRY * entries);
    }

    static Cost ofHybrid(Graph graph, double fill, double steps) {
        return new Cost(
                PER_FACTORED_VERTEX * graph.vertexCount() + PER_FILL_EDGE * (graph.edgeCount() + fill),
                PER_UNDONE_VERTEX * graph.vertexCount() + PER_FAR_STEP * steps);
    }

    /**
     * The cost of one tree times that of a hundred. A plan cannot know how many are wanted, and of two plans the one
     * with the lower score loses by the smaller ratio in its worse case.
     */
    double score() {
        return (preparation + perTree) * (preparation + MANY_TREES * perTree);
    }

    /** The steps a tree at which a walk on the graph scores the same as this. */
    double equivalentSteps(Graph graph) {
        double tables = ofWalk(graph, 0).preparation;
        double half = (MANY_TREES + 1) * tables / 2;
        double walking = (Math.sqrt(half * half + MANY_TREES * (score() - tables * tables)) - half) / MANY_TREES;
        return Math.max(0, walking / PER_NEAR_STEP);
    }
}
