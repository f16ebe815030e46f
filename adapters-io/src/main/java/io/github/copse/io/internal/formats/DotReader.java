package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the first graph of a DOT file, by the grammar at graphviz.org/doc/info/lang.html. An edge with no weight weighs
 * 1, as in Graphviz.
 */
final class DotReader {
    /** These say how to draw an edge, so they are not offered as its weight. */
    private static final Set<String> DRAWING =
            Set.of("fontsize", "arrowsize", "minlen", "labelfontsize", "labelangle", "labeldistance");

    private final DotTokens tokens;
    private final GraphSink sink;
    private final EdgeAttributes attributes;
    private final DeclaredVertices vertices;
    private final Map<String, Set<String>> subgraphs = new HashMap<>();

    /** A strict graph has one edge between two vertices, and a later statement only changes its attributes. */
    private final Map<List<String>, Edge> strictEdges = new LinkedHashMap<>();

    private boolean strict;
    private boolean directed;
    private boolean anyWeight;

    private record Edge(String source, String target, Map<String, String> attributes, long line) {}

    DotReader(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        this.tokens = new DotTokens(text);
        this.sink = sink;
        this.attributes = new EdgeAttributes(fields, sink);
        this.vertices = new DeclaredVertices(sink);
        this.anyWeight = fields.weight() != null;
    }

    void read() throws IOException {
        strict = tokens.skip("strict");
        directed = tokens.skip("digraph");
        if (!directed) {
            tokens.require("graph");
        }
        readBody(tokens.isAtId() ? tokens.id() : "", Map.of(), 0);
        strictEdges.values().forEach(this::report);
        if (tokens.isAt("strict") || tokens.isAt("graph") || tokens.isAt("digraph")) {
            sink.note("the file holds several graphs, and only the first was read");
        } else if (!tokens.isAtEnd() && !tokens.isAt(";")) {
            throw tokens.unexpected("the end of the file");
        }
        if (anyWeight) {
            attributes.finish();
        } else {
            attributes.finishUnweighted();
        }
    }

    /** Reads statements in braces, and returns the vertices that a subgraph of this name has so far. */
    private Set<String> readBody(String name, Map<String, String> inherited, int depth) throws IOException {
        if (depth > Limits.NESTING) {
            throw Limits.tooDeep(tokens.line());
        }
        Set<String> members = name.isEmpty() || depth == 0
                ? new LinkedHashSet<>()
                : subgraphs.computeIfAbsent(name, unused -> new LinkedHashSet<>());
        Map<String, String> defaults = new LinkedHashMap<>(inherited);
        tokens.require("{");
        while (!tokens.skip("}")) {
            if (tokens.skip("edge")) {
                defaults.putAll(readAttributes());
            } else if (tokens.skip("node") || tokens.skip("graph")) {
                readAttributes();
            } else if (!tokens.skip(";")) {
                readStatement(defaults, depth).forEach(depth == 0 ? end -> {} : members::addAll);
            }
        }
        return members;
    }

    /** Reads vertices or a chain of edges, and returns the groups of vertices in it. */
    private List<List<String>> readStatement(Map<String, String> defaults, int depth) throws IOException {
        long line = tokens.line();
        List<List<String>> chain = new ArrayList<>();
        do {
            chain.add(readEnds(defaults, depth));
        } while (tokens.skip(directed ? "->" : "--"));
        if (tokens.isAt("--") || tokens.isAt("->")) {
            throw tokens.unexpected(directed ? "-> in a digraph" : "-- in a graph");
        }
        Map<String, String> given = readAttributes();
        if (chain.size() == 1) {
            chain.get(0).forEach(vertex -> given.forEach((name, value) -> sink.attribute(vertex, name, value)));
        }
        for (int link = 1; link < chain.size(); link++) {
            for (String source : chain.get(link - 1)) {
                for (String target : chain.get(link)) {
                    add(new Edge(source, target, new LinkedHashMap<>(defaults), line), given);
                }
            }
        }
        return chain;
    }

    /** Reads a subgraph or a list of vertices. A setting such as {@code rankdir=LR} starts alike, and gives none. */
    private List<String> readEnds(Map<String, String> defaults, int depth) throws IOException {
        if (tokens.skip("subgraph") || tokens.isAt("{")) {
            return List.copyOf(readBody(tokens.isAtId() ? tokens.id() : "", defaults, depth + 1));
        }
        List<String> ends = new ArrayList<>();
        do {
            long line = tokens.line();
            String id = tokens.id();
            if (tokens.skip("=")) {
                tokens.id();
                return List.of();
            }
            if (id.isEmpty()) {
                throw Faults.at(line, "a vertex has an empty name");
            }
            while (tokens.skip(":")) {
                tokens.id();
            }
            ends.add(vertices.declare(id));
        } while (tokens.skip(","));
        return ends;
    }

    private Map<String, String> readAttributes() throws IOException {
        Map<String, String> given = new LinkedHashMap<>();
        while (tokens.skip("[")) {
            while (!tokens.skip("]")) {
                if (!tokens.skip(",") && !tokens.skip(";")) {
                    given.put(tokens.id(), tokens.skip("=") ? tokens.id().strip() : "true");
                }
            }
        }
        return given;
    }

    private void add(Edge edge, Map<String, String> given) {
        boolean ordered = directed || edge.source().compareTo(edge.target()) <= 0;
        List<String> ends = ordered ? List.of(edge.source(), edge.target()) : List.of(edge.target(), edge.source());
        Edge kept = strict ? strictEdges.computeIfAbsent(ends, unused -> edge) : edge;
        kept.attributes().putAll(given);
        if (!strict) {
            report(edge);
        }
    }

    private void report(Edge edge) {
        edge.attributes().forEach((name, value) -> {
            if (!value.isEmpty() && !DRAWING.contains(name)) {
                anyWeight |= name.equalsIgnoreCase("weight");
                attributes.put(name, value);
            }
        });
        attributes.put("weight", "1");
        Direction direction = directed ? Direction.DIRECTED : Direction.UNDIRECTED;
        sink.add(edge.source(), edge.target(), attributes.endEdge(edge.line()), direction, edge.line());
    }
}
