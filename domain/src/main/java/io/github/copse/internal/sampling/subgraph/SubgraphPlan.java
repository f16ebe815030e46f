package io.github.copse.internal.sampling.subgraph;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.sampling.walk.Walks;
import java.util.DoubleSummaryStatistics;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * How the subgraphs of one graph are sampled. It is settled from the whole graph before any tree is drawn, and all
 * three ways draw from the same law.
 *
 * @param samplers makes one for each thread; they share the tables
 */
public record SubgraphPlan(String name, Supplier<SubgraphSampler> samplers) {
    /**
     * A pilot on the whole graph cannot see a subgraph that hangs on a few light edges, so the range bounds that case.
     * With light edges along county lines, walking and eliminating break even about here.
     */
    private static final double WIDEST_WALKED_RANGE = 50;

    /** A walk this short beats even the cheapest elimination. */
    private static final double SHORT_STEPS_PER_VERTEX = 48;

    /** Beyond these, dense fronts repay their preparation. */
    private static final double LIGHT_FLOPS_PER_VERTEX = 1e4;

    private static final double LIGHT_ENTRIES_PER_VERTEX = 64;

    /** Takes a graph whose weights lie between 1e-250 and 1. */
    public static SubgraphPlan choose(Graph graph, Adjacency adjacency, Resources resources) {
        int n = graph.vertexCount();
        DoubleSummaryStatistics weights =
                IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).summaryStatistics();
        if (weights.getMax() <= WIDEST_WALKED_RANGE * weights.getMin()) {
            Walks walks = new Walks(graph, resources);
            if (walks.pilot(SHORT_STEPS_PER_VERTEX * n).isPresent()) {
                return walking(walks, n);
            }
        }
        FactorShape.requireRoomToPlan(graph, resources);
        return FactorShape.within(graph, new int[0], LIGHT_ENTRIES_PER_VERTEX * n)
                .filter(shape -> shape.flops() <= LIGHT_FLOPS_PER_VERTEX * n)
                .map(shape -> eliminating(graph, adjacency, shape))
                .orElseGet(() -> copying(graph, adjacency, resources));
    }

    static SubgraphPlan walking(Walks walks, int vertexCount) {
        return new SubgraphPlan("wilson", () -> new SubgraphWalk(walks, vertexCount));
    }

    static SubgraphPlan eliminating(Graph graph, Adjacency adjacency, FactorShape shape) {
        int n = graph.vertexCount();
        int[] ranks = IntStream.range(0, n).map(shape::positionOf).toArray();
        int[] byRank = IntStream.range(0, n).map(shape::vertexAt).toArray();
        return new SubgraphPlan(
                "elimination", () -> new SubgraphUndo(new SubgraphFactor(graph, adjacency, ranks, byRank), n));
    }

    static SubgraphPlan copying(Graph graph, Adjacency adjacency, Resources resources) {
        return new SubgraphPlan("auto", () -> new SubgraphCopy(graph, adjacency, resources.nested()));
    }
}
