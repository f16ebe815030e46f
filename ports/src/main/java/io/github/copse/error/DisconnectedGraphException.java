package io.github.copse.error;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** A spanning tree was asked of a graph that has several components. */
public final class DisconnectedGraphException extends CopseException {
    private static final long serialVersionUID = 1L;
    private static final int SIZES_SHOWN = 8;
    private static final int NONE = -1;

    private final int[] sizes;
    private final int isolatedVertex;

    /** Takes the number of vertices of each component, in any order. */
    public DisconnectedGraphException(int[] componentSizes) {
        this(componentSizes, NONE);
    }

    /** Also takes a vertex that has no edges. */
    public DisconnectedGraphException(int[] componentSizes, int isolatedVertex) {
        super(
                describe(largestFirst(componentSizes)) + hint(isolatedVertex),
                null,
                Remedy.FOREST,
                Remedy.LARGEST_COMPONENT);
        this.sizes = componentSizes.clone();
        this.isolatedVertex = isolatedVertex;
    }

    /** Returns the lowest vertex that has no edges, if there is one. */
    public OptionalInt isolatedVertex() {
        return isolatedVertex == NONE ? OptionalInt.empty() : OptionalInt.of(isolatedVertex);
    }

    /** Returns what is wrong without naming a vertex, for a caller that has its own names for them. */
    public String reason() {
        return describe(componentSizes());
    }

    /** Returns the number of vertices of each component, largest first. */
    public List<Integer> componentSizes() {
        return largestFirst(sizes);
    }

    private static List<Integer> largestFirst(int[] sizes) {
        return Arrays.stream(sizes).boxed().sorted(Comparator.reverseOrder()).toList();
    }

    private static String hint(int isolatedVertex) {
        return switch (isolatedVertex) {
            case NONE -> "";
            case 0 -> ", and vertex 0 has no edges (vertices are numbered from 0)";
            default -> ", and vertex " + isolatedVertex + " has no edges";
        };
    }

    private static String describe(List<Integer> sizes) {
        String shown = sizes.stream().limit(SIZES_SHOWN).map(String::valueOf).collect(Collectors.joining(", "));
        String more = sizes.size() > SIZES_SHOWN ? ", ..." : "";
        return "the graph has no spanning tree: it has " + sizes.size() + " components, of sizes " + shown + more;
    }
}
