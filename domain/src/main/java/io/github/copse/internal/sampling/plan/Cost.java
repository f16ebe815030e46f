package io.github.copse.internal.sampling.plan;

import io.github.copse.graph.Graph;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.internal.sampling.walk.Walks;

/**
 * What a plan should cost, in nanoseconds of a typical core. The prices are constants, so a plan depends on the graph
 * alone.
 */
record Cost(double preparation, double perTree) {
    /** A step that stays in the cache, as on any graph that has a small factor. */
    static final double PER_NEAR_STEP = 7;

    private static final double PER_FAR_STEP = 40;
    private static final double PER_TRAPPED_STEP = 10;
    private static final double FAR_STEPS_PER_VERTEX = 30;
    private static final double PER_NEAR_DENSE_STEP = 120;
    private static final double PER_FAR_DENSE_STEP = 500;
    private static final double CACHED_EDGES = 1e6;
    private static final double PER_DENSE_EDGE = 15;
    private static final double PER_WALKED_EDGE = 40;
    private static final double PER_FACTORED_VERTEX = 700;
    private static final double PER_FACTORED_EDGE = 30;
    private static final double PER_ENTRY = 8;
    private static final double PER_FLOP = 0.025;
    private static final double PER_UNDONE_VERTEX = 130;
    private static final double PER_UNDONE_ENTRY = 0.3;
    private static final double PER_FILL_EDGE = 150;
    private static final int MANY_TREES = 100;

    /** With the updates that wait for their fronts. */
    private static final double BYTES_PER_ENTRY = 12;

    private static final double BYTES_PER_FILL_EDGE = 64;
    private static final double COMMON_BYTES = 2e9;

    /** The cost of laying the graph out for walks, before any step. */
    static Cost ofTables(Graph graph, boolean bridged) {
        return new Cost((bridged && Walks.isDense(graph) ? PER_DENSE_EDGE : PER_WALKED_EDGE) * graph.edgeCount(), 0);
    }

    static Cost ofElimination(Graph graph, FactorShape shape) {
        return ofElimination(graph, (double) shape.entries(), shape.flops());
    }

    /** An elimination that adds no edge, and whose columns are all equally long. */
    static Cost ofLeastElimination(Graph graph) {
        double m = graph.edgeCount();
        return ofElimination(graph, m, m * m / graph.vertexCount());
    }

    /** The cost of eliminating some vertices and of undoing that, before any step. */
    static Cost ofHybrid(Graph graph, double fill, double entries, double flops) {
        double work = PER_FACTORED_VERTEX * graph.vertexCount()
                + PER_FILL_EDGE * (graph.edgeCount() + fill)
                + PER_ENTRY * entries
                + PER_FLOP * flops;
        return new Cost(
                work * surcharge(BYTES_PER_FILL_EDGE * fill + factorBytes(entries, flops)),
                PER_UNDONE_VERTEX * graph.vertexCount());
    }

    /** The price of a step on a graph that has no small factor. A long walk circles in traps, which stay in the cache. */
    static double perStep(Graph graph, boolean bridged, double steps) {
        if (bridged && Walks.isDense(graph)) {
            return graph.edgeCount() <= CACHED_EDGES ? PER_NEAR_DENSE_STEP : PER_FAR_DENSE_STEP;
        }
        double farShare = Math.min(1, FAR_STEPS_PER_VERTEX * graph.vertexCount() / steps);
        return farShare * PER_FAR_STEP + (1 - farShare) * PER_TRAPPED_STEP;
    }

    Cost plusSteps(double steps, double price) {
        return new Cost(preparation, perTree + price * steps);
    }

    /**
     * The cost of one tree times that of a hundred. A plan cannot know how many are wanted, and of two plans the one
     * with the lower score loses by the smaller ratio in its worse case.
     */
    double score() {
        return (preparation + perTree) * (preparation + MANY_TREES * perTree);
    }

    /** How many steps of this price a tree may take beside this cost, before it scores the same as the rival. */
    double stepsToMatch(Cost rival, double price) {
        double half = (MANY_TREES + 1) * preparation / 2;
        double tree =
                (Math.sqrt(half * half + MANY_TREES * (rival.score() - preparation * preparation)) - half) / MANY_TREES;
        return Math.max(0, (tree - perTree) / price);
    }

    private static Cost ofElimination(Graph graph, double entries, double flops) {
        double work = PER_FACTORED_VERTEX * graph.vertexCount()
                + PER_FACTORED_EDGE * graph.edgeCount()
                + PER_ENTRY * entries
                + PER_FLOP * flops;
        return new Cost(
                work * surcharge(factorBytes(entries - graph.edgeCount(), flops)),
                PER_UNDONE_VERTEX * graph.vertexCount() + PER_UNDONE_ENTRY * entries);
    }

    /** Making a factor also takes its widest front as a square, and that front takes most of the flops. */
    private static double factorBytes(double entries, double flops) {
        double front = StrictMath.cbrt(3 * flops);
        return BYTES_PER_ENTRY * entries + Double.BYTES * front * front;
    }

    /** A plan may not depend on the heap. So one that many heaps would refuse is made dear beside one that is only slow. */
    private static double surcharge(double addedBytes) {
        double ratio = Math.max(1, addedBytes / COMMON_BYTES);
        return ratio * ratio * ratio;
    }
}
