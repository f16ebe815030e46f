package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.FORMAT;
import static io.github.copse.format.ReadOption.UNWEIGHTED;
import static io.github.copse.format.ReadOption.WEIGHT;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Lines;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Reads one DIMACS file: a {@code p} line, then {@code a} lines of arcs or {@code e} lines of edges. */
final class DimacsReader {
    private static final List<String> COST_FLOW_FIELDS = List.of("low", "capacity", "cost");

    private final Lines lines;
    private final Row row = new Row(Row.BLANKS);
    private final FieldChoice fields;
    private final GraphSink sink;
    private String problem = "";
    private long vertices;
    private long declared;
    private long found;
    private boolean anyArc;

    /** The weight's place after the two ends, or -1. The first record sets it. */
    private int weightField;

    DimacsReader(InputStream text, FieldChoice fields, GraphSink sink) {
        this.lines = new Lines(text);
        this.fields = fields;
        this.sink = sink;
    }

    void read() throws IOException {
        while (lines.advance()) {
            byte kind = lines.firstByte();
            // The others are comments, and the vertices' weights, supplies and coordinates, and parameters.
            if (kind != 0 && "c%#`nvdx".indexOf(kind) < 0) {
                row.split(lines);
                readLine(kind);
            }
        }
        if (problem.isEmpty()) {
            throw new InvalidInputException("the file is cut short: it ends before its p line");
        }
        // Colouring instances often list each edge both ways, and count it once.
        if (found != declared && (anyArc || found != 2 * declared)) {
            throw Faults.miscount(declared, found, anyArc ? "arcs" : "edges");
        }
    }

    private void readLine(byte kind) {
        boolean lettered = row.get(0).length() == 1;
        if (kind == 'p' && lettered && problem.isEmpty()) {
            problem = row.text(1);
            vertices = row.whole(2, "the number of vertices");
            declared = row.whole(3, "the number of edges");
            sink.numberedVertices(1, vertices);
        } else if (problem.isEmpty()) {
            throw Faults.at(
                    row.line(),
                    "expected a line such as p sp 5 8, but found " + Faults.quote(lines.text())
                            + "; if this is an edge list, give " + FORMAT.mention("table"));
        } else if ((kind == 'a' || kind == 'e') && lettered) {
            anyArc |= kind == 'a';
            readRecord(1, kind == 'a' ? Direction.DIRECTED : Direction.UNSTATED);
        } else if (kind >= '0' && kind <= '9') {
            readRecord(0, Direction.UNSTATED);
        } else {
            throw Faults.at(row.line(), "expected an a, e, n or c line, but found " + Faults.quote(lines.text()));
        }
    }

    private void readRecord(int first, Direction direction) {
        int values = row.size() - first - 2;
        if (found++ == 0) {
            weightField = chooseWeight(values);
        }
        if (weightField < 0 && values > 0 && !fields.unweighted()) {
            throw Faults.at(
                    row.line(),
                    "the edge has a weight, but the first has none; " + UNWEIGHTED.mention() + " ignores all weights");
        }
        sink.add(
                row.vertex(first, vertices),
                row.vertex(first + 1, vertices),
                weightField < 0 ? null : row.get(first + 2 + weightField),
                direction,
                row.line());
    }

    private int chooseWeight(int values) {
        if (!problem.equals("min") || fields.unweighted()) {
            if (fields.weight() != null || (values > 1 && !fields.unweighted())) {
                sink.note("a weight is the first number after the two ends, and any others were ignored");
            }
            sink.describe("weight", values > 0 ? "the number after the two ends" : "none");
            return values > 0 ? 0 : -1;
        }
        String chosen = fields.weight() != null ? fields.weight() : "capacity";
        if (!COST_FLOW_FIELDS.contains(chosen)) {
            throw new InvalidInputException(WEIGHT.mention() + " must be one of " + Faults.quoteAll(COST_FLOW_FIELDS)
                    + " in a minimum-cost flow problem");
        }
        if (fields.weight() == null) {
            sink.note("the weights are the arcs' capacities; " + WEIGHT.mention("cost") + " takes their costs");
        }
        sink.describe("weight", chosen);
        return COST_FLOW_FIELDS.indexOf(chosen);
    }
}
