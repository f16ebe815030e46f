package io.github.copse;

import io.github.copse.internal.partition.FrozenPart;
import io.github.copse.internal.partition.RecomChain;
import java.util.List;

/**
 * A chain's plan after some step. Immutable. Its parts count from 0, and a method throws {@link
 * IndexOutOfBoundsException} if there is no such part or tally. All but {@link #assignment} take constant time.
 */
public final class Partition {
    private final int chain;
    private final long step;
    private final long moves;
    private final int cutEdges;
    private final List<FrozenPart> parts;

    Partition(int chain, RecomChain state) {
        this.chain = chain;
        step = state.steps();
        moves = state.moves();
        cutEdges = state.cutEdges();
        parts = state.parts();
    }

    /** Returns the chain's number. */
    public int chain() {
        return chain;
    }

    /** Returns how many steps the chain has taken, with its burn-in. */
    public long step() {
        return step;
    }

    /** Returns how many of those steps changed the plan. */
    public long moves() {
        return moves;
    }

    /** Returns how many edges join different parts, each parallel edge counted. Compact plans have few. */
    public int cutEdges() {
        return cutEdges;
    }

    /** Returns the number of parts. */
    public int parts() {
        return parts.size();
    }

    /** Returns a part's population. */
    public double population(int part) {
        return parts.get(part).population();
    }

    /** Returns a part's sum of the tally at that place in {@link PartitionRules#tallyNames}. */
    public double tally(int part, int tally) {
        return parts.get(part).tally(tally);
    }

    /** Returns each vertex's part in a new array, in linear time. */
    public int[] assignment() {
        int[] assignment = new int[parts.stream().mapToInt(FrozenPart::size).sum()];
        for (int part = 0; part < parts.size(); part++) {
            parts.get(part).label(assignment, part);
        }
        return assignment;
    }

    @Override
    public String toString() {
        return "Partition[chain " + chain + ", step " + step + ", " + parts() + " parts, " + cutEdges + " cut edges]";
    }
}
