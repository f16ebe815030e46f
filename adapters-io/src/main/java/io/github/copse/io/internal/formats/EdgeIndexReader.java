package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.FORMAT;

import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.format.GraphSink.Structure;
import io.github.copse.io.internal.table.DecimalMarks;
import io.github.copse.io.internal.table.Evidence;
import io.github.copse.io.internal.table.Heading;
import io.github.copse.io.internal.table.SampleRow;
import io.github.copse.io.internal.table.Table;
import java.util.ArrayList;
import java.util.List;

/** Reads an edge list that lies on its side, as PyTorch Geometric's {@code edge_index} does: a column for each edge. */
final class EdgeIndexReader {
    /** Two rows of up to four cells are likelier two edges, and three rows of up to six a triangle. */
    private static final int[] WIDEST_EDGE_ROWS = {0, 0, 4, 6};

    private static final int MOST_COLUMNS_TRIED = 50_000;

    private EdgeIndexReader() {}

    /** Tells whether the table has that shape, and if so reads it. */
    static boolean read(Table table, Heading heading, GraphSink sink) {
        int first = heading.isPresent() ? 1 : 0;
        List<SampleRow> rows = heading.data();
        if (rows.size() > 2 && table.separator() == ',' && Heading.countsColumns(rows.get(0))) {
            rows = rows.subList(1, rows.size());
        }
        if (!table.isAllSampled() || !heading.name(0).isEmpty() || !liesOnItsSide(rows, first)) {
            return false;
        }
        sink.describe("format", "edgelist");
        sink.structure(Structure.TABLE);
        sink.note("the table has " + rows.size() + " rows, so each column was read as an edge; "
                + FORMAT.mention("edgelist") + " reads each row as one");
        DecimalMarks numbers = table.numbers(rows, first, rows.get(0).width());
        SampleRow last = rows.get(rows.size() - 1);
        for (int column = first; column < last.width(); column++) {
            CharSequence weight = rows.size() == 2 ? null : numbers.plain(last.cell(column), last.line());
            sink.add(rows.get(0).cell(column), rows.get(1).cell(column), weight, Direction.UNSTATED, last.line());
        }
        return true;
    }

    private static boolean liesOnItsSide(List<SampleRow> rows, int first) {
        if (rows.size() < 2 || rows.size() > 3 || rows.get(0).width() - first <= WIDEST_EDGE_ROWS[rows.size()]) {
            return false;
        }
        for (SampleRow row : rows) {
            if (row.width() != rows.get(0).width()) {
                return false;
            }
        }
        List<SampleRow> edges = new ArrayList<>();
        for (int column = first; column < Math.min(rows.get(0).width(), MOST_COLUMNS_TRIED); column++) {
            edges.add(new SampleRow(
                    0, "", List.of(rows.get(0).cell(column), rows.get(1).cell(column))));
        }
        Evidence sideways = new Evidence(edges);
        return sideways.isWhole(0) && sideways.isWhole(1) && sideways.seldomRepeatOrLoop(0, 1);
    }
}
