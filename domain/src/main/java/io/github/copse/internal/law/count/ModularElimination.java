package io.github.copse.internal.law.count;

import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.internal.factor.Fronts;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.graph.Components;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Sparse elimination of a Laplacian modulo a prime, left-looking, in the fill-reducing order. The pattern is laid out
 * once and shared by all primes and threads.
 *
 * <p>Vertices go by their positions in the order. Column {@code f} holds the weights from {@code f} to later vertices
 * at the time that it is eliminated. Its pivot is their sum, and the count is the product of the pivots.
 */
final class ModularElimination {
    /** Stands for the residue when the prime divides a pivot, so that elimination cannot go on. */
    static final long UNLUCKY = -1;

    private static final int NONE = -1;

    private final Graph graph;
    private final Adjacency adjacency;
    private final int[] vertexAt;
    private final int[] positionOf;
    private final int[] columnStart;
    private final int[] rows;
    /** The last position of each component. A pattern may hold zeros, so an empty column would not tell. */
    private final BitSet roots = new BitSet();

    ModularElimination(Graph graph, FactorShape shape) {
        int n = graph.vertexCount();
        this.graph = graph;
        adjacency = Adjacency.of(graph);
        vertexAt = new int[n];
        positionOf = new int[n];
        columnStart = new int[n + 1];
        rows = new int[entries(shape)];
        Fronts fronts = new Fronts(shape, graph);
        for (int position = 0; position < n; position++) {
            vertexAt[position] = shape.vertexAt(position);
            positionOf[vertexAt[position]] = position;
            int[] pattern = fronts.columnPattern(position);
            System.arraycopy(pattern, 0, rows, columnStart[position], pattern.length);
            columnStart[position + 1] = columnStart[position] + pattern.length;
        }
        Components components = Components.of(graph);
        int[] lastPositions = new int[components.count()];
        for (int position = 0; position < n; position++) {
            lastPositions[components.componentOf(vertexAt[position])] = position;
        }
        Arrays.stream(lastPositions).forEach(roots::set);
    }

    /** The shared pattern, and a factor for each thread. */
    static double bytes(FactorShape shape, int threads) {
        return (1.0 + threads) * Integer.BYTES * shape.entries();
    }

    /** Returns the count modulo a prime below 2^31, or {@link #UNLUCKY}. */
    long countModulo(int prime) {
        return new Pass(prime).count();
    }

    private static int entries(FactorShape shape) {
        if (shape.entries() > Graph.MAX_SIZE) {
            throw new LimitExceededException("the exact count needs a factor of " + shape.entries()
                    + " entries, and the limit is " + Graph.MAX_SIZE);
        }
        return (int) shape.entries();
    }

    /** The numbers of one elimination. */
    private final class Pass {
        private final int prime;
        private final long square;
        private final int[] weights = new int[rows.length];
        private final int[] inversePivots = new int[vertexAt.length];
        /** The column being formed, by row. Entries stay below the prime's square, so that adding needs no division. */
        private final long[] sums = new long[vertexAt.length];
        /** Each finished column waits in a list at the next row that it has an entry in. */
        private final int[] firstWaiting = new int[vertexAt.length];

        private final int[] nextWaiting = new int[vertexAt.length];
        private final int[] waitingSlot = new int[vertexAt.length];

        Pass(int prime) {
            this.prime = prime;
            this.square = (long) prime * prime;
            Arrays.fill(firstWaiting, NONE);
        }

        long count() {
            long count = 1;
            for (int column = 0; column < vertexAt.length; column++) {
                Cancellation.check();
                addInputEdges(column);
                addFill(column);
                long pivot = store(column);
                // A root has no pivot, but the columns that waited at it may have entries in another component's rows.
                if (roots.get(column)) {
                    continue;
                }
                if (pivot == 0) {
                    return UNLUCKY;
                }
                count = count * pivot % prime;
                inversePivots[column] = (int) Primes.inverse(pivot, prime);
                await(column, columnStart[column]);
            }
            return count;
        }

        private void addInputEdges(int column) {
            int vertex = vertexAt[column];
            for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
                int row = positionOf[adjacency.neighbour(slot)];
                if (row > column) {
                    add(row, (long) graph.weight(adjacency.edge(slot)));
                }
            }
        }

        /** Eliminating {@code f} added {@code w(f, column) · w(f, row) / d(f)} between the column and each row. */
        private void addFill(int column) {
            int earlier = firstWaiting[column];
            while (earlier != NONE) {
                int following = nextWaiting[earlier];
                int slot = waitingSlot[earlier];
                addMultiple((long) weights[slot] * inversePivots[earlier] % prime, slot + 1, columnStart[earlier + 1]);
                await(earlier, slot + 1);
                earlier = following;
            }
        }

        private void addMultiple(long multiple, int from, int to) {
            for (int slot = from; slot < to; slot++) {
                add(rows[slot], multiple * weights[slot]);
            }
        }

        private void add(int row, long term) {
            long excess = sums[row] + term - square;
            sums[row] = excess + ((excess >> 63) & square);
        }

        /** Moves the sums into the factor, and returns the pivot. */
        private long store(int column) {
            long pivot = 0;
            for (int slot = columnStart[column]; slot < columnStart[column + 1]; slot++) {
                weights[slot] = (int) (sums[rows[slot]] % prime);
                sums[rows[slot]] = 0;
                pivot += weights[slot];
            }
            return pivot % prime;
        }

        private void await(int column, int slot) {
            if (slot < columnStart[column + 1]) {
                waitingSlot[column] = slot;
                nextWaiting[column] = firstWaiting[rows[slot]];
                firstWaiting[rows[slot]] = column;
            }
        }
    }
}
