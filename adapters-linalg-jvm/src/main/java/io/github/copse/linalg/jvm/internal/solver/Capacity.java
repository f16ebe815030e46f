package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;

/** How the preconditioner's arrays grow. */
final class Capacity {
    private static final int MAX_ENTRIES = Integer.MAX_VALUE - 8;

    private Capacity() {}

    /** Returns a length with room to spare, or refuses one that no array has. */
    static int toHold(long entries) {
        if (entries > MAX_ENTRIES) {
            throw new LimitExceededException(
                    "the solver's preconditioner may have at most " + MAX_ENTRIES + " entries", Remedy.SMALLER_GRAPH);
        }
        return (int) Math.min(MAX_ENTRIES, entries + entries / 2);
    }
}
