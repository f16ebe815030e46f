package io.github.copse.error;

import java.util.Arrays;
import java.util.List;

/** No law on spanning trees has the edge marginals that weights were to be fitted to. */
public final class ImpossibleMarginalsException extends CopseException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final int[] edges;
    private final int[] vertices;

    /**
     * Takes what is wrong, and the edges and vertices at fault; either list may be empty. The message is the reason,
     * then each list that is not empty after a colon.
     */
    public ImpossibleMarginalsException(String reason, int[] edges, int[] vertices) {
        super(reason + listed("edge", "edges", edges) + listed("vertex", "vertices", vertices), null);
        this.reason = reason;
        this.edges = edges.clone();
        this.vertices = vertices.clone();
    }

    /** Returns the message without the edges and vertices, for a caller that has its own names for them. */
    public String reason() {
        return reason;
    }

    /** Returns the edges whose own targets are impossible, if that is the fault. */
    public List<Integer> edges() {
        return Arrays.stream(edges).boxed().toList();
    }

    /** Returns the vertices whose edges have an impossible sum of targets, if that is the fault. */
    public List<Integer> vertices() {
        return Arrays.stream(vertices).boxed().toList();
    }

    private static String listed(String one, String several, int[] numbers) {
        return numbers.length == 0 ? "" : ": " + NumberLists.abridged(one, several, numbers);
    }
}
