package io.github.copse.cli.internal;

import io.github.copse.io.NamedGraph;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Speaks of edges and vertices as the user's file does, where the library knows only its own numbers. */
final class Naming {
    private static final int MOST_SHOWN = 12;

    private Naming() {}

    static String vertex(NamedGraph input, int vertex) {
        return "'" + input.name(vertex) + "'";
    }

    static String edge(NamedGraph input, int edge) {
        return "edge " + input.recordOf(edge) + " ("
                + vertex(input, input.graph().source(edge)) + " to "
                + vertex(input, input.graph().target(edge)) + ")";
    }

    static String edges(NamedGraph input, List<Integer> edges) {
        return abridged(edges, edge -> edge(input, edge));
    }

    static String vertices(NamedGraph input, List<Integer> vertices) {
        return abridged(vertices, vertex -> vertex(input, vertex));
    }

    static <T> String abridged(List<T> items, Function<T, String> name) {
        String shown = items.stream().limit(MOST_SHOWN).map(name).collect(Collectors.joining(", "));
        return items.size() > MOST_SHOWN ? shown + " and " + (items.size() - MOST_SHOWN) + " more" : shown;
    }
}
