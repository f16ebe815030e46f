package io.github.copse.internal.partition;

import io.github.copse.error.ImpossiblePartitionException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.UnionFind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/** Holds a starting plan to the rules, and names the first part that breaks them. */
final class StartCheck {
    private static final int NONE = -1;

    private StartCheck() {}

    static void require(PartitionProblem problem, int[] plan) {
        int n = problem.graph.vertexCount();
        if (plan.length != n) {
            throw new InvalidInputException("the starting plan places " + plan.length + " vertices, of " + n);
        }
        long[] populations = new long[problem.parts];
        for (int vertex = 0; vertex < n; vertex++) {
            if (plan[vertex] < 0 || plan[vertex] >= problem.parts) {
                throw new ImpossiblePartitionException(
                        "the starting plan puts {vertex} in part " + plan[vertex]
                                + ", but the parts are numbered from 0 to " + (problem.parts - 1),
                        vertex,
                        NONE);
            }
            populations[plan[vertex]] += problem.populations.at(vertex);
        }
        requireConnected(problem.graph, plan, problem.parts);
        for (int part = 0; part < problem.parts; part++) {
            if (problem.bounds.excess(populations[part]) > 0) {
                throw new ImpossiblePartitionException(
                        "{part} of the starting plan has a population of " + problem.populations.text(populations[part])
                                + ", but a part must hold " + problem.boundsText()
                                + ", and this plan needs an imbalance of "
                                + imbalance(populations, problem.populations.total()),
                        NONE,
                        part,
                        Remedy.LARGER_IMBALANCE);
            }
        }
    }

    /** Rounded up, so that the figure admits the plan. */
    private static String imbalance(long[] populations, long total) {
        BigDecimal whole = BigDecimal.valueOf(total);
        BigDecimal parts = BigDecimal.valueOf(populations.length);
        return Arrays.stream(populations)
                .mapToObj(held ->
                        BigDecimal.valueOf(held).multiply(parts).subtract(whole).abs())
                .reduce(BigDecimal.ZERO, BigDecimal::max)
                .divide(whole, new MathContext(2, RoundingMode.UP))
                .toPlainString();
    }

    private static void requireConnected(Graph graph, int[] plan, int parts) {
        UnionFind pieces = new UnionFind(plan.length);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (plan[graph.source(edge)] == plan[graph.target(edge)]) {
                pieces.union(graph.source(edge), graph.target(edge));
            }
        }
        int[] sizes = new int[plan.length];
        int[] largest = new int[parts];
        Arrays.fill(largest, NONE);
        for (int vertex = 0; vertex < plan.length; vertex++) {
            int piece = pieces.find(vertex);
            sizes[piece]++;
            if (largest[plan[vertex]] == NONE || sizes[piece] > sizes[largest[plan[vertex]]]) {
                largest[plan[vertex]] = piece;
            }
        }
        for (int part = 0; part < parts; part++) {
            if (largest[part] == NONE) {
                throw new ImpossiblePartitionException("{part} of the starting plan has no vertex", NONE, part);
            }
        }
        for (int vertex = 0; vertex < plan.length; vertex++) {
            if (pieces.find(vertex) != largest[plan[vertex]]) {
                throw new ImpossiblePartitionException(
                        "{part} of the starting plan is not connected: {vertex} is cut off from its largest piece",
                        vertex,
                        plan[vertex]);
            }
        }
    }
}
