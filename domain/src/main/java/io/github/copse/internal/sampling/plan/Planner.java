package io.github.copse.internal.sampling.plan;

import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.internal.graph.WeightScale;
import io.github.copse.internal.sampling.walk.Walks;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tries the cheap evidence first: a short pilot walk, then the size of the factor, then longer pilots and the traps.
 * No try costs much more than the plan that it might replace.
 */
final class Planner {
    private static final int[] KEEP_NONE = {};

    /** A walk this short beats even the cheapest elimination. */
    private static final double SHORT_STEPS_PER_VERTEX = 32;

    /** Beyond both of these, a walk counts as not ending. */
    private static final double LONGEST_STEPS = 1e9;

    private static final double LONGEST_STEPS_PER_VERTEX = 1000;

    /** Meshes and road maps have factors within these, and an ordering that passes them is slow to finish. */
    private static final double MODEST_ENTRIES = 5e7;

    private static final double MODEST_ENTRIES_PER_EDGE = 64;

    /** An elimination with fewer flops than this for each edge leaves a hybrid nothing to save. */
    private static final double LIGHT_FLOPS_PER_EDGE = 3e4;

    private final Graph graph;
    private final Resources resources;
    private final double longestSteps;

    /** A pilot with a cap below this is known to fail, or is too close to one that did. */
    private double leastUsefulCap;

    private @Nullable Walks walks;

    Planner(Graph graph, Resources resources) {
        this.graph = WeightScale.of(graph).scaled();
        this.resources = resources;
        longestSteps = Math.max(LONGEST_STEPS, LONGEST_STEPS_PER_VERTEX * graph.vertexCount());
        leastUsefulCap = Bottlenecks.leastSteps(this.graph);
    }

    Plan cheapest() {
        double n = graph.vertexCount();
        // Even a planar graph's factor grows faster than n.
        return walk(n * (SHORT_STEPS_PER_VERTEX + Math.sqrt(n) / 128)).orElseGet(this::cheapestBeyondShortWalks);
    }

    Plan walkOrRefuse() {
        return walk(longestSteps)
                .orElseThrow(() -> new LimitExceededException("method wilson would take more than "
                        + Math.round(longestSteps) + " steps for each tree of this graph, which has traps or"
                        + " bottlenecks: use method elimination, or auto"));
    }

    private Plan cheapestBeyondShortWalks() {
        Optional<FactorShape> shape =
                shapeWithin(Math.max(MODEST_ENTRIES, MODEST_ENTRIES_PER_EDGE * graph.edgeCount()));
        double cap = shape.map(found -> Cost.ofElimination(graph, found).equivalentSteps(graph))
                .orElse(longestSteps);
        boolean light = shape.isPresent() && shape.get().flops() <= LIGHT_FLOPS_PER_EDGE * graph.edgeCount();
        return (light ? Optional.<Plan>empty() : hybridOrShorterWalk(cap))
                .or(() -> walk(cap))
                .or(() -> shape.or(() -> shapeWithin(FactorShape.MAX_ENTRIES)).map(this::elimination))
                .orElseThrow(
                        () -> new LimitExceededException("no exact method serves this graph: its factor would pass "
                                + FactorShape.MAX_ENTRIES + " entries, and a walk would take more than "
                                + Math.round(longestSteps)
                                + " steps even with the traps eliminated; narrow the range of"
                                + " the weights, or cut the graph at its bottlenecks"));
    }

    /** Gives nothing unless the hybrid promises to beat a walk of {@code cap} steps. */
    private Optional<Plan> hybridOrShorterWalk(double cap) {
        Traps traps = new Traps(graph);
        return Hybrid.outline(graph, traps).flatMap(outline -> {
            double equivalent = outline.cost().equivalentSteps(graph);
            return equivalent > cap
                    ? Optional.empty()
                    : walk(equivalent).or(() -> hybrid(Hybrid.kept(graph, traps, outline), cap));
        });
    }

    private Optional<Plan> hybrid(int[] kept, double cap) {
        String eliminated = (graph.vertexCount() - kept.length) + " traps eliminated, ";
        return Hybrid.keeping(graph, kept, cap, resources)
                .map(hybrid -> new Plan("hybrid", eliminated + took(hybrid.pilotSteps()), () -> hybrid));
    }

    private Optional<Plan> walk(double cap) {
        if (cap < leastUsefulCap) {
            return Optional.empty();
        }
        leastUsefulCap = 2 * cap;
        if (walks == null) {
            walks = new Walks(graph, resources);
        }
        return walks.pilot(cap).map(wilson -> new Plan("wilson", took(wilson.pilotSteps()), () -> wilson));
    }

    private static String took(long steps) {
        return "a pilot walk took " + steps + " steps";
    }

    private Optional<FactorShape> shapeWithin(double entries) {
        FactorShape.requireRoomToPlan(graph, resources);
        return FactorShape.within(graph, KEEP_NONE, entries).filter(FactorShape::isAddressable);
    }

    private Plan elimination(FactorShape shape) {
        walks = null; // The factor may need the room.
        return new Plan(
                "elimination",
                "a walk would cost more than a factor of " + shape.entries() + " entries",
                () -> Factor.of(graph, shape, resources).sampler());
    }
}
