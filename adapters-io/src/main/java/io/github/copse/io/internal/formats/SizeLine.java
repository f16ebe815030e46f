package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.FORMAT;

import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.table.SampleRow;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Counts above an edge list: {@code n m}, {@code n n m}, or {@code n} and perhaps {@code m} on lines of their own.
 *
 * @param rows how many rows the counts take
 * @param edges the declared number, or -1
 */
record SizeLine(SampleRow first, int rows, long vertices, long edges) {
    /** A row as wide as the edges is a size line only if {@code guess} is set and the whole file bears it out. */
    static @Nullable SizeLine find(Table table, List<SampleRow> data, boolean guess, GraphSink sink)
            throws IOException {
        if (data.isEmpty() || data.get(0).width() > 3) {
            return null;
        }
        SampleRow first = data.get(0);
        for (String cell : first.cells()) {
            if (!cell.equals(Long.toString(Math.max(0, Numbers.whole(cell))))) {
                return null;
            }
        }
        long vertices = Numbers.whole(first.cell(0));
        if (vertices == 0) {
            return null;
        }
        if (first.width() == 1) {
            long edges = data.size() > 1 && data.get(1).width() == 1
                    ? Numbers.whole(data.get(1).cell(0))
                    : -1;
            return new SizeLine(first, edges < 0 ? 1 : 2, vertices, edges);
        }
        if (data.size() == 1 || (first.width() == 3 && !first.cell(0).equals(first.cell(1)))) {
            return null;
        }
        SizeLine size = new SizeLine(first, 1, vertices, Numbers.whole(first.cell(first.width() - 1)));
        if (first.width() != data.get(1).width()) {
            return size.hasRoomFor(data.subList(1, data.size())) ? size : null;
        }
        return guess && size.isBorneOut(table, sink) ? size : null;
    }

    /** An edge that lacks its weight looks like a size line too. */
    private boolean hasRoomFor(List<SampleRow> edgeRows) {
        Set<String> names = new HashSet<>();
        for (SampleRow row : edgeRows) {
            names.add(row.cell(0));
            names.add(row.cell(1));
        }
        return names.size() <= vertices;
    }

    /** Checks the count of edges, and declares the vertices if the edges' numbers fit their count. */
    void finish(long found, int smallest, int largest, GraphSink sink) {
        if (edges >= 0 && found != edges) {
            throw Faults.at(
                    first.line(),
                    Faults.miscount(edges, found, "edges").getMessage() + ", if " + Faults.quote(first.text())
                            + " is a size line; if it is an edge, give it as many cells as the others");
        }
        int base = smallest == 0 ? 0 : 1;
        if (largest - base < vertices) {
            sink.numberedVertices(base, vertices);
        }
        sink.describe("size line", Faults.quote(first.text()));
    }

    /** Looks ahead, and stops at the first row that speaks against it. */
    private boolean isBorneOut(Table table, GraphSink sink) throws IOException {
        table.mark();
        table.advance();
        long found = 0;
        long largest = 0;
        while (largest <= vertices && found <= edges && table.advance()) {
            found++;
            for (int end = 0; end < 2; end++) {
                long vertex = Numbers.whole(table.row().get(end));
                largest = Math.max(largest, vertex < 0 ? Long.MAX_VALUE : vertex);
            }
        }
        table.rewind();
        boolean fits = largest <= vertices && (largest >= vertices - 1 || edges > vertices + 1);
        if (fits && found == edges) {
            sink.note(Faults.quote(first.text()) + " on line " + first.line()
                    + " was read as the numbers of vertices and edges; " + FORMAT.mention("edgelist")
                    + " reads it as an edge");
        } else if (fits && found < edges && edges > vertices + 1) {
            sink.note(Faults.quote(first.text()) + " on line " + first.line()
                    + " was read as an edge; if it is a size line, the file is cut short after "
                    + Faults.count(found, "edge"));
        }
        return fits && found == edges;
    }
}
