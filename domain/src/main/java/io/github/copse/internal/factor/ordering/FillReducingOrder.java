package io.github.copse.internal.factor.ordering;

import io.github.copse.internal.base.Workers;
import io.github.copse.internal.graph.Adjacency;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Chooses the order of elimination. Minimum degree is quick, and is all that most graphs need. Where its order leaves
 * many flops, as on a mesh in three dimensions, nested dissection is tried too, and the smaller factor wins.
 *
 * <p>The choice reads the graph's shape alone, never its weights. The limit decides only whether there is an order, and
 * not which: an order that passes the limit on entries would have lost to one that keeps it.
 */
public final class FillReducingOrder {
    /** Dissection saves about two thirds of a mesh's flops. That repays it from this many for each end of an edge. */
    private static final double WORTH_DISSECTING = 10_000;

    /** Fewer flops than these take less time than a new JVM needs to compile the dissection. */
    private static final double FEW_FLOPS = 2e9;

    private final Adjacency adjacency;
    private final int[] kept;
    private final boolean[] hubs;
    private final SizeLimit limit;
    private double leastFlops;

    private FillReducingOrder(Adjacency adjacency, int[] kept, SizeLimit limit) {
        this.adjacency = adjacency;
        this.kept = kept;
        this.hubs = hubs(adjacency);
        this.limit = limit;
    }

    /**
     * Orders all vertices, ending with {@code kept} as given.
     *
     * @return nothing if the factor is seen to pass the limit
     */
    public static Optional<EliminationTree> find(Adjacency adjacency, int[] kept, SizeLimit limit, Workers workers) {
        FillReducingOrder orders = new FillReducingOrder(adjacency, kept, limit);
        Optional<EliminationTree> greedy = orders.endingWith(new int[0]);
        if (orders.leastFlops < FEW_FLOPS + WORTH_DISSECTING * adjacency.slotCount()) {
            return greedy;
        }
        return Stream.concat(greedy.stream(), orders.dissected(workers).stream())
                .min(Comparator.comparingLong(EliminationTree::entries));
    }

    private Optional<EliminationTree> dissected(Workers workers) {
        int[] separators = NestedDissection.separators(adjacency, marked(hubs.clone(), kept), limit, workers);
        return separators.length == 0 ? Optional.empty() : endingWith(separators);
    }

    /** Orders by minimum degree what is not listed. Then come the separators, the hubs, and the kept vertices. */
    private Optional<EliminationTree> endingWith(int[] separators) {
        int[] order = new int[hubs.length];
        boolean[] held = marked(marked(new boolean[hubs.length], kept), separators);
        int count = orderGreedily(held, order);
        if (count < 0) {
            return Optional.empty();
        }
        System.arraycopy(separators, 0, order, count, separators.length);
        count += separators.length;
        for (int vertex = 0; vertex < hubs.length; vertex++) {
            if (hubs[vertex] && !held[vertex]) {
                order[count++] = vertex;
            }
        }
        System.arraycopy(kept, 0, order, count, kept.length);
        return Optional.of(new EliminationTree(adjacency, order, count));
    }

    /** Returns how many vertices it ordered, or -1. Its arrays are garbage before those of the tree are made. */
    private int orderGreedily(boolean[] held, int[] order) {
        MinimumDegree minimumDegree = new MinimumDegree(adjacency, hubs, held, order);
        boolean finished = minimumDegree.run(limit);
        leastFlops = minimumDegree.leastFlops();
        return finished ? minimumDegree.orderedCount() : -1;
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
