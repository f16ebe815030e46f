package io.github.copse.io.internal.text;

import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;

/** The limits of reading, which docs/formats.md states. */
public final class Limits {
    /** The bytes of one line, or of one token where lines do not matter. */
    public static final int LINE_BYTES = 64 << 20;

    public static final int COLUMNS = 1 << 20;
    public static final int LINES_IN_A_ROW = 1000;
    public static final int NESTING = 200;

    /** The layers of compression and archives around a file's content. */
    public static final int WRAPPINGS = 4;

    /** A packed file may unpack to {@link #FREE_UNPACKED_BYTES}, or to this many times its size if that is more. */
    public static final int UNPACKING_RATIO = 200;

    public static final long FREE_UNPACKED_BYTES = 128L << 20;

    private Limits() {}

    /** Refuses to hold {@code what} if its predicted size exceeds the heap. */
    public static void requireHeap(long bytes, String what) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw outOfHeap(what + " would take over " + (bytes >> 20) + " MB");
        }
    }

    public static LimitExceededException outOfHeap(String problem) {
        return new LimitExceededException(
                problem + ", and the heap is limited to "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
                Remedy.MORE_HEAP);
    }

    public static LimitExceededException tooDeep(long line) {
        return new LimitExceededException("line " + line + ": the nesting is deeper than the limit of " + NESTING
                + " levels; remove the nested data");
    }

    public static LimitExceededException tooLong(long line) {
        return new LimitExceededException("line " + line + ": a line or value is longer than the limit of "
                + (LINE_BYTES >> 20) + " MB; check for a quote that is never closed");
    }
}
