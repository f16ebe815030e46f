package io.github.copse.internal.sampling.walk;

import io.github.copse.spi.Cancellation;
import java.util.random.RandomGenerator;

/**
 * One run of Wilson's algorithm: from each vertex in turn, walk until the tree is met, and add the walk without its
 * loops. Remembering only the last step out of each vertex erases them.
 *
 * <p>Each vertex holds its next step ready, and draws another as the walk leaves. The steps are independent, so that
 * changes no probability, and the walk does not wait for the tables.
 */
final class LoopErasure {
    private static final int STEPS_BETWEEN_CHECKS = 1 << 10;
    private static final long IN_TREE = -1;

    private final Walks walks;
    private final RandomGenerator random;

    /** For each vertex its next move, then its last one. A move is a step in the high half, its end in the low. */
    private final long[] moves;

    LoopErasure(Walks walks, RandomGenerator random) {
        this.walks = walks;
        this.random = random;
        moves = new long[2 * walks.vertexCount];
        for (int root : walks.roots) {
            moves[2 * root] = IN_TREE;
            moves[2 * root + 1] = IN_TREE;
        }
        for (int vertex = 0; vertex < walks.vertexCount; vertex++) {
            if (moves[2 * vertex] != IN_TREE) {
                moves[2 * vertex] = draw(walks.steps, vertex);
            }
        }
    }

    /** Runs to the end, and returns each vertex's edge towards its root, or -1 at a root. */
    int[] arrows() {
        run(Long.MAX_VALUE);
        int[] arrows = new int[walks.vertexCount];
        for (int vertex = 0; vertex < arrows.length; vertex++) {
            long last = moves[2 * vertex + 1];
            arrows[vertex] = last == IN_TREE ? -1 : walks.steps.edge((int) (last >>> Integer.SIZE));
        }
        return arrows;
    }

    /** Returns the steps taken, giving up soon after {@code cap}. */
    long run(long cap) {
        long taken = 0;
        for (int start = 0; start < walks.vertexCount; start++) {
            if (moves[2 * start] != IN_TREE) {
                taken = walkToTree(start, taken, cap);
                if (taken > cap) {
                    break;
                }
                addToTree(start);
            }
        }
        return taken;
    }

    private long walkToTree(int start, long takenBefore, long cap) {
        Steps steps = walks.steps;
        long taken = takenBefore;
        int vertex = start;
        for (long move = moves[2 * vertex]; move != IN_TREE; move = moves[2 * vertex]) {
            moves[2 * vertex] = draw(steps, vertex);
            moves[2 * vertex + 1] = move;
            vertex = (int) move;
            if ((++taken & (STEPS_BETWEEN_CHECKS - 1)) == 0) {
                Cancellation.check();
                if (taken > cap) {
                    break;
                }
            }
        }
        return taken;
    }

    private void addToTree(int start) {
        for (int vertex = start; moves[2 * vertex] != IN_TREE; vertex = (int) moves[2 * vertex + 1]) {
            moves[2 * vertex] = IN_TREE;
        }
    }

    private long draw(Steps steps, int vertex) {
        int step = steps.choose(vertex, random.nextLong());
        return (long) step << Integer.SIZE | steps.destination(step);
    }
}
