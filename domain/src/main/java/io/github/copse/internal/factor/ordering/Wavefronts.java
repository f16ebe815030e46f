package io.github.copse.internal.factor.ordering;

import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * Separators from breadth-first searches, after George and Liu's automatic nested dissection (1978). At every moment
 * of a search, its queue separates the vertices that it has finished from those that it has not reached. From the
 * corner of a lattice the queue is a diagonal plane, which has fewer vertices than one along the axes.
 */
final class Wavefronts {
    private final Piece piece;
    private final int[] queue;
    /** The number of the last search that reached each vertex. */
    private final int[] reachedBy;
    /** How early any search has reached each vertex, as its least place in a queue. */
    private final int[] earliest;

    private int totalWeight;
    private int searches;
    private int start;

    /** The piece must be connected. */
    Wavefronts(Piece piece) {
        this.piece = piece;
        for (int weight : piece.weights) {
            totalWeight += weight;
        }
        queue = new int[piece.size()];
        reachedBy = new int[piece.size()];
        earliest = new int[piece.size()];
        Arrays.fill(earliest, Integer.MAX_VALUE);
        start = piece.size() - 1;
    }

    /** Returns the best queue of one more search, which starts as far as it can from where the others did. */
    Separator next() {
        queue[0] = start;
        reachedBy[start] = ++searches;
        int tail = 1;
        int finished = 0;
        int reached = piece.weights[start];
        int bestHead = 0;
        int bestTail = queue.length;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int head = 0; tail < queue.length; head++) {
            Cancellation.check();
            double cost = Separator.cost(finished, totalWeight - reached, reached - finished);
            if (cost < bestCost) {
                bestCost = cost;
                bestHead = head;
                bestTail = tail;
            }
            finished += piece.weights[queue[head]];
            for (int end = reachFrom(queue[head], tail); tail < end; tail++) {
                reached += piece.weights[queue[tail]];
            }
        }
        chooseNextStart();
        return cutAt(bestHead, bestTail);
    }

    private int reachFrom(int vertex, int tail) {
        int end = tail;
        for (int slot = piece.starts[vertex]; slot < piece.starts[vertex + 1]; slot++) {
            int neighbour = piece.neighbours[slot];
            if (reachedBy[neighbour] != searches) {
                reachedBy[neighbour] = searches;
                queue[end++] = neighbour;
            }
        }
        return end;
    }

    private void chooseNextStart() {
        int latest = -1;
        for (int place = 0; place < queue.length; place++) {
            int vertex = queue[place];
            earliest[vertex] = Math.min(earliest[vertex], place);
            if (earliest[vertex] > latest) {
                latest = earliest[vertex];
                start = vertex;
            }
        }
    }

    private Separator cutAt(int head, int tail) {
        byte[] places = new byte[queue.length];
        for (int place = head; place < queue.length; place++) {
            places[queue[place]] = place < tail ? Separator.BETWEEN : Separator.FAR;
        }
        return new Separator(piece, places);
    }
}
