package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.FORMAT;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.format.GraphSink.Structure;
import io.github.copse.io.internal.formats.MatrixShape.Labels;
import io.github.copse.io.internal.records.Spellings;
import io.github.copse.io.internal.table.DecimalMarks;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Reads a dense matrix. Its vertices are named by its labels, or else numbered from 0. */
final class MatrixReader {
    private static final String WAY_OUT = "; if its rows are edges, give " + FORMAT.mention("edgelist");

    private final Table table;
    private final MatrixShape shape;
    private final GraphSink sink;
    private final Map<String, Integer> unreadRows = new HashMap<>();
    private final List<String> names;
    private final boolean rowsByLabel;

    MatrixReader(Table table, MatrixShape shape, GraphSink sink) {
        this.table = table;
        this.shape = shape;
        this.sink = sink;
        for (String name : shape.columnNames()) {
            unreadRows.putIfAbsent(name, unreadRows.size());
        }
        if (unreadRows.size() < shape.columnNames().size() || unreadRows.containsKey("")) {
            throw new InvalidInputException("the names of the matrix's columns must all differ, and none be empty");
        }
        List<String> spelled = Spellings.unify(shape.columnNames(), note -> {});
        names = new HashSet<>(spelled).size() == spelled.size() ? spelled : shape.columnNames();
        rowsByLabel = shape.labels() != Labels.NONE
                && unreadRows.containsKey(shape.data().get(0).cell(shape.labelColumn()));
    }

    void read() throws IOException {
        sink.describe("format", "matrix");
        sink.describe("separator", table.describeSeparator());
        sink.structure(Structure.DENSE_MATRIX);
        sink.numberedVertices(0, shape.size());
        table.noteTitle(shape.titleRows());
        table.skip(shape.skippedRows());
        DecimalMarks numbers = table.numbers(shape.data(), shape.firstColumn(), shape.firstColumn() + shape.size());
        Row row = table.row();
        int count = 0;
        for (; table.advance(); count++) {
            if (count == shape.size()) {
                throw Faults.at(row.line(), "the matrix has more rows than its " + shape.size() + " columns" + WAY_OUT);
            }
            if (shape.labels() == Labels.LAST && row.size() != shape.width()) {
                throw table.wrongWidth(shape.width());
            }
            readRow(row, rowsByLabel ? labelledRow(row) : count, numbers);
        }
        if (count < shape.size()) {
            throw new InvalidInputException("the matrix has " + shape.size() + " columns but "
                    + Faults.count(count, "row") + ", so the file may be cut short" + WAY_OUT);
        }
    }

    private int labelledRow(Row row) {
        Integer vertex = unreadRows.remove(row.text(shape.labelColumn()));
        if (vertex == null) {
            throw Faults.at(
                    row.line(),
                    "the row " + Faults.quote(row.get(shape.labelColumn()))
                            + " is repeated, or no column has its name");
        }
        return vertex;
    }

    private void readRow(Row row, int vertex, DecimalMarks numbers) {
        int width = shape.width();
        boolean endsInEmptyDiagonal = vertex == shape.size() - 1 && row.size() == width - 1;
        if (row.size() != width && !endsInEmptyDiagonal) {
            throw table.wrongWidth(width);
        }
        if (!names.isEmpty() || shape.labels() == Labels.FIRST) {
            sink.label(Integer.toString(vertex), names.isEmpty() ? row.text(0) : names.get(vertex));
        }
        for (int column = 0; column < shape.size(); column++) {
            CharSequence cell = numbers.plain(MatrixShape.numeric(row.get(shape.firstColumn() + column)), row.line());
            if (column != vertex || !Double.isNaN(Numbers.parse(cell))) {
                sink.add(vertex, column, cell, Direction.DIRECTED, row.line());
            }
        }
    }
}
