package io.github.copse.io.internal.formats;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.io.internal.formats.GmlTokens.Kind;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the first graph of a GML file. */
final class GmlReader {
    private final GmlTokens tokens;
    private final GraphSink sink;
    private final EdgeAttributes attributes;

    /** The key {@code directed} may follow the edges. */
    private final PendingEdges edges = new PendingEdges();

    private String key = "";
    private Kind value = Kind.END;

    GmlReader(InputStream text, FieldChoice fields, GraphSink sink) {
        this.tokens = new GmlTokens(text);
        this.sink = sink;
        this.attributes = new EdgeAttributes(fields, sink);
    }

    void read() throws IOException {
        int graphs = 0;
        while (nextPair(Kind.END)) {
            if (isList("graph") && graphs++ == 0) {
                readGraph();
            } else {
                skipValue();
            }
        }
        if (graphs == 0) {
            throw new InvalidInputException("the file has no graph [ ... ]");
        }
        if (graphs > 1) {
            sink.note("the file holds several graphs, and only the first was read");
        }
    }

    private void readGraph() throws IOException {
        boolean directed = false;
        while (nextPair(Kind.CLOSE)) {
            if (isList("node")) {
                readNode();
            } else if (isList("edge")) {
                readEdge();
            } else if (key.equals("directed") && value != Kind.OPEN) {
                directed = tokens.text().equals("1") || tokens.text().equalsIgnoreCase("true");
            } else {
                skipValue();
            }
        }
        Direction direction = directed ? Direction.DIRECTED : Direction.UNDIRECTED;
        edges.forEach((source, target, weight, line) -> sink.add(source, target, weight, direction, line));
        attributes.finish();
    }

    private void readNode() throws IOException {
        long line = tokens.line();
        String id = "";
        String label = "";
        Map<String, String> values = new LinkedHashMap<>();
        while (nextPair(Kind.CLOSE)) {
            if (isList("graphics")) {
                readPlace(values);
            } else if (value == Kind.OPEN) {
                skipValue();
            } else if (key.equals("id")) {
                id = tokens.text();
            } else {
                label = key.equals("label") || (key.equals("name") && label.isEmpty()) ? tokens.text() : label;
                if (sink.offerAttribute(key)) {
                    // NetworkX writes a list, such as a position, by repeating the key.
                    values.merge(key, tokens.text(), (earlier, later) -> earlier + ", " + later);
                }
            }
        }
        if (id.isEmpty()) {
            throw Faults.at(line, "the node has no id");
        }
        sink.vertex(id);
        if (!label.isEmpty()) {
            sink.label(id, label);
        }
        for (Map.Entry<String, String> attribute : values.entrySet()) {
            sink.attribute(id, attribute.getKey(), attribute.getValue());
        }
    }

    private void readPlace(Map<String, String> values) throws IOException {
        while (nextPair(Kind.CLOSE)) {
            if (value != Kind.OPEN && (key.equals("x") || key.equals("y"))) {
                values.putIfAbsent(key, tokens.text());
            }
            skipValue();
        }
    }

    private void readEdge() throws IOException {
        long line = tokens.line();
        String source = "";
        String target = "";
        while (nextPair(Kind.CLOSE)) {
            if (value == Kind.OPEN) {
                attributes.put(key, "[...]");
                skipValue();
            } else if (key.equals("source")) {
                source = tokens.text();
            } else if (key.equals("target")) {
                target = tokens.text();
            } else {
                attributes.put(key, tokens.text());
            }
        }
        edges.add(source, target, attributes.endEdge(line), line);
    }

    /** Reads a key and the first token of its value, or else the token that ends the list. */
    private boolean nextPair(Kind end) throws IOException {
        Kind kind = tokens.next();
        if (kind == end) {
            return false;
        }
        key = tokens.text();
        if (kind == Kind.END) {
            throw cutShort();
        }
        if (kind != Kind.WORD || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
            throw Faults.at(tokens.line(), "expected a key, but found " + Faults.quote(key));
        }
        value = tokens.next();
        if (value == Kind.END) {
            throw cutShort();
        }
        if (value == Kind.CLOSE) {
            throw Faults.at(tokens.line(), "the key " + Faults.quote(key) + " has no value");
        }
        return true;
    }

    private boolean isList(String name) {
        return value == Kind.OPEN && key.equals(name);
    }

    private void skipValue() throws IOException {
        int depth = value == Kind.OPEN ? 1 : 0;
        while (depth > 0) {
            Kind kind = tokens.next();
            if (kind == Kind.END) {
                throw cutShort();
            }
            depth += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
            if (depth > Limits.NESTING) {
                throw Limits.tooDeep(tokens.line());
            }
        }
    }

    private InvalidInputException cutShort() {
        return Faults.at(tokens.line(), "the file is cut short: it ends inside a list, or after a key");
    }
}
