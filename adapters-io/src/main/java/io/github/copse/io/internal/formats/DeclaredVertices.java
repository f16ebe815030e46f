package io.github.copse.io.internal.formats;

import io.github.copse.format.GraphSink;
import java.util.HashSet;
import java.util.Set;

/** Declares each vertex once, for formats in which any mention of a vertex makes it exist. */
final class DeclaredVertices {
    private final Set<String> seen = new HashSet<>();
    private final GraphSink sink;

    DeclaredVertices(GraphSink sink) {
        this.sink = sink;
    }

    String declare(String name) {
        if (seen.add(name)) {
            sink.vertex(name);
        }
        return name;
    }
}
