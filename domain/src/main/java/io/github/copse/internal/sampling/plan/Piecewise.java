package io.github.copse.internal.sampling.plan;

import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.graph.Pieces;
import io.github.copse.internal.graph.Pieces.Piece;
import io.github.copse.internal.graph.WeightScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws a tree as the bridges and an independent tree of each piece, which has its own plan, root and weight scale. */
public final class Piecewise implements PreparedSampler {
    private final int[] bridges;
    private final List<Piece> pieces;
    private final List<PreparedSampler> samplers;
    private final int mostEdges;

    /** Takes a sampler for each piece, in their order. */
    public Piecewise(Pieces cut, List<PreparedSampler> samplers) {
        bridges = cut.bridges();
        pieces = cut.list();
        this.samplers = List.copyOf(samplers);
        mostEdges = bridges.length
                + pieces.stream()
                        .mapToInt(piece -> piece.graph().vertexCount() - 1)
                        .sum();
    }

    /** Plans for each scaled piece by the given method. There is no plan if one of them has none. */
    static Optional<Plan> plan(Pieces cut, Resources resources, BiFunction<Graph, Resources, Optional<Plan>> method) {
        List<Plan> plans = new ArrayList<>();
        for (Piece piece : cut.list()) {
            Optional<Plan> plan = method.apply(WeightScale.of(piece.graph()).scaled(), piece.share(resources));
            if (plan.isEmpty()) {
                return plan;
            }
            plans.add(plan.get());
        }
        return Optional.of(joined(cut, plans, resources));
    }

    @Override
    public int[] draw(RandomGenerator random) {
        int[] tree = Arrays.copyOf(bridges, mostEdges);
        int size = bridges.length;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            for (int edge : samplers.get(i).draw(random)) {
                tree[size++] = piece.wholeEdge(edge);
            }
        }
        return size == tree.length ? tree : Arrays.copyOf(tree, size);
    }

    /** The plan goes by the name of its largest piece's. Taking a bridge is the simplest of eliminations. */
    private static Plan joined(Pieces cut, List<Plan> plans, Resources resources) {
        List<Piece> pieces = cut.list();
        Optional<Plan> largest = IntStream.range(0, plans.size())
                .boxed()
                .max(Comparator.comparingInt(i -> pieces.get(i).graph().edgeCount()))
                .map(plans::get);
        long entries = plans.stream().mapToLong(Plan::entries).sum();
        return new Plan(
                largest.map(Plan::name).orElse(Plan.ELIMINATION),
                largest.map(plan -> cut.blockCount() + " blocks sampled apart, " + plan.reason())
                        .orElse("every edge is a bridge"),
                entries,
                () -> {
                    resources.requireMemory(
                            (double) Double.BYTES * entries, "factoring this graph's blocks", Remedy.SMALLER_GRAPH);
                    return new Piecewise(cut, plans.stream().map(Plan::prepare).toList());
                });
    }
}
