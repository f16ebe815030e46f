package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.FORMAT;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.format.GraphSink.Structure;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Lines;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.io.InputStream;

/** Reads one METIS file. A blank line is a vertex with no neighbours. Vertices' sizes and weights are passed over. */
final class MetisReader {
    private static final String WAY_OUT = "; if this is an edge list, give " + FORMAT.mention("table");

    private final Lines lines;
    private final Row row = new Row(Row.BLANKS);
    private final GraphSink sink;
    private long vertices;
    private long leadingFields;
    private boolean weighted;
    private long loops;
    private long arcs;

    MetisReader(InputStream text, GraphSink sink) {
        this.lines = new Lines(text);
        this.sink = sink;
    }

    void read() throws IOException {
        long edges = readHeader();
        sink.structure(Structure.ADJACENCY_LISTS);
        sink.numberedVertices(1, vertices);
        sink.describe("weight", weighted ? "the edge weights" : "none");
        int vertex = 0;
        while (nextRow()) {
            if (vertex < vertices) {
                readNeighbours(++vertex);
            } else if (row.size() > 0) {
                throw Faults.at(
                        row.line(), "there are more lines than the " + vertices + " declared vertices" + WAY_OUT);
            }
        }
        // Editors drop the blank lines of isolated vertices at the end, and the count of edges shows that it was so.
        boolean complete = arcs == 2 * edges || arcs + loops == 2 * edges || arcs + 2 * loops == 2 * edges;
        if (vertex < vertices && (!complete || leadingFields > 0)) {
            throw Faults.miscount(vertices, vertex, "vertices");
        }
        if (!complete) {
            throw Faults.miscount(2 * edges, arcs + loops, "ends of edges");
        }
    }

    /** Reads {@code n m [fmt [ncon]]}, and returns m. */
    private long readHeader() throws IOException {
        do {
            if (!nextRow()) {
                throw new InvalidInputException("the file is cut short: it ends before its line of counts");
            }
        } while (row.size() == 0);
        vertices = row.whole(0, "the number of vertices");
        long edges = row.whole(1, "the number of edges");
        long flags = row.size() > 2 ? row.whole(2, "the format code") : 0;
        if (row.size() > 4 || flags > 111 || flags % 10 > 1 || flags / 10 % 10 > 1 || vertices == 0) {
            throw Faults.at(
                    row.line(), Faults.quote(lines.text()) + " is not a METIS header, n m [fmt [ncon]]" + WAY_OUT);
        }
        long vertexWeights =
                row.size() > 3 ? Math.min(Integer.MAX_VALUE, row.whole(3, "the number of vertex weights")) : 1;
        weighted = flags % 10 == 1;
        leadingFields = flags / 100 + flags / 10 % 10 * Math.max(1, vertexWeights);
        return Math.min(edges, Long.MAX_VALUE / 2);
    }

    private void readNeighbours(int vertex) {
        if (row.size() < leadingFields) {
            throw Faults.at(
                    row.line(),
                    "vertex " + vertex + " should start with " + Faults.count(leadingFields, "number")
                            + " for its size and weights");
        }
        for (int field = (int) leadingFields; field < row.size(); field += weighted ? 2 : 1) {
            int neighbour = row.vertex(field, vertices);
            sink.add(vertex, neighbour, weighted ? row.get(field + 1) : null, Direction.UNSTATED, row.line());
            loops += neighbour == vertex ? 1 : 0;
            arcs += neighbour == vertex ? 0 : 1;
        }
    }

    private boolean nextRow() throws IOException {
        while (lines.advance()) {
            if (lines.firstByte() != '%') {
                row.split(lines);
                return true;
            }
        }
        return false;
    }
}
