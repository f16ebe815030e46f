package io.github.copse.io.internal.formats;

import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A JSON object that may give each vertex's neighbours under its name: as an array, or as an object with each edge's
 * weight or attributes. NetworkX calls these a dict of lists and a dict of dicts.
 */
final class JsonNeighbours {
    private final JsonTokens json;
    private final Set<String> vertices = new LinkedHashSet<>();
    private final List<Arc> arcs = new ArrayList<>();
    private boolean possible = true;

    private record Arc(String source, String target, Map<String, String> attributes, long line) {}

    JsonNeighbours(JsonTokens json) {
        this.json = json;
    }

    /** Takes the value under a key, which may be anything. */
    void read(String key) throws IOException {
        possible &= json.isArray() || json.isObject();
        if (!possible) {
            json.skip();
            return;
        }
        vertices.add(key);
        boolean listed = json.isArray();
        while (listed ? json.nextItem() : json.nextField()) {
            long line = json.line();
            arcs.add(
                    listed
                            ? new Arc(key, json.name(), Map.of(), line)
                            : new Arc(key, json.fieldName(), attributes(), line));
        }
    }

    /** Reports the graph if every neighbour has a key of its own, and tells whether it did. */
    boolean report(EdgeAttributes weights, GraphSink sink) {
        if (!possible || arcs.isEmpty() || !arcs.stream().allMatch(arc -> vertices.contains(arc.target()))) {
            return false;
        }
        vertices.forEach(sink::vertex);
        for (Arc arc : arcs) {
            arc.attributes().forEach(weights::put);
            sink.add(arc.source(), arc.target(), weights.endEdge(arc.line()), Direction.UNSTATED, arc.line());
        }
        weights.finish();
        return true;
    }

    private Map<String, String> attributes() throws IOException {
        if (!json.isObject()) {
            return Map.of("weight", json.scalar());
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        while (json.nextField()) {
            // One more level holds the parallel edges of a multigraph.
            possible &= !json.isObject();
            attributes.put(json.fieldName(), json.scalar());
        }
        return attributes;
    }
}
