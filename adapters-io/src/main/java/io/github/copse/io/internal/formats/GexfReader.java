package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.UNWEIGHTED;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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

    /** Where an attribute is called value, it holds the weights only if no edge at all has a weight. */
    private final List<Undecided> undecided = new ArrayList<>();

    private record Undecided(
            String source, String target, String weight, String value, Direction direction, long line) {}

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
        for (Undecided edge : undecided) {
            String weight = anyWeight ? edge.weight() : edge.value();
            attributes.put(anyWeight ? "weight" : "value", weight);
            sink.add(edge.source(), edge.target(), attributes.endEdge(edge.line()), edge.direction(), edge.line());
        }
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
            String written = xml.attribute("title", xml.attribute("id", ""));
            String title = ofEdges && ColumnNames.isWeight(written) ? written.toLowerCase(Locale.ROOT) : written;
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
        String fixed = xml.attribute("weight");
        Map<String, String> values = new LinkedHashMap<>();
        while (xml.nextChild()) {
            if (xml.name().equals("attvalues")) {
                readValues(values);
            } else {
                xml.skip();
            }
        }
        // Gephi keeps a static weight of 1 beside a dynamic one.
        if (fixed != null) {
            values.putIfAbsent("weight", fixed.strip());
        }
        defaults.forEach(values::putIfAbsent);
        anyWeight |= values.containsKey("weight");
        values.putIfAbsent("weight", "1");
        if (valueDeclared) {
            undecided.add(new Undecided(
                    source,
                    target,
                    values.getOrDefault("weight", "1"),
                    values.getOrDefault("value", ""),
                    direction,
                    line));
        } else {
            values.forEach(attributes::put);
            sink.add(source, target, attributes.endEdge(line), direction, line);
        }
    }

    private void readValues(Map<String, String> values) throws IOException {
        String weightTitle = fields.weight() != null ? fields.weight() : "weight";
        while (xml.nextChild()) {
            String id = xml.attribute("for", xml.attribute("id", ""));
            String title = titles.getOrDefault(id, id);
            String value = xml.attribute("value", "").strip();
            String earlier = values.putIfAbsent(title, value);
            boolean weighs = title.equalsIgnoreCase(weightTitle) || (valueDeclared && title.equals("value"));
            if (earlier != null && !earlier.equals(value) && weighs && !fields.unweighted()) {
                throw Faults.at(
                        xml.line(),
                        "the edge's " + Faults.quote(title) + " changes over time; export one moment, or give "
                                + UNWEIGHTED.mention());
            }
            xml.skip();
        }
    }

    private Direction direction(String attribute) {
        return switch (xml.attribute(attribute, "")) {
            case "directed" -> Direction.DIRECTED;
            case "undirected", "mutual" -> Direction.UNDIRECTED;
            default -> defaultDirection;
        };
    }
}
