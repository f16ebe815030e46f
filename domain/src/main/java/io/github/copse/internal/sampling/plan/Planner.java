package io.github.copse.internal.sampling.plan;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.graph.Blocks;
import io.github.copse.internal.graph.Pieces;
import io.github.copse.internal.sampling.survey.ThinParts;
import io.github.copse.internal.sampling.survey.Zones;
import java.util.Optional;

/**
 * Finds a plan for a scaled graph, trying the cheap evidence first: a short pilot walk, the blocks, the thin parts, and
 * only then the factor's size and the {@link MixedPlans}. No try costs much more than the plan that it might replace.
 */
final class Planner {
    /** A walk this short beats even the cheapest elimination. */
    private static final double SHORT_STEPS_PER_VERTEX = 32;

    /** So few vertices are factored in milliseconds, however they are joined. */
    private static final int FEW_VERTICES = 512;

    /** With so many edges for each vertex, no part is thin, and listing the neighbours to make sure would be dear. */
    private static final int DENSE_EDGES_PER_VERTEX = 64;

    /** An elimination with fewer flops than this for each edge leaves a hybrid nothing to save. */
    private static final double LIGHT_FLOPS_PER_EDGE = 3e4;

    private final Graph graph;
    private final Resources resources;
    private final PlainPlans plain;
    private final MixedPlans mixed;

    Planner(Graph graph, Resources resources) {
        this.graph = graph;
        this.resources = resources;
        plain = new PlainPlans(graph, resources);
        mixed = new MixedPlans(graph, resources, plain, links -> new Planner(links, resources.nested()).cheapest());
    }

    /** Gives nothing if no method would end. */
    Optional<Plan> cheapest() {
        return shortWalk().or(() -> graph.vertexCount() <= FEW_VERTICES ? plain.cheaper() : byBlocks());
    }

    private Optional<Plan> shortWalk() {
        double n = graph.vertexCount();
        // Even a planar graph's factor grows faster than n.
        return plain.walk(n * (SHORT_STEPS_PER_VERTEX + Math.sqrt(n) / 128));
    }

    private Optional<Plan> byBlocks() {
        Blocks blocks = Blocks.of(graph);
        Optional<Pieces> cut = Pieces.ifWorthwhile(graph, blocks);
        if (cut.isEmpty()) {
            return Pieces.areAllSmall(blocks) ? plain.cheaper() : uncut(true);
        }
        plain.dropTables();
        return Piecewise.plan(cut.get(), resources, (piece, share) -> new Planner(piece, share).part(true));
    }

    /** Plans for a piece, or for what peeling has left of one. */
    private Optional<Plan> part(boolean mayPeel) {
        return shortWalk().or(() -> graph.vertexCount() <= FEW_VERTICES ? plain.cheaper() : uncut(mayPeel));
    }

    /** A graph in which a search bursts seldom has a sparse factor, and an ordering takes long to find that out. */
    private Optional<Plan> uncut(boolean mayPeel) {
        if (graph.edgeCount() / DENSE_EDGES_PER_VERTEX >= graph.vertexCount()) {
            return mixed.cheapBridging().or(this::orderedFirst);
        }
        FactorShape.requireRoomToPlan(graph, resources);
        Adjacency adjacency = Adjacency.of(graph);
        Zones components = Zones.whole(adjacency);
        if (!components.anyBursts()) {
            return orderedFirst();
        }
        return (mayPeel ? peeled(ThinParts.core(adjacency, components)) : Optional.<Plan>empty())
                .or(mixed::cheapBridging)
                .or(() -> mixed.cheapest(adjacency))
                .or(plain::cheaper);
    }

    private Optional<Plan> orderedFirst() {
        boolean light = plain.modestShape()
                .filter(shape -> shape.flops() <= LIGHT_FLOPS_PER_EDGE * graph.edgeCount())
                .isPresent();
        return (light ? Optional.<Plan>empty() : mixed.cheapest(Adjacency.of(graph))).or(plain::cheaper);
    }

    private Optional<Plan> peeled(int[] core) {
        if (core.length == 0 || core.length == graph.vertexCount()) {
            return Optional.empty();
        }
        plain.dropTables();
        String eliminated = (graph.vertexCount() - core.length) + " vertices of thin parts";
        return Hybrid.keeping(graph, core, resources)
                .flatMap(hybrid -> new Planner(hybrid.remainder(), resources)
                        .part(false)
                        .map(plan -> plan.within(hybrid, eliminated)));
    }
}
