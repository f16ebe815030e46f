package io.github.copse.internal.factor.ordering;

import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * Separators by the multilevel method of Karypis and Kumar (1998). Neighbours are merged in pairs until the piece is
 * small, the small piece is cut, and the cut is improved at each step back. A move on a coarse piece shifts a whole
 * region, so the cut finds the narrow places of an irregular mesh, which a wavefront passes over.
 */
final class Multilevel {
    private static final int SMALL = 120;
    private static final int TRIES = 6;
    private static final int UNPAIRED = -1;

    /** Around a hub few vertices find a partner. Merging ends when it leaves more than this share. */
    private static final double STALLED = 0.9;

    private final Piece fine;
    /** For each slot of the piece, how many of the graph's edges it stands for. */
    private final int[] ties;
    /** The coarse vertex of each fine one. */
    private final int[] groups;
    /** The two fine vertices of each coarse one, which are the same if it found no partner. */
    private final int[] members;

    private int groupCount;

    private Multilevel(Piece fine, int[] ties) {
        this.fine = fine;
        this.ties = ties;
        groups = new int[fine.size()];
        members = new int[2 * fine.size()];
        Arrays.fill(groups, UNPAIRED);
    }

    /** The piece must be connected. */
    static Separator cut(Piece piece) {
        return new Multilevel(piece, Piece.ones(piece.neighbours.length)).cut();
    }

    private Separator cut() {
        for (int vertex = 0; vertex < groups.length; vertex++) {
            if (groups[vertex] == UNPAIRED) {
                pair(vertex);
            }
        }
        if (fine.size() <= SMALL || groupCount > STALLED * fine.size()) {
            return bestOfSeveral();
        }
        byte[] coarsePlaces = coarser().cut().places;
        byte[] places = new byte[groups.length];
        for (int vertex = 0; vertex < places.length; vertex++) {
            places[vertex] = coarsePlaces[groups[vertex]];
        }
        return Thinning.improve(new Separator(fine, places));
    }

    private Separator bestOfSeveral() {
        Wavefronts wavefronts = new Wavefronts(fine);
        Separator best = Thinning.improve(wavefronts.next());
        for (int tried = 1; tried < TRIES; tried++) {
            best = best.orBetter(Thinning.improve(wavefronts.next()));
        }
        return best;
    }

    /** Takes the free neighbour with the most ties for its weight, which keeps the groups round and alike in size. */
    private void pair(int vertex) {
        Cancellation.check();
        int partner = vertex;
        long bestTies = 0;
        long bestWeight = 1;
        for (int slot = fine.starts[vertex]; slot < fine.starts[vertex + 1]; slot++) {
            int neighbour = fine.neighbours[slot];
            if (groups[neighbour] == UNPAIRED && ties[slot] * bestWeight > bestTies * fine.weights[neighbour]) {
                partner = neighbour;
                bestTies = ties[slot];
                bestWeight = fine.weights[neighbour];
            }
        }
        members[2 * groupCount] = vertex;
        members[2 * groupCount + 1] = partner;
        groups[vertex] = groupCount;
        groups[partner] = groupCount++;
    }

    private Multilevel coarser() {
        int slots = fine.neighbours.length;
        Piece coarse = new Piece(new int[groupCount + 1], new int[slots], new int[groupCount], new int[0]);
        int[] coarseTies = new int[slots];
        int[] lastSlots = new int[groupCount];
        Arrays.fill(lastSlots, -1);
        for (int group = 0; group < groupCount; group++) {
            Cancellation.check();
            coarse.starts[group + 1] = coarse.starts[group];
            addMember(members[2 * group], coarse, coarseTies, lastSlots);
            if (members[2 * group + 1] != members[2 * group]) {
                addMember(members[2 * group + 1], coarse, coarseTies, lastSlots);
            }
        }
        int used = coarse.starts[groupCount];
        return new Multilevel(
                new Piece(coarse.starts, Arrays.copyOf(coarse.neighbours, used), coarse.weights, coarse.originals),
                Arrays.copyOf(coarseTies, used));
    }

    /** Adds a vertex to the coarse row being written. {@code lastSlots} tells where each group was last listed. */
    private void addMember(int vertex, Piece coarse, int[] coarseTies, int[] lastSlots) {
        int group = groups[vertex];
        coarse.weights[group] += fine.weights[vertex];
        for (int slot = fine.starts[vertex]; slot < fine.starts[vertex + 1]; slot++) {
            int neighbour = groups[fine.neighbours[slot]];
            if (neighbour != group) {
                if (lastSlots[neighbour] < coarse.starts[group]) {
                    lastSlots[neighbour] = coarse.starts[group + 1]++;
                    coarse.neighbours[lastSlots[neighbour]] = neighbour;
                }
                coarseTies[lastSlots[neighbour]] += ties[slot];
            }
        }
    }
}
