package io.github.copse.internal.paper.resistance;

import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.VertexChecks;
import io.github.copse.internal.graph.WeightScale;
import io.github.copse.internal.paper.schur.ApproxSchur;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.Progress;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The paper's EstimateReff: effective resistances from nested approximate Schur complements. At the practical accuracy
 * the nesting costs more than it saves, so {@link BatchedReff} serves unless every call is to be sampled.
 */
public final class EstimateReff {
    private final ErrorBound eachCall;
    private final SchurTools tools;
    private final Progress.Task task;
    private final double[] resistances;

    private EstimateReff(ErrorBound eachCall, SchurTools tools, Progress.Task task, double[] resistances) {
        this.eachCall = eachCall;
        this.tools = tools;
        this.task = task;
        this.resistances = resistances;
    }

    /**
     * Returns each pair's resistance. Except with probability δ, all are within {@code exp(±ε)} of the truth. A vertex
     * is at exactly 0 from itself, and at infinity from other components.
     */
    public static double[] estimate(
            Graph graph, VertexPairs pairs, ErrorBound bound, SchurTools tools, RandomGenerator random) {
        VertexChecks.requirePairsOf(graph, pairs);
        double[] resistances = new double[pairs.size()];
        int[] open = settleTrivialPairs(graph, pairs, resistances);
        if (open.length == 0) {
            return resistances;
        }
        WeightScale scale = WeightScale.of(graph);
        try (Progress.Task task = tools.resources().progress().start("resistances", open.length)) {
            if (bound.accuracy() == Accuracy.PRACTICAL && !tools.alwaysSamples()) {
                new BatchedReff(scale.scaled(), pairs, tools.unobserved(), task, resistances)
                        .estimate(open, bound, random);
            } else {
                PairTree tree = PairTree.of(pairs, open);
                double delta = Math.max(Double.MIN_NORMAL, bound.delta() / tree.calls());
                ErrorBound eachCall = new ErrorBound(bound.epsilon(), delta, bound.accuracy());
                // Only the first call sees the whole graph, and its cost grows as 1/ε², so it gets half of ε.
                double first = bound.epsilon() / Math.min(2, tree.depth());
                new EstimateReff(eachCall, tools.unobserved(), task, resistances)
                        .helpEstimateReff(scale.scaled(), tree, first, bound.epsilon(), random);
            }
        }
        for (int pair : open) {
            resistances[pair] = scale.resistance(pairs.source(pair), resistances[pair]);
        }
        return resistances;
    }

    /** Spends at most {@code epsilon} on this call, and at most {@code budget} on any path down from it. */
    private void helpEstimateReff(Graph graph, PairTree call, double epsilon, double budget, RandomGenerator random) {
        Approximation reduced = combApproxSchur(graph, call.vertices(), epsilon, random);
        if (call.isLeaf()) {
            answer(call, reduced.graph());
            return;
        }
        double left = Math.max(0, budget - reduced.epsilon());
        List<PairTree> parts = call.parts();
        List<Xoshiro> streams = Stream.generate(() -> Xoshiro.splitFrom(random))
                .limit(parts.size())
                .toList();
        tools.resources().workers().forEach(parts.size(), i -> {
            PairTree part = parts.get(i);
            helpEstimateReff(reduced.graph(), part, left / part.depth(), left, streams.get(i));
        });
    }

    /** This is ApproxSchur with the bound estimator, and with the combinatorial one is the paper's CombApproxSchur. */
    private Approximation combApproxSchur(Graph graph, int[] kept, double epsilon, RandomGenerator random) {
        ErrorBound bound = new ErrorBound(epsilon, eachCall.delta(), eachCall.accuracy());
        return ApproxSchur.onto(graph, kept, bound, tools, random);
    }

    private void answer(PairTree leaf, Graph twoVertices) {
        double conductance = 0;
        for (int edge = 0; edge < twoVertices.edgeCount(); edge++) {
            conductance += twoVertices.weight(edge);
        }
        for (int pair : leaf.pairs()) {
            resistances[pair] = 1 / conductance;
        }
        task.advance(leaf.pairs().length);
    }

    /** Fills in the zeros and infinities, and returns the other pairs. */
    private static int[] settleTrivialPairs(Graph graph, VertexPairs pairs, double[] resistances) {
        Components components = Components.of(graph);
        IntStream.Builder open = IntStream.builder();
        for (int pair = 0; pair < pairs.size(); pair++) {
            int u = pairs.source(pair);
            int v = pairs.target(pair);
            if (components.componentOf(u) != components.componentOf(v)) {
                resistances[pair] = Double.POSITIVE_INFINITY;
            } else if (u != v) {
                open.add(pair);
            }
        }
        return open.build().toArray();
    }
}
