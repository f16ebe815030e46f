package io.github.copse.io.internal.formats;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.format.GraphSink.Structure;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;

/** Reads a graph in JSON. Its keys may come in any order, so the edges wait until the end. */
final class JsonReader {
    /** Cytoscape, Graphology and the JSON Graph Format keep attributes one level down. */
    static final Set<String> WRAPPERS = Set.of("data", "attributes", "metadata", "properties");

    private final JsonTokens json;
    private final FieldChoice fields;
    private final GraphSink sink;
    private final EdgeAttributes attributes;
    private final JsonNodes nodes;
    private final PendingEdges edges = new PendingEdges();
    private boolean directed;
    private boolean multigraph;
    private boolean edgesSeen;
    private boolean integerEnds = true;
    private int adjacencyLists = -1;

    private JsonReader(JsonTokens json, FieldChoice fields, GraphSink sink) {
        this.json = json;
        this.fields = fields;
        this.sink = sink;
        this.nodes = new JsonNodes(json, sink);
        this.attributes = new EdgeAttributes(fields, sink);
    }

    static void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        JsonTokens json = new JsonTokens(text);
        try {
            new JsonReader(json, fields, sink).read();
        } catch (JsonProcessingException e) {
            throw json.explain(e);
        }
    }

    private void read() throws IOException {
        if (json.nextDocument() && json.isObject()) {
            readGraph(true);
        } else if (json.isArray()) {
            readLinks();
        }
        if (!edgesSeen) {
            throw new InvalidInputException("the JSON holds no array called links, edges or adjacency");
        }
        if (json.nextDocument()) {
            throw Faults.at(json.line(), "there is more after the end of the graph");
        }
        if (adjacencyLists >= 0) {
            reportAdjacency();
        } else {
            reportLinks();
        }
        attributes.finish();
    }

    private void readGraph(boolean outermost) throws IOException {
        while (json.nextField()) {
            String key = json.fieldName();
            if (key.equals("directed") || key.equals("multigraph")) {
                boolean set = json.scalar().equals("true");
                directed |= set && key.equals("directed");
                multigraph |= set && key.equals("multigraph");
            } else if (json.isArray() && (key.equals("nodes") || key.equals("vertices"))) {
                nodes.readArray();
            } else if (json.isObject() && key.equals("nodes")) {
                nodes.readObject();
            } else if (json.isArray() && (key.equals("links") || key.equals("edges"))) {
                readLinks();
            } else if (json.isArray() && key.equals("adjacency")) {
                readAdjacency();
            } else if (json.isObject() && outermost && (key.equals("graph") || key.equals("elements"))) {
                readGraph(false);
            } else {
                json.skip();
            }
        }
    }

    private void readLinks() throws IOException {
        startEdges();
        while (json.nextItem()) {
            long line = json.line();
            String[] ends = {"", ""};
            if (json.isObject()) {
                readLinkFields(ends, false, true);
            } else if (json.isArray()) {
                readLinkItems(ends, line);
            }
            edges.add(ends[0], ends[1], attributes.endEdge(line), line);
        }
    }

    private void readLinkFields(String[] ends, boolean neighbour, boolean outermost) throws IOException {
        while (json.nextField()) {
            String key = json.fieldName();
            int end = neighbour ? (key.equals("id") ? 1 : -1) : endNamedBy(key);
            if (end >= 0 && (ends[end].isEmpty() || (outermost && key.equals(end == 0 ? "source" : "target")))) {
                integerEnds &= json.isInteger();
                ends[end] = json.name();
            } else if (json.isObject() && outermost && WRAPPERS.contains(key)) {
                readLinkFields(ends, neighbour, false);
            } else {
                attributes.put(key, json.scalar());
            }
        }
    }

    private int endNamedBy(String key) {
        if (fields.source() != null
                ? key.equals(fields.source())
                : key.equalsIgnoreCase("source") || key.equalsIgnoreCase("from")) {
            return 0;
        }
        return (fields.target() != null
                        ? key.equals(fields.target())
                        : key.equalsIgnoreCase("target") || key.equalsIgnoreCase("to"))
                ? 1
                : -1;
    }

    /** Reads {@code [source, target]}, perhaps with a weight or an object of attributes. */
    private void readLinkItems(String[] ends, long line) throws IOException {
        for (int item = 0; json.nextItem(); item++) {
            if (item < 2) {
                integerEnds &= json.isInteger();
                ends[item] = json.name();
            } else if (item > 2) {
                throw Faults.at(line, "an edge has more items than two ends and a weight");
            } else if (json.isObject()) {
                readLinkFields(ends, true, true);
            } else {
                attributes.put("weight", json.scalar());
            }
        }
    }

    /** List number i belongs to node number i, whose name may not be known yet. */
    private void readAdjacency() throws IOException {
        startEdges();
        for (adjacencyLists = 0; json.nextItem(); adjacencyLists++) {
            if (!json.isArray()) {
                throw Faults.at(json.line(), "adjacency should hold an array of neighbours for each node");
            }
            while (json.nextItem()) {
                long line = json.line();
                String[] ends = {Integer.toString(adjacencyLists), ""};
                if (!json.isObject()) {
                    throw Faults.at(line, "a neighbour should be an object with an id");
                }
                readLinkFields(ends, true, true);
                edges.add(ends[0], ends[1], attributes.endEdge(line), line);
            }
        }
    }

    private void startEdges() {
        if (edgesSeen) {
            throw Faults.at(json.line(), "the graph has a second array of edges; remove one");
        }
        edgesSeen = true;
    }

    private void reportAdjacency() {
        if (adjacencyLists != nodes.size()) {
            throw new InvalidInputException(
                    "there are " + nodes.size() + " nodes but " + adjacencyLists + " adjacency lists");
        }
        if (!directed) {
            sink.structure(Structure.ADJACENCY_LISTS);
        }
        nodes.declareByName();
        Direction direction = directed ? Direction.DIRECTED : Direction.UNSTATED;
        edges.forEach((list, target, weight, line) ->
                sink.add(nodes.name(Integer.parseInt(list)), target, weight, direction, line));
    }

    private void reportLinks() {
        if (integerEnds && nodes.areGivenByPosition(edges)) {
            nodes.declareByPosition();
        } else {
            nodes.declareByName();
        }
        Direction direction = directed ? Direction.DIRECTED : multigraph ? Direction.UNDIRECTED : Direction.UNSTATED;
        edges.forEach((source, target, weight, line) -> sink.add(source, target, weight, direction, line));
    }
}
