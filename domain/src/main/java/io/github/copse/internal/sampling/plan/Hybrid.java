package io.github.copse.internal.sampling.plan;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.internal.factor.PartialFactor;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.sampling.walk.Walks;
import io.github.copse.internal.sampling.walk.Wilson;
import java.util.Arrays;
import java.util.Optional;

/**
 * Eliminates some vertices, has another sampler draw a tree of the Schur complement, and undoes the eliminations. It is
 * exact whichever vertices are eliminated, and serves graphs that have no sparse factor but parts that hold a walk back.
 */
public final class Hybrid {
    static final double MAX_FILL = 2e8;
    private static final int BYTES_PER_GRAPH_EDGE = 16;

    private final PartialFactor factor;

    private Hybrid(PartialFactor factor) {
        this.factor = factor;
    }

    /** Eliminates all but the kept vertices, unless that is too much for any heap. */
    public static Optional<Hybrid> keeping(Graph graph, int[] kept, Resources resources) {
        FactorShape.requireRoomToPlan(graph, resources);
        return FactorShape.within(graph, kept, MAX_FILL)
                .filter(shape -> shape.isAddressable() && shape.fillAmongKept() <= MAX_FILL)
                .map(shape -> new PartialFactor(graph, shape, BYTES_PER_GRAPH_EDGE + Walks.BYTES_PER_EDGE, resources))
                .map(Hybrid::new);
    }

    /** Returns the graph that is left. Its vertex {@code i} is the {@code i}-th kept one. */
    public Graph remainder() {
        return factor.remainder();
    }

    /** Turns a sampler of the remainder into one of the whole graph. */
    public PreparedSampler around(PreparedSampler inner) {
        if (inner instanceof Wilson wilson) {
            return random -> factor.extend(wilson.drawArrows(random), random);
        }
        // Any roots serve, but they must be fixed: undoing towards a root that depends on the tree would bias the law.
        int[] roots = Components.of(remainder()).bestVertices(vertex -> 0);
        return random -> factor.extend(arrows(remainder(), inner.draw(random), roots), random);
    }

    /**
     * Returns each vertex's edge towards its root, or -1 at a root, by plucking leaves. A vertex keeps the exclusive-or
     * of its edges, which is the last one's number once the others have gone.
     */
    private static int[] arrows(Graph graph, int[] forest, int[] roots) {
        int[] degrees = new int[graph.vertexCount()];
        int[] edges = new int[degrees.length];
        for (int edge : forest) {
            degrees[graph.source(edge)]++;
            degrees[graph.target(edge)]++;
            edges[graph.source(edge)] ^= edge;
            edges[graph.target(edge)] ^= edge;
        }
        for (int root : roots) {
            degrees[root] = Integer.MAX_VALUE;
        }
        int[] arrows = new int[degrees.length];
        Arrays.fill(arrows, -1);
        for (int start = 0; start < degrees.length; start++) {
            for (int leaf = start; degrees[leaf] == 1; ) {
                int edge = edges[leaf];
                arrows[leaf] = edge;
                degrees[leaf] = 0;
                leaf = graph.source(edge) + graph.target(edge) - leaf;
                degrees[leaf]--;
                edges[leaf] ^= edge;
            }
        }
        return arrows;
    }
}
