package io.github.copse.internal.sampling.plan;

import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.internal.graph.Pieces;
import io.github.copse.internal.graph.WeightScale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** A way to sample one graph, settled before any tree is drawn. All plans draw from the same law. */
public final class Plan {
    static final String WILSON = "wilson";
    static final String ELIMINATION = "elimination";
    static final String HYBRID = "hybrid";
    static final String BRIDGING = "bridging";

    private final String name;
    private final String reason;
    private final long entries;
    private final Supplier<PreparedSampler> preparation;

    /** Takes the entries of the factors that the preparation has yet to make, as far as they are known. */
    Plan(String name, String reason, long entries, Supplier<PreparedSampler> preparation) {
        this.name = name;
        this.reason = reason;
        this.entries = entries;
        this.preparation = preparation;
    }

    /** Takes the cheapest plan. The choice depends on the graph alone, not on the heap, the threads or the clock. */
    public static Plan choose(Graph graph, Resources resources) {
        return scaled(graph, resources, (part, share) -> new Planner(part, share).cheapest())
                .orElseThrow(
                        () -> new LimitExceededException("no exact method serves this graph: its factor would pass "
                                + FactorShape.MAX_ENTRIES + " entries, and a walk would take more than "
                                + Math.round(PlainPlans.longestSteps(graph))
                                + " steps even with the traps eliminated and the clusters bridged; narrow the range of the"
                                + " weights, or cut the graph at its bottlenecks"));
    }

    /** Takes Wilson's algorithm, and refuses a graph on which it would not end. */
    public static Plan wilson(Graph graph, Resources resources) {
        double longest = PlainPlans.longestSteps(graph);
        return scaled(graph, resources, (part, share) -> new PlainPlans(part, share).walk(longest))
                .orElseThrow(
                        () -> new LimitExceededException(
                                "method wilson would take more than " + Math.round(longest)
                                        + " steps for each tree of this graph, which has traps or bottlenecks: use method elimination, or auto"));
    }

    public static Plan elimination(Graph graph, Resources resources) {
        return scaled(
                        graph,
                        resources,
                        (part, share) -> Optional.of(new Plan(
                                ELIMINATION,
                                "as asked",
                                0,
                                () -> Factor.of(part, share).sampler())))
                .orElseThrow();
    }

    /** Returns the method that does most of the work. */
    public String name() {
        return name;
    }

    /** The name, and why it was chosen. */
    public String describe() {
        return name + " (" + reason + ")";
    }

    public PreparedSampler prepare() {
        return preparation.get();
    }

    String reason() {
        return reason;
    }

    long entries() {
        return entries;
    }

    /** Makes this plan of a hybrid's remainder into one of the whole graph. */
    Plan within(Hybrid hybrid, String eliminated) {
        return new Plan(
                name.equals(WILSON) ? HYBRID : name,
                eliminated + " eliminated, " + reason,
                entries,
                () -> hybrid.around(prepare()));
    }

    /** Plans for the scaled graph, or for each scaled piece where no one scale serves them all. */
    private static Optional<Plan> scaled(
            Graph graph, Resources resources, BiFunction<Graph, Resources, Optional<Plan>> method) {
        Graph scaled;
        try {
            scaled = WeightScale.of(graph).scaled();
        } catch (LimitExceededException tooWide) {
            return Piecewise.plan(Pieces.of(graph), resources, method);
        }
        return method.apply(scaled, resources);
    }
}
