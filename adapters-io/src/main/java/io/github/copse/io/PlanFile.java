package io.github.copse.io;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.formats.JsonPlans;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Faults;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a plan from a table of vertices and their parts, or from JSON. */
final class PlanFile {
    /** A census file has a GEOID, beside which a name is only for people. */
    private static final List<String> VERTEX = Stream.concat(
                    Stream.of("geoid", "geoid20", "geoid10", "blockid"), ColumnNames.VERTEX.stream())
            .toList();

    private static final Pattern UNASSIGNED = Pattern.compile("(?i)#?n/?a|nan|null|none");
    private static final List<String> PART = List.of("part", "district", "assignment", "districtid", "plan");
    private static final Pattern JSON = Pattern.compile("\\s*(//.*\\R\\s*)*(\\[\\s*)?\\{\\s*\"");
    private static final int OPENING_BYTES = 256;

    private final NamedGraph graph;
    private final String[] parts;

    private PlanFile(NamedGraph graph) {
        this.graph = graph;
        parts = new String[graph.graph().vertexCount()];
        Arrays.fill(parts, "");
    }

    static NamedPlan read(InputStream text, NamedGraph graph, Consumer<String> notes) throws IOException {
        InputStream buffered = new BufferedInputStream(text);
        buffered.mark(OPENING_BYTES);
        String opening = new String(buffered.readNBytes(OPENING_BYTES), StandardCharsets.UTF_8);
        buffered.reset();
        PlanFile plan = new PlanFile(graph);
        if (JSON.matcher(opening).lookingAt()) {
            plan.readJson(JsonPlans.last(buffered, notes));
        } else {
            plan.readTable(new Table(buffered, notes));
        }
        return plan.complete();
    }

    private void readTable(Table table) throws IOException {
        SideTable rows = SideTable.ofNumbers(table, graph, List.of(VERTEX, PART));
        while (rows.advance()) {
            if (graph.isPart() && rows.find(0).isEmpty()) {
                continue;
            }
            int vertex = rows.vertex(0);
            if (!parts[vertex].isEmpty()) {
                throw Faults.at(rows.line(), "the vertex " + Faults.quote(graph.name(vertex)) + " is listed twice");
            }
            parts[vertex] = rows.text(1);
        }
    }

    private void readJson(JsonPlans.Found found) {
        if (!found.inOrder().isEmpty()) {
            int[] listed = graph.fileOrder();
            if (found.inOrder().size() != listed.length) {
                throw new InvalidInputException(
                        "the plan places " + found.inOrder().size() + " vertices, but the graph has " + listed.length);
            }
            for (int place = 0; place < listed.length; place++) {
                if (listed[place] != ListedVertices.DROPPED) {
                    parts[listed[place]] = found.inOrder().get(place);
                }
            }
        }
        for (Map.Entry<String, String> entry : found.byName().entrySet()) {
            if (graph.vertex(entry.getKey()).isEmpty() && !graph.isPart()) {
                throw new InvalidInputException("the graph has no vertex " + Faults.quote(entry.getKey()));
            }
            graph.vertex(entry.getKey()).ifPresent(vertex -> parts[vertex] = entry.getValue());
        }
    }

    private NamedPlan complete() {
        // Among numbers, NA is a gap. Among words it may be a name.
        boolean numbered = Arrays.stream(parts).anyMatch(NamedPlan.NUMBER.asMatchPredicate());
        List<String> all = Arrays.stream(parts)
                .map(part -> numbered && UNASSIGNED.matcher(part).matches() ? "" : part)
                .toList();
        int missing = Collections.frequency(all, "");
        if (missing > 0) {
            throw new InvalidInputException(
                    "the plan gives no part for the vertex " + Faults.quote(graph.name(all.indexOf("")))
                            + (missing == 1 ? "" : " and " + (missing - 1) + " more"));
        }
        return NamedPlan.of(all);
    }
}
