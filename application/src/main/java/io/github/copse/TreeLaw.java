package io.github.copse;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.Pieces;
import io.github.copse.internal.law.conditioning.ConditionedGraph;
import io.github.copse.internal.law.count.ExactCount;
import io.github.copse.internal.paper.recursion.GenerateSpanningTree;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.internal.sampling.plan.Plan;
import io.github.copse.spi.Accuracy;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.Supplier;

/** The law of a graph's trees under some conditions. The domain always deals in forests, and the difference is made here. */
final class TreeLaw {
    /** Serves a practical recursion that was given no epsilon. It affects the time, not the trees. */
    private static final double DEFAULT_EPSILON = 0.2;

    private final Graph graph;
    private final Conditions conditions;
    private final ConditionedGraph conditioned;
    private final Wiring wiring;

    TreeLaw(Graph graph, Conditions conditions, Wiring wiring) {
        if (graph.vertexCount() == 0) {
            throw new InvalidInputException("the graph has no vertices");
        }
        this.graph = graph;
        this.conditions = conditions;
        this.conditioned = ConditionedGraph.of(graph, conditions.included(), conditions.excluded());
        this.wiring = wiring;
    }

    TreeSampler sampler() {
        if (hasNoTree()) {
            throw Components.of(graph).refusal();
        }
        return switch (wiring.settings().method()) {
            case AUTO -> planned(Plan.choose(conditioned.graph(), wiring.resources()));
            case WILSON -> planned(Plan.wilson(conditioned.graph(), wiring.resources()));
            case ELIMINATION -> planned(Plan.elimination(conditioned.graph(), wiring.resources()));
            case RECURSION -> {
                SchurTools tools = wiring.schurTools();
                yield lifted("recursion", recursion(tools), tools.tally()::snapshot);
            }
        };
    }

    TreeCount count() {
        double log = hasNoTree()
                ? Double.NEGATIVE_INFINITY
                : Pieces.logCount(conditioned.graph(), wiring.resources(), Factor::logCount)
                        + conditioned.logIncludedWeight();
        return new TreeCount(graph, conditions, log);
    }

    BigInteger exactCount() {
        return hasNoTree()
                ? BigInteger.ZERO
                : ExactCount.of(graph, conditions.included(), conditions.excluded(), wiring.resources());
    }

    double[] marginals() {
        return conditioned.liftMarginals(Pieces.marginals(
                conditioned.graph(),
                wiring.resources(),
                (piece, share) -> Factor.of(piece, share).marginals()));
    }

    private boolean hasNoTree() {
        return !wiring.settings().forest() && Components.of(graph).count() > 1;
    }

    private TreeSampler planned(Plan plan) {
        return lifted(plan.name(), plan.prepare(), Map::of);
    }

    private PreparedSampler recursion(SchurTools tools) {
        Settings settings = wiring.settings();
        Graph free = conditioned.graph();
        if (settings.epsilon().isEmpty() && settings.accuracy().orElse(Accuracy.PROVEN) == Accuracy.PROVEN) {
            return GenerateSpanningTree.proven(free, settings.delta(), tools);
        }
        double epsilon = settings.epsilon().orElse(DEFAULT_EPSILON);
        return epsilon == 0
                ? GenerateSpanningTree.exact(free, tools)
                : GenerateSpanningTree.bounded(free, wiring.bound(epsilon), tools);
    }

    private TreeSampler lifted(String method, PreparedSampler sampler, Supplier<Map<String, Number>> statistics) {
        PreparedSampler whole =
                conditions.equals(Conditions.none()) ? sampler : random -> conditioned.lift(sampler.draw(random));
        return new TreeSampler(method, whole, statistics, graph.vertexCount(), wiring.resources());
    }
}
