package io.github.copse.io.internal.formats;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.format.GraphSink.Structure;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a graph in JSON. Its keys may come in any order, so the edges wait until the end. */
final class JsonReader {
    /** Cytoscape, Graphology and the JSON Graph Format keep attributes one level down. */
    static final Set<String> WRAPPERS = Set.of("data", "attributes", "metadata", "properties");

    private final JsonTokens json;
    private final FieldChoice fields;
    private final GraphSink sink;
    private final EdgeAttributes attributes;
    private final JsonNodes nodes;
    private final JsonNeighbours neighbours;
    private PendingEdges edges = new PendingEdges();

    /** The rows of a document that is an array, while they are all arrays of numbers. */
    private @Nullable JsonRows bare;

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
        this.neighbours = new JsonNeighbours(json);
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
            bare = new JsonRows();
            readLinks();
        }
        if (json.nextDocument()) {
            throw Faults.at(
                    json.line(),
                    "there is more after the end of the graph; put records that have a line each in one array");
        }
        if (!edgesSeen && neighbours.report(attributes, sink)) {
            return;
        }
        if (!edgesSeen) {
            throw new InvalidInputException("the JSON holds no array called links, edges or adjacency; "
                    + "NetworkX's node_link_data, and pandas' to_json(orient='records'), write forms that can be read");
        }
        if (bare != null && bare.reportUnlessEdges(sink)) {
            return;
        }
        releaseBareRows();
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
            if (key.equals("directed") || key.equals("multigraph") || key.equals("multi")) {
                boolean set = json.scalar().equals("true");
                directed |= set && key.equals("directed");
                multigraph |= set && !key.equals("directed");
            } else if (json.isArray() && (key.equals("nodes") || key.equals("vertices"))) {
                nodes.readArray();
            } else if (json.isObject() && key.equals("nodes")) {
                nodes.readObject();
            } else if (json.isArray() && (key.equals("links") || key.equals("edges") || key.equals("elements"))) {
                readLinks();
            } else if (json.isArray() && key.equals("adjacency")) {
                readAdjacency();
            } else if (json.isObject()
                    && outermost
                    && List.of("graph", "elements", "options").contains(key)) {
                readGraph(false);
            } else if (json.isArray() && outermost && key.equals("graphs")) {
                readFirstGraph();
            } else if (json.isArray() && key.equals("objects")) {
                throw Faults.at(json.line(), "the file is Graphviz's JSON, which cannot be read; write it with -Tdot");
            } else if (json.isArray() && ColumnNames.isWeight(key)) {
                sink.note("the array " + Faults.quote(key) + " was ignored; a weight belongs inside its edge");
                json.skip();
            } else if (outermost && !edgesSeen && nodes.size() == 0) {
                neighbours.read(key);
            } else {
                json.skip();
            }
        }
    }

    private void readFirstGraph() throws IOException {
        for (int graph = 0; json.nextItem(); graph++) {
            if (graph == 0 && json.isObject()) {
                readGraph(false);
            } else {
                json.skip();
            }
            if (graph == 1) {
                sink.note("the file holds several graphs, and only the first was read");
            }
        }
    }

    /** Some programs want the array called links and others edges, so a file may have the same one twice. */
    private void readLinks() throws IOException {
        long start = json.line();
        PendingEdges earlier = edgesSeen ? edges : null;
        edges = new PendingEdges();
        edgesSeen = true;
        while (json.nextItem()) {
            readLink(json.line());
        }
        if (adjacencyLists >= 0 || (earlier != null && !earlier.hasSameEdges(edges))) {
            throw secondArray(start);
        }
    }

    private void readLink(long line) throws IOException {
        Link link = new Link();
        if (json.isArray()) {
            readLinkItems(link, line);
            return;
        }
        releaseBareRows();
        if (json.isObject()) {
            readLinkFields(link, false, true);
        }
        // Cytoscape may list nodes and edges together.
        if (link.wrapped.containsKey("id") && link.ends[0].isEmpty() && link.ends[1].isEmpty()) {
            nodes.add(link.wrapped);
        } else {
            add(link, line);
        }
    }

    private void add(Link link, long line) {
        link.own.forEach(attributes::put);
        link.wrapped.forEach(attributes::put);
        edges.add(link.ends[0], link.ends[1], attributes.endEdge(line), line);
    }

    private void readLinkFields(Link link, boolean neighbour, boolean outermost) throws IOException {
        while (json.nextField()) {
            String key = json.fieldName();
            int end = neighbour ? (key.equals("id") ? 1 : -1) : endNamedBy(key);
            if (end >= 0 && (link.ends[end].isEmpty() || (outermost && key.equals(end == 0 ? "source" : "target")))) {
                integerEnds &= json.isInteger();
                link.ends[end] = json.name();
            } else if (json.isObject() && outermost && (WRAPPERS.contains(key) || key.equals("position"))) {
                readLinkFields(link, neighbour, false);
            } else {
                (outermost ? link.own : link.wrapped).putIfAbsent(key, json.scalar());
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
    private void readLinkItems(Link link, long line) throws IOException {
        List<String> items = new ArrayList<>();
        boolean numbers = true;
        while (json.nextItem()) {
            numbers &= json.isNumber();
            integerEnds &= items.size() > 1 || json.isInteger();
            if (items.size() > 1 && json.isObject()) {
                readLinkFields(link, true, true);
            } else {
                items.add(json.name());
            }
        }
        if (numbers && bare != null) {
            bare.add(items, line);
        } else {
            releaseBareRows();
            addItems(items, link, line);
        }
    }

    private void addItems(List<String> items, Link link, long line) {
        if (items.size() > 3) {
            throw Faults.at(line, "an edge has more items than two ends and a weight");
        }
        for (int end = 0; end < Math.min(2, items.size()); end++) {
            link.ends[end] = items.get(end);
        }
        // Before a dictionary, NetworkX puts the key that tells parallel edges apart.
        if (items.size() == 3 && link.own.isEmpty()) {
            link.own.put("weight", items.get(2));
        }
        add(link, line);
    }

    /** Takes the arrays of numbers so far for edges. */
    private void releaseBareRows() {
        JsonRows rows = bare;
        bare = null;
        for (int row = 0; rows != null && row < rows.size(); row++) {
            addItems(rows.row(row), new Link(), rows.line(row));
        }
    }

    /** List number i belongs to node number i, whose name may not be known yet. */
    private void readAdjacency() throws IOException {
        if (edgesSeen) {
            throw secondArray(json.line());
        }
        edgesSeen = true;
        for (adjacencyLists = 0; json.nextItem(); adjacencyLists++) {
            if (!json.isArray()) {
                throw Faults.at(json.line(), "adjacency should hold an array of neighbours for each node");
            }
            while (json.nextItem()) {
                long line = json.line();
                Link link = new Link();
                link.ends[0] = Integer.toString(adjacencyLists);
                if (!json.isObject()) {
                    throw Faults.at(line, "a neighbour should be an object with an id");
                }
                readLinkFields(link, true, true);
                add(link, line);
            }
        }
    }

    private static InvalidInputException secondArray(long line) {
        return Faults.at(line, "the graph has a second array of edges, which differs from the first; remove one");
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

    /** An edge's own attributes come before those that it keeps one level down. */
    private static final class Link {
        final String[] ends = {"", ""};
        final Map<String, String> own = new LinkedHashMap<>();
        final Map<String, String> wrapped = new LinkedHashMap<>();
    }
}
