package io.github.copse.internal.factor.ordering;

import io.github.copse.internal.base.Workers;
import io.github.copse.internal.graph.Adjacency;
import java.util.Arrays;
import java.util.Optional;

/**
 * Chooses the order of elimination. Minimum degree is quick, and is all that most graphs need. Where its order leaves
 * many flops, as on a mesh in three dimensions, nested dissection is tried too, and the smaller factor wins.
 *
 * <p>The choice reads the graph's shape alone, never its weights. The limit decides only whether there is an order, and
 * not which: an order that passes the limit on entries would have lost to one that keeps it. For that reason a
 * search that passes the limit before it has seen many flops ends there, though dissection might have kept it.
 */
public final class FillReducingOrder {
    /** Dissection saves about two thirds of a mesh's flops. That repays it from this many for each end of an edge. */
    private static final double WORTH_DISSECTING = 10_000;

    /** Fewer flops than these take less time than a new JVM needs to compile the dissection. */
    private static final double FEW_FLOPS = 2e9;

    private final Adjacency adjacency;
    private final int[] kept;
    private final boolean[] hubs;
    /** The hubs that are not kept, and then the kept vertices. */
    private final int[] last;

    private final SizeLimit limit;

    private FillReducingOrder(Adjacency adjacency, int[] kept, SizeLimit limit) {
        this.adjacency = adjacency;
        this.kept = kept;
        this.hubs = hubs(adjacency);
        this.limit = limit;
        boolean[] isKept = marked(new boolean[hubs.length], kept);
        int[] vertices = new int[hubs.length];
        int count = 0;
        for (int vertex = 0; vertex < hubs.length; vertex++) {
            if (hubs[vertex] && !isKept[vertex]) {
                vertices[count++] = vertex;
            }
        }
        System.arraycopy(kept, 0, vertices, count, kept.length);
        last = Arrays.copyOf(vertices, count + kept.length);
    }

    /**
     * Orders all vertices, ending with {@code kept} as given.
     *
     * @return nothing if the factor is seen to pass the limit
     */
    public static Optional<EliminationTree> find(Adjacency adjacency, int[] kept, SizeLimit limit, Workers workers) {
        return new FillReducingOrder(adjacency, kept, limit).best(workers);
    }

    private Optional<EliminationTree> best(Workers workers) {
        int[] order = new int[hubs.length];
        MinimumDegree.Tally greedy = fill(order, new int[0]);
        Optional<EliminationTree> dissected = greedy.flops() > FEW_FLOPS + WORTH_DISSECTING * adjacency.slotCount()
                ? dissected(workers)
                : Optional.empty();
        // The tally is a lower bound, so it can often settle the contest without a second tree.
        if (!greedy.finished() || (dissected.isPresent() && dissected.get().entries() < greedy.entries())) {
            return dissected;
        }
        EliminationTree tree = treeOf(order);
        return dissected.isPresent() && dissected.get().entries() < tree.entries() ? dissected : Optional.of(tree);
    }

    private Optional<EliminationTree> dissected(Workers workers) {
        int[] separators = NestedDissection.separators(adjacency, last, limit, workers);
        int[] order = new int[hubs.length];
        return separators.length > 0 && fill(order, separators).finished()
                ? Optional.of(treeOf(order))
                : Optional.empty();
    }

    /** Ends an order with the separators and the {@link #last} vertices, and orders the others by minimum degree. */
    private MinimumDegree.Tally fill(int[] order, int[] separators) {
        System.arraycopy(separators, 0, order, order.length - last.length - separators.length, separators.length);
        System.arraycopy(last, 0, order, order.length - last.length, last.length);
        boolean[] held = marked(marked(new boolean[order.length], kept), separators);
        return new MinimumDegree(adjacency, hubs, held, order).run(limit);
    }

    private EliminationTree treeOf(int[] order) {
        return new EliminationTree(adjacency, order, order.length - kept.length);
    }

    private static boolean[] marked(boolean[] marks, int[] vertices) {
        for (int vertex : vertices) {
            marks[vertex] = true;
        }
        return marks;
    }

    /** Hubs would go last anyway, and rescanning their lists at every step would take quadratic time. */
    private static boolean[] hubs(Adjacency adjacency) {
        boolean[] hubs = new boolean[adjacency.vertexCount()];
        double threshold = Math.max(16, 10 * Math.sqrt(hubs.length));
        int[] countedBy = new int[hubs.length];
        for (int vertex = 0; vertex < hubs.length; vertex++) {
            hubs[vertex] = adjacency.degree(vertex) > threshold
                    && distinctNeighbours(adjacency, vertex, countedBy) > threshold;
        }
        return hubs;
    }

    private static int distinctNeighbours(Adjacency adjacency, int vertex, int[] countedBy) {
        int count = 0;
        for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
            if (countedBy[adjacency.neighbour(slot)] != vertex + 1) {
                countedBy[adjacency.neighbour(slot)] = vertex + 1;
                count++;
            }
        }
        return count;
    }
}
