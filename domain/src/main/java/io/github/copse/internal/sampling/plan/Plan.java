package io.github.copse.internal.sampling.plan;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.Factor;
import java.util.function.Supplier;

/** A way to sample one graph, settled before any tree is drawn. All plans draw from the same law. */
public final class Plan {
    private final String name;
    private final String reason;
    private final Supplier<PreparedSampler> preparation;

    Plan(String name, String reason, Supplier<PreparedSampler> preparation) {
        this.name = name;
        this.reason = reason;
        this.preparation = preparation;
    }

    /** Takes the cheapest plan. The choice depends on the graph alone, not on the heap, the threads or the clock. */
    public static Plan choose(Graph graph, Resources resources) {
        return new Planner(graph, resources).cheapest();
    }

    /** Takes Wilson's algorithm, and refuses a graph on which it would not end. */
    public static Plan wilson(Graph graph, Resources resources) {
        return new Planner(graph, resources).walkOrRefuse();
    }

    public static Plan elimination(Graph graph, Resources resources) {
        return new Plan(
                "elimination", "as asked", () -> Factor.of(graph, resources).sampler());
    }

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
}
