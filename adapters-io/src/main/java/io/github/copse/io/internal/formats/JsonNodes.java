package io.github.copse.io.internal.formats;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The nodes of a JSON graph, and how its edges refer to them. */
final class JsonNodes {
    private final JsonTokens json;
    private final GraphSink sink;
    private final List<String> names = new ArrayList<>();
    private final List<Attribute> attributes = new ArrayList<>();
    private boolean anyId;
    private boolean endsAreNames = true;
    private boolean endsArePositions = true;

    JsonNodes(JsonTokens json, GraphSink sink) {
        this.json = json;
        this.sink = sink;
    }

    void readArray() throws IOException {
        while (json.nextItem()) {
            Node node = new Node();
            if (json.isObject()) {
                readFields(node, true);
            } else {
                node.id = json.name();
            }
            // For Cytoscape, NetworkX prints a tuple as the id, but its edges give the items.
            boolean printedTuple = node.id.startsWith("(") && !node.tuple.isEmpty();
            String id = printedTuple ? node.tuple : node.id.isEmpty() ? node.key : node.id;
            anyId |= !id.isEmpty();
            names.add(id.isEmpty() ? node.label : id);
        }
    }

    /** Reads nodes that are keyed by their ids. */
    void readObject() throws IOException {
        while (json.nextField()) {
            anyId = true;
            String id = json.fieldName();
            if (json.isObject()) {
                readFields(new Node(), true);
            } else {
                json.skip();
            }
            names.add(id);
        }
    }

    /** Takes a node that was found among the edges. */
    void add(Map<String, String> fields) {
        fields.forEach(this::keep);
        anyId = true;
        names.add(fields.getOrDefault("id", ""));
    }

    int size() {
        return names.size();
    }

    String name(int position) {
        return names.get(position);
    }

    /** D3 before version 4 and NetworkX before version 2 give each end as a position in the array of nodes. */
    boolean areGivenByPosition(PendingEdges edges) {
        Set<String> known = new HashSet<>(names);
        edges.forEach((source, target, weight, line) -> {
            endsAreNames = endsAreNames && known.contains(source) && known.contains(target);
            endsArePositions = endsArePositions && isPosition(source) && isPosition(target);
        });
        return endsArePositions && !names.isEmpty() && !(anyId && endsAreNames);
    }

    void declareByPosition() {
        if (anyId) {
            sink.note(
                    "the links do not all use the nodes' ids, so their numbers were read as positions among the nodes, from 0");
        }
        sink.numberedVertices(0, names.size());
        for (int node = 0; node < names.size(); node++) {
            if (!names.get(node).isEmpty()) {
                sink.label(Integer.toString(node), names.get(node));
            }
        }
        attributes.forEach(found -> sink.attribute(Integer.toString(found.node()), found.name(), found.value()));
    }

    void declareByName() {
        for (int node = 0; node < names.size(); node++) {
            if (names.get(node).isEmpty()) {
                throw new InvalidInputException(
                        "node " + node + " has no id, and the edges do not all give positions among the nodes");
            }
            sink.vertex(names.get(node));
        }
        attributes.forEach(found -> sink.attribute(names.get(found.node()), found.name(), found.value()));
    }

    private void readFields(Node node, boolean outermost) throws IOException {
        while (json.nextField()) {
            String field = json.fieldName();
            if (json.isObject() && outermost && (JsonReader.WRAPPERS.contains(field) || field.equals("position"))) {
                readFields(field.equals("data") && node.id.isEmpty() ? node : new Node(), false);
            } else if (field.equals("id")) {
                node.id = keep(field, json.name());
            } else if (field.equals("value") && json.isArray()) {
                node.tuple = json.name();
            } else if (field.equals("key")) {
                node.key = keep(field, json.name());
            } else if (field.equals("name") || (field.equals("label") && node.label.isEmpty())) {
                node.label = keep(field, json.name());
            } else if (!json.isObject() && sink.offerAttribute(field)) {
                keep(field, json.name());
            } else {
                json.skip();
            }
        }
    }

    private String keep(String attribute, String value) {
        if (sink.offerAttribute(attribute)) {
            attributes.add(new Attribute(names.size(), attribute, value));
        }
        return value;
    }

    private boolean isPosition(String end) {
        int position = Numbers.plainInteger(end);
        return position >= 0 && position < names.size();
    }

    private record Attribute(int node, String name, String value) {}

    private static final class Node {
        String id = "";
        String key = "";
        String tuple = "";
        String label = "";
    }
}
