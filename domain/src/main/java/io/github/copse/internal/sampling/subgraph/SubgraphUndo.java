package io.github.copse.internal.sampling.subgraph;

import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Draws a tree by eliminating a subgraph and undoing that in reverse, at a cost that does not depend on the weights.
 * The method and its proof are those of {@code factor.Undo}, here on plain columns, since fronts do not pay for one
 * tree of a small graph.
 *
 * <p>Each restored position has an arrow towards the root. A new arrow draws at once where its weight came from: the
 * graph, or the elimination of an earlier position. In the second case it waits for that position to be restored, and
 * then turns to point at it.
 */
final class SubgraphUndo implements SubgraphSampler {
    private static final int NONE = -1;
    private static final int POSITIONS_BETWEEN_CHECKS = 256;

    private final SubgraphFactor factor;
    private final int[] heads;

    /** For each position, a linked list of the tails of the arrows that wait for it. */
    private final int[] firstWaiting;

    private final int[] nextWaiting;

    /** For a waiting tail, its entry in the column that it waits for. */
    private final int[] waitingEntries;

    /** The last pivot to which each position's arrows were seen to lead. */
    private final int[] leadsTo;

    SubgraphUndo(SubgraphFactor factor, int vertexCount) {
        this.factor = factor;
        heads = new int[vertexCount];
        firstWaiting = new int[vertexCount];
        nextWaiting = new int[vertexCount];
        waitingEntries = new int[vertexCount];
        leadsTo = new int[vertexCount];
    }

    @Override
    public void draw(Subgraph subgraph, int middle, RandomGenerator random, int[] parents) {
        factor.eliminate(subgraph);
        int root = subgraph.size() - 1;
        Arrays.fill(firstWaiting, 0, root + 1, NONE);
        Arrays.fill(leadsTo, 0, root + 1, NONE);
        heads[root] = NONE;
        for (int pivot = root - 1; pivot >= 0; pivot--) {
            if (pivot % POSITIONS_BETWEEN_CHECKS == 0) {
                Cancellation.check();
            }
            restore(pivot, random);
        }
        parents[factor.memberAt[root]] = NO_PARENT;
        for (int position = 0; position < root; position++) {
            parents[factor.memberAt[position]] = factor.memberAt[heads[position]];
        }
    }

    private void restore(int pivot, RandomGenerator random) {
        boolean anyTurned = firstWaiting[pivot] != NONE;
        int tail = firstWaiting[pivot];
        while (tail != NONE) {
            int next = nextWaiting[tail];
            heads[tail] = pivot;
            leadsTo[tail] = pivot;
            drawOrigin(tail, pivot, waitingEntries[tail], random);
            tail = next;
        }
        int entry;
        do {
            entry = propose(pivot, anyTurned ? openWeight(pivot) : factor.degrees[pivot], random);
        } while (anyTurned && leadsBack(factor.neighbours[entry], pivot));
        heads[pivot] = factor.neighbours[entry];
        drawOrigin(pivot, pivot, entry, random);
    }

    /** The weight of the neighbours not yet known to lead back. The old head of some turned arrow never does. */
    private double openWeight(int pivot) {
        double total = 0;
        for (int entry = factor.columnStarts[pivot]; entry < factor.columnStarts[pivot + 1]; entry++) {
            total += openWeight(pivot, entry);
        }
        return total;
    }

    private double openWeight(int pivot, int entry) {
        return leadsTo[factor.neighbours[entry]] == pivot ? 0 : factor.weights[entry];
    }

    private int propose(int pivot, double total, RandomGenerator random) {
        double left = random.nextDouble() * total;
        int chosen = NONE;
        for (int entry = factor.columnStarts[pivot]; entry < factor.columnStarts[pivot + 1] && left >= 0; entry++) {
            double weight = openWeight(pivot, entry);
            if (weight > 0) {
                chosen = entry;
                left -= weight;
            }
        }
        return chosen;
    }

    /** Follows the arrows from a position, and marks the way if it ends at the pivot. */
    private boolean leadsBack(int start, int pivot) {
        int end = start;
        while (end != NONE && leadsTo[end] != pivot) {
            end = heads[end];
        }
        if (end == NONE) {
            return false;
        }
        for (int position = start; position != end; position = heads[position]) {
            leadsTo[position] = pivot;
        }
        return true;
    }

    /** The arrow joins the pivot and the neighbour in {@code entry}, and {@code tail} is one of the two. */
    private void drawOrigin(int tail, int pivot, int entry, RandomGenerator random) {
        double left = random.nextDouble() * factor.weights[entry] - factor.givenWeights[entry];
        int origin = NONE;
        for (int place = factor.rowStarts[pivot + 1] - 1; place >= factor.rowStarts[pivot] && left >= 0; place--) {
            int earlier = factor.rowColumns[place];
            int own = factor.rowEntries[place];
            int other = Arrays.binarySearch(
                    factor.neighbours, own + 1, factor.columnStarts[earlier + 1], factor.neighbours[entry]);
            double fill = other < 0 ? 0 : factor.weights[own] / factor.degrees[earlier] * factor.weights[other];
            if (fill > 0) {
                origin = earlier;
                waitingEntries[tail] = tail == pivot ? own : other;
                left -= fill;
            }
        }
        if (origin != NONE) {
            nextWaiting[tail] = firstWaiting[origin];
            firstWaiting[origin] = tail;
        }
    }
}
