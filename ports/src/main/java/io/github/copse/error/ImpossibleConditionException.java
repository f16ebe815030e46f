package io.github.copse.error;

import java.util.Arrays;
import java.util.List;

/** No tree holds all the included edges and none of the excluded ones. */
public final class ImpossibleConditionException extends CopseException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final int[] edges;

    /** Takes what is wrong, and the edges at fault. The message is the reason, a colon and their numbers. */
    public ImpossibleConditionException(String reason, int[] edges) {
        super(reason + ": " + NumberLists.abridged("edge", "edges", edges), null);
        this.reason = reason;
        this.edges = edges.clone();
    }

    /** Returns the message without the edges, for a caller that has its own names for them. */
    public String reason() {
        return reason;
    }

    /**
     * Returns the edges at fault: a cycle of included edges in the order it passes them, the excluded edges of a cut,
     * or the edges that are both included and excluded.
     */
    public List<Integer> edges() {
        return Arrays.stream(edges).boxed().toList();
    }
}
