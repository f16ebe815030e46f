package io.github.copse.internal.factor.ordering;

import static io.github.copse.internal.factor.ordering.Separator.BETWEEN;
import static io.github.copse.internal.factor.ordering.Separator.FAR;
import static io.github.copse.internal.factor.ordering.Separator.NEAR;

import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Improves a separator by the method of Fiduccia and Mattheyses, in Ashcraft and Liu's form for vertices. A
 * <em>move</em> gives a vertex of the separator to one side, and pulls its neighbours on the other side into the
 * separator. A pass makes the cheapest move again and again, even at a loss, and then goes back to the best state that
 * it saw. All moves of a pass go to the same side, so none can undo another.
 */
final class Thinning {
    private static final int MOST_PASSES = 10;
    /** A pass ends after this many moves that found nothing better. */
    private static final int PATIENCE = 200;

    /** A move on offer. The cheapest comes first, and of those the latest, which keeps a pass working in one place. */
    private record Offer(int loss, int time, int vertex) implements Comparable<Offer> {
        @Override
        public int compareTo(Offer other) {
            return loss != other.loss ? Integer.compare(loss, other.loss) : Integer.compare(other.time, time);
        }
    }

    private final Separator separator;
    private final Piece piece;
    private final byte[] places;
    /** For a vertex of the separator, the weight that its move would add. It only falls during a pass. */
    private final int[] losses;

    private final PriorityQueue<Offer> offers = new PriorityQueue<>();
    private int time;
    /** The vertices that have changed place in this pass, in order. Each does so at most twice. */
    private int[] changes = new int[64];

    private int changeCount;

    private Thinning(Separator separator) {
        this.separator = separator;
        piece = separator.piece;
        places = separator.places;
        losses = new int[places.length];
    }

    /** Changes the separator, and returns it. */
    static Separator improve(Separator separator) {
        Thinning thinning = new Thinning(separator);
        int side = separator.weight(NEAR) < separator.weight(FAR) ? NEAR : FAR;
        for (int pass = 0, failures = 0; pass < MOST_PASSES && failures < 2; pass++, side = 1 - side) {
            failures = thinning.pass(side) ? 0 : failures + 1;
        }
        return separator;
    }

    /** Tells whether it found a better separator. */
    private boolean pass(int side) {
        int other = 1 - side;
        offerAll(other);
        int patience = Math.min(PATIENCE, 3 * offers.size());
        double bestCost = separator.cost();
        int bestCount = 0;
        changeCount = 0;
        for (int fruitless = 0; fruitless < patience && !offers.isEmpty(); ) {
            int vertex = offers.remove().vertex();
            // A vertex's latest offer is its cheapest, so the earlier ones come up only once it has moved.
            if (places[vertex] == BETWEEN) {
                move(vertex, side, other);
                fruitless++;
                if (separator.cost() < bestCost) {
                    bestCost = separator.cost();
                    bestCount = changeCount;
                    fruitless = 0;
                }
            }
        }
        while (changeCount > bestCount) {
            int vertex = changes[--changeCount];
            separator.move(vertex, places[vertex] == BETWEEN ? other : BETWEEN);
        }
        return bestCount > 0;
    }

    private void offerAll(int other) {
        offers.clear();
        for (int vertex : separator.vertices()) {
            offer(vertex, lossOf(vertex, other));
        }
    }

    private int lossOf(int vertex, int other) {
        int loss = -piece.weights[vertex];
        for (int slot = piece.starts[vertex]; slot < piece.starts[vertex + 1]; slot++) {
            int neighbour = piece.neighbours[slot];
            loss += places[neighbour] == other ? piece.weights[neighbour] : 0;
        }
        return loss;
    }

    private void move(int vertex, int side, int other) {
        Cancellation.check();
        change(vertex, side);
        for (int slot = piece.starts[vertex]; slot < piece.starts[vertex + 1]; slot++) {
            if (places[piece.neighbours[slot]] == other) {
                pull(piece.neighbours[slot], other);
            }
        }
    }

    private void pull(int vertex, int other) {
        change(vertex, BETWEEN);
        for (int slot = piece.starts[vertex]; slot < piece.starts[vertex + 1]; slot++) {
            int neighbour = piece.neighbours[slot];
            if (places[neighbour] == BETWEEN) {
                offer(neighbour, losses[neighbour] - piece.weights[vertex]);
            }
        }
        offer(vertex, lossOf(vertex, other));
    }

    private void offer(int vertex, int loss) {
        losses[vertex] = loss;
        offers.add(new Offer(loss, time++, vertex));
    }

    private void change(int vertex, int place) {
        if (changeCount == changes.length) {
            changes = Arrays.copyOf(changes, 2 * changeCount);
        }
        changes[changeCount++] = vertex;
        separator.move(vertex, place);
    }
}
