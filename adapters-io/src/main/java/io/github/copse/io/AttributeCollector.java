package io.github.copse.io;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.VertexAttributes.Column;
import io.github.copse.io.internal.records.VertexNames;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.table.SampleRow;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.FormulaGuard;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** Gathers the vertex attributes that were asked for: from the graph's file, and then from a table beside it. */
final class AttributeCollector {
    private final ReadOptions options;

    /** Every attribute that was met, and whether it is wanted. */
    private final Map<String, Boolean> offered = new LinkedHashMap<>();

    /** For each attribute, a vertex's id and its value by turns, since the vertices have no numbers yet. */
    private final Map<String, List<String>> pending = new LinkedHashMap<>();

    private final Map<String, Column> columns = new LinkedHashMap<>();

    private VertexNames ids = VertexNames.range(0, 0);

    AttributeCollector(ReadOptions options) {
        this.options = options;
    }

    boolean offer(String attribute) {
        return offered.computeIfAbsent(attribute, options::wantsAttribute);
    }

    void put(String id, String attribute, String value) {
        if (offer(attribute)) {
            List<String> values = pending.computeIfAbsent(attribute, name -> new ArrayList<>());
            values.add(id);
            values.add(value);
        }
    }

    /** Gives the values to the vertices, once those are numbered. Of two values for one vertex, the first counts. */
    void place(VertexNames numbered) {
        ids = numbered;
        pending.forEach((attribute, list) -> {
            String[] values = blank(ids.size());
            for (int i = list.size() - 2; i >= 0; i -= 2) {
                int vertex = ids.find(list.get(i));
                if (vertex >= 0) {
                    values[vertex] = list.get(i + 1);
                }
            }
            columns.put(attribute, new Column(Arrays.asList(values), ','));
        });
        pending.clear();
    }

    /** Reads a table with a header, whose first column holds the vertices' names or else their ids. */
    VertexAttributes readTable(Table table, VertexNames names, Consumer<String> notes) throws IOException {
        Layout byName = Layout.of(table, names);
        Layout byId = Layout.of(table, ids);
        Layout layout = byId.matches() > byName.matches() ? byId : byName;
        if (layout.header().isEmpty()) {
            throw new InvalidInputException("a table of vertices needs a header that names its columns, and rows that "
                    + "start with a vertex of the graph, such as " + Faults.quote(names.name(0)));
        }
        Map<Integer, String[]> wanted = new HashMap<>();
        for (int column = layout.key(); column < layout.header().size(); column++) {
            String attribute = layout.header().get(column);
            if (!attribute.isEmpty() && offer(attribute)) {
                wanted.put(column, blank(names.size()));
                columns.put(attribute, new Column(Arrays.asList(wanted.get(column)), table.separator()));
            }
        }
        table.noteTitle(layout.headerRow());
        table.skip(layout.headerRow() + 1);
        readRows(table, layout, wanted, notes);
        return finish(names);
    }

    /** Returns what the file calls the vertices where it lists edges, which labels may have replaced as names. */
    VertexNames ids() {
        return ids;
    }

    VertexAttributes finish(VertexNames names) {
        return new VertexAttributes(names, new LinkedHashMap<>(columns), List.copyOf(offered.keySet()));
    }

    private static void readRows(Table table, Layout layout, Map<Integer, String[]> wanted, Consumer<String> notes)
            throws IOException {
        table.expectNames(name -> find(layout.vertices(), name) >= 0);
        BitSet listed = new BitSet();
        List<String> strangers = new ArrayList<>();
        while (table.advance()) {
            Row row = table.row();
            if (row.size() > layout.header().size()) {
                throw table.wrongWidth(layout.header().size());
            }
            String name = row.text(layout.key());
            int vertex = find(layout.vertices(), name);
            if (vertex < 0) {
                strangers.add(name);
            } else if (listed.get(vertex)) {
                throw Faults.at(row.line(), "the vertex " + Faults.quote(name) + " is listed twice");
            } else {
                listed.set(vertex);
                wanted.forEach((column, values) ->
                        values[vertex] = FormulaGuard.remove(row.get(column)).toString());
            }
        }
        if (listed.isEmpty()) {
            throw new InvalidInputException("no row starts with a vertex of the graph, such as "
                    + Faults.quote(layout.vertices().name(0)));
        }
        if (!strangers.isEmpty()) {
            notes.accept("passed over " + Faults.count(strangers.size(), "row") + " whose vertex is not in the graph: "
                    + Faults.quoteAll(strangers));
        }
    }

    private static int find(VertexNames vertices, String cell) {
        int vertex = vertices.findSpelled(FormulaGuard.remove(cell).toString());
        return vertex >= 0 ? vertex : vertices.findSpelled(cell);
    }

    private static String[] blank(int size) {
        String[] values = new String[size];
        Arrays.fill(values, "");
        return values;
    }

    /** Where a table of vertices has its header and its names, and how many sampled rows then name a vertex. */
    private record Layout(VertexNames vertices, List<String> header, int headerRow, int key, int matches) {
        static Layout of(Table table, VertexNames vertices) {
            List<SampleRow> rows = table.sample();
            int width = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).width();
            int top = 0;
            // A title is narrower than the table, though R's header is narrower by one too.
            while (top < rows.size() && rows.get(top).width() < Math.min(2, width) && !table.hasRowNames(top)) {
                top++;
            }
            if (top == rows.size() || namesVertex(rows.get(top), vertices)) {
                return new Layout(vertices, List.of(), 0, 0, 0);
            }
            List<String> header = new ArrayList<>(rows.get(top).cells());
            if (table.hasRowNames(top)) {
                header.add(0, "");
            }
            List<SampleRow> data = rows.subList(top + 1, rows.size());
            ToIntFunction<Integer> matches = column -> (int) data.stream()
                    .filter(row -> find(vertices, row.cell(column)) >= 0)
                    .count();
            // The row numbers of pandas and R may stand before the names, and may pass for vertices.
            boolean second = header.size() > 1
                    && ColumnNames.isRowNumber(header.get(0))
                    && (ColumnNames.isVertex(header.get(1))
                            ? matches.applyAsInt(1) > 0
                            : matches.applyAsInt(1) > matches.applyAsInt(0));
            int key = second ? 1 : 0;
            return new Layout(vertices, header, top, key, matches.applyAsInt(key));
        }

        private static boolean namesVertex(SampleRow row, VertexNames vertices) {
            return !ColumnNames.isVertex(row.cell(0))
                    && find(vertices, row.cell(0)) >= 0
                    && ColumnNames.holdsNumber(row.cells());
        }
    }
}
