package io.github.copse.error;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A spanning tree was asked of a graph that has several components. */
public final class DisconnectedGraphException extends CopseException {
    private static final long serialVersionUID = 1L;
    private static final int SIZES_SHOWN = 8;

    private final int[] sizes;

    /** Takes the number of vertices of each component, in any order. */
    public DisconnectedGraphException(int[] componentSizes) {
        this(componentSizes, "");
    }

    /** Also takes a vertex that has no edges, which often means that the numbering does not start at 0. */
    public DisconnectedGraphException(int[] componentSizes, int isolatedVertex) {
        this(
                componentSizes,
                ", and vertex " + isolatedVertex + " has no edges"
                        + (isolatedVertex == 0 ? " (vertices are numbered from 0)" : ""));
    }

    private DisconnectedGraphException(int[] componentSizes, String hint) {
        super(describe(largestFirst(componentSizes)) + hint, null, Remedy.FOREST, Remedy.LARGEST_COMPONENT);
        this.sizes = componentSizes.clone();
    }

    /** Returns the number of vertices of each component, largest first. */
    public List<Integer> componentSizes() {
        return largestFirst(sizes);
    }

    private static List<Integer> largestFirst(int[] sizes) {
        return Arrays.stream(sizes).boxed().sorted(Comparator.reverseOrder()).toList();
    }

    private static String describe(List<Integer> sizes) {
        String shown = sizes.stream().limit(SIZES_SHOWN).map(String::valueOf).collect(Collectors.joining(", "));
        String more = sizes.size() > SIZES_SHOWN ? ", ..." : "";
        return "the graph has no spanning tree: it has " + sizes.size() + " components, of sizes " + shown + more;
    }
}
