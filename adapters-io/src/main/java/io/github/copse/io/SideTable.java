package io.github.copse.io;

import io.github.copse.graph.VertexPairs;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.table.DecimalMarks;
import io.github.copse.io.internal.table.SampleRow;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.FormulaGuard;
import io.github.copse.io.internal.text.Numbers;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Steps through a side file's rows, and gives the wanted columns as fields 0, 1 and so on. A row that names a vertex is
 * never a header, and a mistyped name never passes for one.
 */
final class SideTable {
    private static final int LONGEST_TITLE = 30;

    private final Table table;
    private final NamedGraph graph;
    private final int[] columns;
    private final int width;
    private final boolean wholeLines;
    private final List<DecimalMarks> numbers = new ArrayList<>();

    /**
     * @param vertexFields how many of the fields, from the first, hold vertices
     * @param byName gives the fields' columns if a row is a known header, and otherwise none
     */
    private SideTable(
            Table table, NamedGraph graph, int fields, int vertexFields, Function<List<String>, int[]> byName) {
        this.table = table;
        this.graph = graph;
        List<SampleRow> rows = table.sample();
        int header = findHeader(rows, byName, vertexFields, fields);
        int[] named = header < 0 ? new int[0] : byName.apply(rows.get(header).cells());
        List<SampleRow> data = rows.subList(header + 1, rows.size());
        int rowNames = header >= 0 && table.hasRowNames(header) ? 1 : 0;
        int first = header >= 0
                        && rows.get(header).cell(0).isEmpty()
                        && rows.get(header).width() > fields
                ? 1
                : 0;
        columns = IntStream.range(0, fields)
                .map(field -> rowNames + (named.length > 0 ? named[field] : first + field))
                .toArray();
        width = header >= 0
                ? rows.get(header).width() + rowNames
                : fields == 2 && vertexFields == 2 ? Integer.MAX_VALUE : fields;
        wholeLines = fields == 1 && width == 1;
        table.noteTitle(named.length > 0 ? header : header + 1);
        table.skip(header + 1);
        table.expectNames(name -> graph.vertex(name).isPresent());
        for (int column : columns) {
            numbers.add(table.numbers(data, column, column + 1));
        }
    }

    static SideTable ofList(Table table, NamedGraph graph, List<String> names) {
        return new SideTable(table, graph, 1, 1, header -> find(header, List.of(names)));
    }

    static SideTable ofPairs(Table table, NamedGraph graph) {
        return new SideTable(table, graph, 2, 2, ColumnNames::ends);
    }

    /** Takes the names that each field's column may have. The first field is a vertex, and the rest are numbers. */
    static SideTable ofNumbers(Table table, NamedGraph graph, List<List<String>> names) {
        return new SideTable(table, graph, names.size(), 1, header -> find(header, names));
    }

    /** Reads a column of whole numbers under the given name. */
    static SideTable ofColumn(Table table, NamedGraph graph, String name) {
        return new SideTable(table, graph, 1, 0, header -> find(header, List.of(List.of(name))));
    }

    boolean advance() throws IOException {
        if (!table.advance()) {
            return false;
        }
        if (table.row().size() > width && !wholeLines) {
            throw table.wrongWidth(width);
        }
        return true;
    }

    /** Reads the remaining rows, with a function that finds what a field of the current row names. */
    VertexPairs pairs(IntUnaryOperator named) throws IOException {
        IntStream.Builder sources = IntStream.builder();
        IntStream.Builder targets = IntStream.builder();
        while (advance()) {
            sources.add(named.applyAsInt(0));
            targets.add(named.applyAsInt(1));
        }
        return VertexPairs.of(sources.build().toArray(), targets.build().toArray());
    }

    long line() {
        return table.row().line();
    }

    OptionalInt find(int field) {
        return find(text(field));
    }

    int vertex(int field) {
        OptionalInt vertex = find(field);
        if (vertex.isEmpty()) {
            throw Faults.at(
                    line(),
                    text(field).isEmpty()
                            ? "a name is missing from "
                                    + Faults.quoteAll(table.row().texts())
                            : "the graph has no vertex " + Faults.quote(text(field))
                                    + (graph.isPart() ? " in its largest component" : ""));
        }
        return vertex.getAsInt();
    }

    long whole(int field, String what) {
        return table.row().whole(columns[field], what);
    }

    double number(int field) {
        double value = Numbers.parse(numbers.get(field).plain(text(field), line()));
        if (!Double.isFinite(value)) {
            throw Faults.at(
                    line(),
                    text(field).isEmpty()
                            ? "a number is missing from "
                                    + Faults.quoteAll(table.row().texts())
                            : Faults.quote(text(field)) + " is not a finite number");
        }
        return value;
    }

    /** In a plain list a name may hold separators, as {@code New York} does. */
    String text(int field) {
        Row row = table.row();
        return wholeLines && row.size() > 1 ? table.line().strip() : row.text(columns[field]);
    }

    private OptionalInt find(String cell) {
        OptionalInt unguarded = graph.vertex(FormulaGuard.remove(cell).toString());
        return unguarded.isPresent() ? unguarded : graph.vertex(cell);
    }

    private int findHeader(List<SampleRow> rows, Function<List<String>, int[]> byName, int vertexFields, int fields) {
        for (int i = 0; i < Math.min(rows.size(), LONGEST_TITLE); i++) {
            SampleRow row = rows.get(i);
            boolean data = vertexFields > 0 && find(row.text().strip()).isPresent();
            for (int field = 0; field < vertexFields; field++) {
                data |= find(row.cell(field)).isPresent();
            }
            boolean named = byName.apply(row.cells()).length > 0;
            if (named && (!data || isCertainHeader(row, vertexFields, fields))) {
                return i;
            }
            if (i == 0 && row.cell(0).isEmpty() && row.width() > fields) {
                return 0;
            }
            if (data) {
                return i > 0 && isUnknownHeader(rows.get(i - 1), row, fields) ? i - 1 : -1;
            }
        }
        return -1;
    }

    /** A graph may have a vertex called {@code source}, but then the rest of the row tells. */
    private boolean isCertainHeader(SampleRow row, int vertexFields, int fields) {
        return vertexFields < fields
                || row.cells().stream().anyMatch(cell -> find(cell).isEmpty());
    }

    /** A header has words where the row below it has numbers. */
    private static boolean isUnknownHeader(SampleRow header, SampleRow below, int fields) {
        boolean wordsOverNumbers = header.width() == below.width() && DecimalMarks.isNumber(below.cell(fields - 1));
        for (String cell : header.cells()) {
            wordsOverNumbers &= !DecimalMarks.isNumber(cell);
        }
        return wordsOverNumbers;
    }

    private static int[] find(List<String> header, List<List<String>> names) {
        int[] columns = new int[names.size()];
        for (int field = 0; field < columns.length; field++) {
            columns[field] = ColumnNames.find(header, names.get(field).toArray(String[]::new));
            // A vertex column under any other name is the first, as an index is.
            if (columns[field] < 0 && (field > 0 || columns.length == 1)) {
                return new int[0];
            }
        }
        columns[0] = Math.max(0, columns[0]);
        return IntStream.of(columns).distinct().count() == columns.length ? columns : new int[0];
    }
}
