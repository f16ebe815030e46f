package io.github.copse.internal.factor;

/** What a refusal offers besides a larger heap. */
final class WayOut {
    /** For a factor that the user asked for. */
    static final String WITHOUT_FACTOR =
            "do without a factor: sample by method auto, or approximate a resistance or a Schur complement";

    /** For a factor that is already the last resort. */
    static final String SMALLER_GRAPH = "take a smaller graph";

    private WayOut() {}
}
