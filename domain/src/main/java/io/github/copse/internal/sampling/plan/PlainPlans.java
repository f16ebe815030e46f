package io.github.copse.internal.sampling.plan;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.internal.sampling.survey.Bottlenecks;
import io.github.copse.internal.sampling.walk.Walks;
import io.github.copse.internal.sampling.walk.Wilson;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The two plain plans for one scaled graph, walking and factoring. It remembers what it has tried of each. */
final class PlainPlans {
    private static final int[] KEEP_NONE = {};

    /** Beyond both of these, a walk counts as not ending. */
    private static final double LONGEST_STEPS = 1e9;

    private static final double LONGEST_STEPS_PER_VERTEX = 1000;

    /** Meshes and road maps have factors within these, and an ordering that passes them is slow to finish. */
    private static final double MODEST_ENTRIES = 5e7;

    private static final double MODEST_ENTRIES_PER_EDGE = 64;

    private final Graph graph;
    private final Resources resources;

    /** A pilot with a cap below this is known to fail, or is too close to one that did. */
    private double leastUsefulCap;

    /** The same, for an ordering. */
    private double leastUsefulEntries;

    private @Nullable Walks walks;
    private @Nullable FactorShape shape;

    PlainPlans(Graph graph, Resources resources) {
        this.graph = graph;
        this.resources = resources;
        leastUsefulCap = Bottlenecks.leastSteps(graph);
    }

    static double longestSteps(Graph graph) {
        return Math.max(LONGEST_STEPS, LONGEST_STEPS_PER_VERTEX * graph.vertexCount());
    }

    static Plan planOf(Wilson wilson) {
        return new Plan(Plan.WILSON, "a pilot walk took " + wilson.pilotSteps() + " steps", 0, () -> wilson);
    }

    double leastUsefulCap() {
        return leastUsefulCap;
    }

    /** Walks, if a pilot ends within so many steps. */
    Optional<Plan> walk(double cap) {
        if (cap < leastUsefulCap) {
            return Optional.empty();
        }
        leastUsefulCap = 2 * cap;
        if (walks == null) {
            walks = new Walks(graph, resources);
        }
        return walks.pilot(cap).map(PlainPlans::planOf);
    }

    /** Frees the walk's tables, before other work that may need the room. */
    void dropTables() {
        walks = null;
    }

    /** Returns the factor's shape, if an ordering has found one. */
    Optional<FactorShape> knownShape() {
        return Optional.ofNullable(shape);
    }

    Optional<FactorShape> modestShape() {
        return shapeWithin(Math.max(MODEST_ENTRIES, MODEST_ENTRIES_PER_EDGE * graph.edgeCount()));
    }

    /** Orders the graph, unless that has been done. The ordering gives up beyond so many entries. */
    Optional<FactorShape> shapeWithin(double entries) {
        double limit = Math.min(entries, FactorShape.MAX_ENTRIES);
        if (shape == null && limit >= leastUsefulEntries) {
            leastUsefulEntries = limit < FactorShape.MAX_ENTRIES
                    ? Math.min(2 * limit, FactorShape.MAX_ENTRIES)
                    : Double.POSITIVE_INFINITY;
            FactorShape.requireRoomToPlan(graph, resources);
            shape = FactorShape.within(graph, KEEP_NONE, limit)
                    .filter(FactorShape::isAddressable)
                    .orElse(null);
        }
        return knownShape();
    }

    /** Lets a pilot run until it breaks even with the factor, or as long as any may if the factor is large. */
    Optional<Plan> cheaper() {
        double cap = modestShape()
                .map(found ->
                        Cost.ofTables(graph, false).stepsToMatch(Cost.ofElimination(graph, found), Cost.PER_NEAR_STEP))
                .orElse(Double.POSITIVE_INFINITY);
        return walk(Math.min(cap, longestSteps(graph)))
                .or(() -> shapeWithin(FactorShape.MAX_ENTRIES).map(this::elimination));
    }

    private Plan elimination(FactorShape found) {
        dropTables();
        return new Plan(
                Plan.ELIMINATION,
                "a walk would cost more than a factor of " + found.entries() + " entries",
                found.entries(),
                () -> Factor.of(graph, found, resources).sampler());
    }
}
