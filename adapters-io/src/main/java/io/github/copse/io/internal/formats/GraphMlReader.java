package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the first graph of a GraphML file. */
final class GraphMlReader {
    private final XmlElements xml;
    private final GraphSink sink;
    private final EdgeAttributes attributes;
    private final Map<String, String> namesOfKeys = new HashMap<>();
    private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
    private final Map<String, String> nodeDefaults = new LinkedHashMap<>();

    GraphMlReader(XmlElements xml, FieldChoice fields, GraphSink sink) {
        this.xml = xml;
        this.sink = sink;
        this.attributes = new EdgeAttributes(fields, sink);
    }

    void read() throws IOException {
        xml.enterRoot("graphml");
        int graphs = 0;
        while (xml.nextChild()) {
            if (xml.name().equals("key")) {
                readKey();
            } else if (xml.name().equals("graph") && graphs++ == 0) {
                readGraph();
            } else {
                xml.skip();
            }
        }
        xml.finish();
        attributes.finish();
        if (graphs > 1) {
            sink.note("the file holds several graphs, and only the first was read");
        }
    }

    private void readKey() throws IOException {
        String id = xml.requiredAttribute("id");
        String name = xml.attribute("attr.name", id);
        String domain = xml.attribute("for", "all");
        // Some writers use one id for a key of nodes and for a key of edges.
        for (String element : new String[] {"node", "edge"}) {
            if (domain.equals(element) || domain.equals("all")) {
                namesOfKeys.put(element + id, name);
            }
        }
        while (xml.nextChild()) {
            if (xml.name().equals("default")) {
                String value = xml.text();
                if (domain.equals("edge") || domain.equals("all")) {
                    edgeDefaults.put(name, value);
                }
                if (domain.equals("node") || domain.equals("all")) {
                    nodeDefaults.put(name, value);
                }
            } else {
                xml.skip();
            }
        }
    }

    private void readGraph() throws IOException {
        Direction direction = switch (xml.attribute("edgedefault", "")) {
            case "directed" -> Direction.DIRECTED;
            case "undirected" -> Direction.UNDIRECTED;
            default -> Direction.UNSTATED;
        };
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "node" -> readNode();
                case "edge" -> readEdge(direction);
                case "hyperedge" -> throw Faults.at(xml.line(), "a tree cannot hold a hyperedge; replace it by edges");
                case "locator" ->
                    throw Faults.at(xml.line(), "the graph is kept in another file, which is not followed");
                default -> xml.skip();
            }
        }
    }

    private void readNode() throws IOException {
        String id = xml.requiredAttribute("id");
        sink.vertex(id);
        String label = "";
        while (xml.nextChild()) {
            String name = xml.name().equals("data") ? dataName("node") : "";
            boolean isLabel = name.equalsIgnoreCase("name") || (name.equalsIgnoreCase("label") && label.isEmpty());
            if (!name.isEmpty() && (sink.offerAttribute(name) || isLabel)) {
                String value = xml.text();
                sink.attribute(id, name, value);
                label = isLabel ? value : label;
            } else {
                skipOrReadNested();
            }
        }
        nodeDefaults.forEach((name, value) -> sink.attribute(id, name, value));
        // An id such as n7 is the writer's own. Any other is the user's name for the vertex.
        if (!label.isEmpty() && id.charAt(0) == 'n' && Numbers.plainInteger(id.substring(1)) >= 0) {
            sink.label(id, label);
        }
    }

    private void readEdge(Direction fallback) throws IOException {
        long line = xml.line();
        String source = xml.requiredAttribute("source");
        String target = xml.requiredAttribute("target");
        Direction direction = switch (xml.attribute("directed", "")) {
            case "true", "1" -> Direction.DIRECTED;
            case "false", "0" -> Direction.UNDIRECTED;
            default -> fallback;
        };
        String inline = xml.attribute("weight");
        while (xml.nextChild()) {
            if (xml.name().equals("data")) {
                attributes.put(dataName("edge"), xml.text());
            } else if (xml.name().equals("graph")) {
                throw Faults.at(xml.line(), "a graph inside an edge cannot be read; move it out");
            } else {
                xml.skip();
            }
        }
        if (inline != null) {
            attributes.put("weight", inline.strip());
        }
        edgeDefaults.forEach(attributes::put);
        sink.add(source, target, attributes.endEdge(line), direction, line);
    }

    private void skipOrReadNested() throws IOException {
        if (xml.name().equals("graph")) {
            readGraph();
        } else {
            xml.skip();
        }
    }

    private String dataName(String element) {
        String key = xml.requiredAttribute("key");
        return namesOfKeys.getOrDefault(element + key, key);
    }
}
