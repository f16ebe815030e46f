package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.DegreeBuckets;
import io.github.copse.internal.graph.Star;
import io.github.copse.linalg.jvm.UpperRows;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The AC2 elimination of Gao, Kyng and Spielman. Pivots go in order of least degree, and each leaves a random tree on
 * its neighbours, twice over, whose mean is the exact clique. Components stay connected and nothing is subtracted. The
 * result is a preconditioner, not an ε-approximation.
 */
final class ApproximateCholesky {
    private static final int COPIES = 2;
    private static final int PIVOTS_BETWEEN_CHECKS = 256;
    private static final int MAX_ENTRIES = Integer.MAX_VALUE - 8;

    private final ShrinkingGraph remaining;
    private final DegreeBuckets queue;
    private final int[] filedDegrees;
    private final Star edges;
    private final Ranking star;
    private final RandomGenerator random;

    private final int[] positions;
    private final double[] inversePivots;
    private final int[] starts;
    private int[] columns;
    private double[] shares;

    /** Factors {@code graph} with its weights times {@code scale}. The roots, one a component, go last. */
    ApproximateCholesky(Graph graph, double scale, int[] roots, RandomGenerator random) {
        int n = graph.vertexCount();
        this.random = random;
        remaining = new ShrinkingGraph(graph, scale, COPIES);
        queue = new DegreeBuckets(n);
        filedDegrees = new int[n];
        edges = new Star(n);
        star = new Ranking(edges, n);
        positions = new int[n];
        inversePivots = new double[n];
        starts = new int[n + 1];
        columns = new int[2 * graph.edgeCount()];
        shares = new double[columns.length];
        eliminateAllBut(roots);
    }

    /** Returns each vertex's place in the elimination order. */
    int[] positions() {
        return positions;
    }

    double[] inversePivots() {
        return inversePivots;
    }

    UpperRows shares() {
        return new UpperRows(starts, columns, shares);
    }

    private void eliminateAllBut(int[] roots) {
        int n = positions.length;
        int pivots = n - roots.length;
        Arrays.fill(positions, -1);
        for (int i = 0; i < roots.length; i++) {
            positions[roots[i]] = pivots + i;
        }
        for (int vertex = n - 1; vertex >= 0; vertex--) {
            if (positions[vertex] < 0) {
                file(vertex);
            }
        }
        for (int position = 0; position < pivots; position++) {
            if (position % PIVOTS_BETWEEN_CHECKS == 0) {
                Cancellation.check();
            }
            eliminate(queue.poll(), position);
        }
        Arrays.fill(starts, pivots, n + 1, starts[pivots]);
        for (int slot = 0; slot < starts[n]; slot++) {
            columns[slot] = positions[columns[slot]];
        }
    }

    private void eliminate(int pivot, int position) {
        positions[pivot] = position;
        remaining.remove(pivot, edges);
        star.sort();
        recordRow(position);
        for (int rank = 0; rank < star.size() - 1; rank++) {
            joinToLaterNeighbours(rank);
        }
        for (int rank = 0; rank < star.size(); rank++) {
            int neighbour = star.neighbour(rank);
            if (positions[neighbour] < 0 && filedDegrees[neighbour] != remaining.degree(neighbour)) {
                queue.remove(neighbour, filedDegrees[neighbour]);
                file(neighbour);
            }
        }
    }

    private void file(int vertex) {
        filedDegrees[vertex] = Math.min(remaining.degree(vertex), positions.length);
        queue.add(vertex, filedDegrees[vertex]);
    }

    private void joinToLaterNeighbours(int rank) {
        int from = star.neighbour(rank);
        double weight = star.weight(rank) * (star.weightFrom(rank + 1) / star.weightFrom(0));
        if (star.copies(rank) < COPIES) {
            remaining.join(from, star.neighbourAfter(rank, random.nextDouble()), weight, 1);
            return;
        }
        // One copy draws from each half of the weight, which has the same mean and less variance.
        int first = star.neighbourAfter(rank, random.nextDouble() / 2);
        int second = star.neighbourAfter(rank, (1 + random.nextDouble()) / 2);
        if (first == second) {
            remaining.join(from, first, weight, COPIES);
        } else {
            remaining.join(from, first, weight / 2, 1);
            remaining.join(from, second, weight / 2, 1);
        }
    }

    private void recordRow(int position) {
        int start = starts[position];
        reserve((long) start + star.size());
        double inverse = star.size() == 0 ? 0 : 1 / star.weightFrom(0);
        for (int rank = 0; rank < star.size(); rank++) {
            columns[start + rank] = star.neighbour(rank);
            shares[start + rank] = star.weight(rank) * inverse;
        }
        inversePivots[position] = inverse;
        starts[position + 1] = start + star.size();
    }

    private void reserve(long entries) {
        if (entries > MAX_ENTRIES) {
            throw new LimitExceededException(
                    "the solver's preconditioner may have at most " + MAX_ENTRIES + " entries: use a smaller graph");
        }
        if (entries > columns.length) {
            int capacity = (int) Math.min(MAX_ENTRIES, entries + entries / 2);
            columns = Arrays.copyOf(columns, capacity);
            shares = Arrays.copyOf(shares, capacity);
        }
    }
}
