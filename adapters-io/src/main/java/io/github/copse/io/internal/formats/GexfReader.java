package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.UNWEIGHTED;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads a GEXF file. An edge with no weight weighs 1, as the format says. */
final class GexfReader {
    private final XmlElements xml;
    private final FieldChoice fields;
    private final GraphSink sink;
    private final EdgeAttributes attributes;
    private final Map<String, String> titles = new HashMap<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();
    private final Map<String, String> nodeTitles = new HashMap<>();
    private final Map<String, String> nodeDefaults = new LinkedHashMap<>();
    private Direction defaultDirection = Direction.UNDIRECTED;
    private boolean valueDeclared;
    private boolean anyWeight;

    GexfReader(XmlElements xml, FieldChoice fields, GraphSink sink) {
        this.xml = xml;
        this.fields = fields;
        this.sink = sink;
        this.attributes = new EdgeAttributes(fields, sink);
    }

    void read() throws IOException {
        xml.enterRoot("gexf");
        readChildren();
        xml.finish();
        if (anyWeight || valueDeclared || fields.weight() != null) {
            attributes.finish();
        } else {
            attributes.finishUnweighted();
        }
    }

    /** Nodes and edges may nest inside nodes, so one walk serves every level. */
    private void readChildren() throws IOException {
        while (xml.nextChild()) {
            readChild();
        }
    }

    private void readChild() throws IOException {
        switch (xml.name()) {
            case "graph" -> readGraph();
            case "attributes" -> readAttributes();
            case "nodes", "edges" -> readChildren();
            case "node" -> readNode();
            case "edge" -> readEdge();
            default -> xml.skip();
        }
    }

    private void readGraph() throws IOException {
        defaultDirection = direction("defaultedgetype");
        if (xml.attribute("mode", "").equals("dynamic")) {
            sink.note("the graph changes over time, and the edges of all times were read");
        }
        readChildren();
    }

    private void readAttributes() throws IOException {
        boolean ofEdges = xml.attribute("class", "").equals("edge");
        while (xml.nextChild()) {
            String title = xml.attribute("title", xml.attribute("id", ""));
            (ofEdges ? titles : nodeTitles).put(xml.attribute("id", ""), title);
            valueDeclared |= ofEdges && title.equalsIgnoreCase("value") && fields.weight() == null;
            while (xml.nextChild()) {
                if (xml.name().equals("default")) {
                    (ofEdges ? defaults : nodeDefaults).put(title, xml.text());
                } else {
                    xml.skip();
                }
            }
        }
    }

    private void readNode() throws IOException {
        String id = xml.requiredAttribute("id");
        String label = xml.attribute("label", "");
        sink.vertex(id);
        if (!label.isEmpty()) {
            sink.label(id, label);
            sink.attribute(id, "label", label);
        }
        while (xml.nextChild()) {
            if (xml.name().equals("attvalues")) {
                readNodeValues(id);
            } else if (xml.name().equals("position")) {
                sink.attribute(id, "x", xml.attribute("x", ""));
                sink.attribute(id, "y", xml.attribute("y", ""));
                xml.skip();
            } else {
                readChild();
            }
        }
        nodeDefaults.forEach((title, value) -> sink.attribute(id, title, value));
    }

    private void readNodeValues(String node) throws IOException {
        while (xml.nextChild()) {
            String id = xml.attribute("for", xml.attribute("id", ""));
            sink.attribute(node, nodeTitles.getOrDefault(id, id), xml.attribute("value", ""));
            xml.skip();
        }
    }

    private void readEdge() throws IOException {
        long line = xml.line();
        String source = xml.requiredAttribute("source");
        String target = xml.requiredAttribute("target");
        Direction direction = direction("type");
        String weight = xml.attribute("weight");
        if (weight != null) {
            put("weight", weight);
        }
        while (xml.nextChild()) {
            if (xml.name().equals("attvalues")) {
                readValues();
            } else {
                xml.skip();
            }
        }
        defaults.forEach(this::put);
        if (!valueDeclared) {
            attributes.put("weight", "1");
        }
        sink.add(source, target, attributes.endEdge(line), direction, line);
    }

    private void readValues() throws IOException {
        String weightTitle = fields.weight() != null ? fields.weight() : valueDeclared ? "value" : "weight";
        int weights = 0;
        while (xml.nextChild()) {
            String id = xml.attribute("for", xml.attribute("id", ""));
            String title = titles.getOrDefault(id, id);
            if (!fields.unweighted() && title.equalsIgnoreCase(weightTitle) && ++weights > 1) {
                throw Faults.at(
                        xml.line(),
                        "the edge's " + Faults.quote(title) + " changes over time; export one moment, or give "
                                + UNWEIGHTED.mention());
            }
            put(title, xml.attribute("value", ""));
            xml.skip();
        }
    }

    private void put(String title, String value) {
        anyWeight |= title.equalsIgnoreCase("weight");
        attributes.put(title, value.strip());
    }

    private Direction direction(String attribute) {
        return switch (xml.attribute(attribute, "")) {
            case "directed" -> Direction.DIRECTED;
            case "undirected", "mutual" -> Direction.UNDIRECTED;
            default -> defaultDirection;
        };
    }
}
