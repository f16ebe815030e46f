package io.github.copse.io.internal.raster;

import io.github.copse.io.internal.output.TextOutput;
import io.github.copse.io.internal.raster.grid.MapGrid;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.table.DecimalMarks;
import io.github.copse.io.internal.table.SampleRow;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.FormulaGuard;
import io.github.copse.io.internal.text.Numbers;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads rows of {@code id,x,y} or {@code id,vertex}. With no id, each row is a region of its own. */
final class RegionTable {
    private static final int NONE = -1;
    private static final int LONGEST_TITLE = 30;
    private static final String[] ID = {"id", "siteid", "site", "name", "label", "regionid", "region", "patch", "core"};
    private static final String[] X = {"x", "easting", "east", "pointx", "xcoord", "lon", "lng", "long", "longitude"};
    private static final String[] Y = {"y", "northing", "north", "pointy", "ycoord", "lat", "latitude"};
    private static final String[] VERTEX = {"vertex", "node", "cell", "bus"};

    private final Table table;
    private final @Nullable MapGrid grid;
    private final Function<String, OptionalInt> vertices;
    private final Consumer<String> notes;

    /** Where the fields are. A table of vertices has them in {@code x}, and no {@code y}. */
    private record Columns(int id, int x, int y, int width) {
        Columns shifted(int by) {
            return new Columns(id == NONE ? NONE : id + by, x + by, y == NONE ? NONE : y + by, width + by);
        }
    }

    RegionTable(Table table, @Nullable MapGrid grid, Function<String, OptionalInt> vertices, Consumer<String> notes) {
        this.table = table;
        this.grid = grid;
        this.vertices = vertices;
        this.notes = notes;
    }

    /** Gives the taker each row's id and member. */
    void read(ObjIntConsumer<String> taker) throws IOException {
        List<SampleRow> rows = table.sample();
        if (rows.isEmpty()) {
            return;
        }
        int first = IntStream.range(0, Math.min(rows.size(), LONGEST_TITLE))
                .filter(row -> placeColumn(rows.get(row).cells()) != NONE || isData(rows.get(row)))
                .findFirst()
                .orElse(0);
        Columns columns = named(rows.get(first));
        if (columns != null) {
            table.noteTitle(first);
            columns = columns.shifted(table.hasRowNames(first) ? 1 : 0);
            first++;
        } else {
            first = firstOfItsKind(rows, first);
            table.noteTitle(first);
            columns = inOrder(rows.get(first));
            if (first > 0 && columns.width > 1 && rows.get(first - 1).width() == columns.width) {
                checkUnknownHeader(rows.get(first - 1));
            }
        }
        table.skip(first);
        if (columns.id == NONE && columns.y != NONE) {
            notes.accept("no column holds ids, so each row is a site, numbered from 1");
        }
        readRows(columns, rows.subList(first, rows.size()), taker);
    }

    private void readRows(Columns columns, List<SampleRow> evidence, ObjIntConsumer<String> taker) throws IOException {
        DecimalMarks marks = table.numbers(
                evidence, Math.max(0, Math.min(columns.x, columns.y)), Math.max(columns.x, columns.y) + 1);
        for (long number = 1; table.advance(); number++) {
            Row row = table.row();
            if (row.size() > columns.width || row.size() <= Math.max(columns.id, Math.max(columns.x, columns.y))) {
                throw table.wrongWidth(columns.width);
            }
            boolean numbered = columns.id == NONE && columns.y != NONE;
            String id = numbered ? Long.toString(number) : id(row, columns.id == NONE ? columns.x : columns.id);
            taker.accept(id, columns.y == NONE ? vertex(row, columns.x) : cell(row, columns, marks, id));
        }
    }

    private @Nullable Columns named(SampleRow row) {
        List<String> cells = row.cells();
        int x = placeColumn(cells);
        int y = yColumn(cells);
        if (x == NONE || isData(row)) {
            return null;
        }
        int[] spare = IntStream.range(0, cells.size())
                .filter(column -> column != x && column != y && !ColumnNames.isRowNumber(cells.get(column)))
                .toArray();
        int known = ColumnNames.find(cells, ID);
        int id = known == NONE && spare.length > 0 ? spare[0] : known;
        if (id != ColumnNames.find(cells, "id") && (known == NONE || spare.length > 1)) {
            notes.accept("the column " + Faults.quote(cells.get(id))
                    + " was taken for the ids; call another id to use that");
        }
        return new Columns(id, x, y, row.width());
    }

    private int yColumn(List<String> header) {
        return grid == null ? NONE : ColumnNames.find(header, Y);
    }

    private int placeColumn(List<String> header) {
        return ColumnNames.find(header, yColumn(header) == NONE ? VERTEX : X);
    }

    private Columns inOrder(SampleRow row) {
        if (row.width() > (grid == null ? 2 : 3)) {
            throw Faults.at(
                    row.line(),
                    "found " + Faults.quoteAll(row.cells()) + ", but regions need the columns "
                            + (grid == null ? "id,vertex, since the graph is not a raster" : "id,x,y or id,vertex"));
        }
        return row.width() == 3
                ? new Columns(0, 1, 2, 3)
                : new Columns(row.width() == 2 ? 0 : NONE, row.width() - 1, NONE, row.width());
    }

    private void checkUnknownHeader(SampleRow header) {
        String names = Faults.quoteAll(header.cells());
        if (header.width() == 3 && ColumnNames.find(header.cells().subList(1, 3), "row", "col", "column") != NONE) {
            throw Faults.at(
                    header.line(),
                    names + " are no map coordinates; give id,x,y, or id,vertex with each cell as ROW:COLUMN");
        }
        notes.accept("the columns " + names + " were taken for " + (header.width() == 3 ? "id,x,y" : "id,vertex")
                + "; give them those names in another order if that is wrong");
    }

    private boolean isData(SampleRow row) {
        return row.width() <= 2
                ? find(row.cell(row.width() - 1)).isPresent()
                : DecimalMarks.isNumber(row.cell(1)) && DecimalMarks.isNumber(row.cell(2));
    }

    /** A mistyped row must not pass for a title. A header has only words, where the rows below it have a number. */
    private static int firstOfItsKind(List<SampleRow> rows, int firstGood) {
        SampleRow good = rows.get(firstGood);
        for (int i = 0; i < firstGood; i++) {
            SampleRow row = rows.get(i);
            if (row.width() == good.width()
                    && (ColumnNames.holdsNumber(row.cells()) || !ColumnNames.holdsNumber(good.cells()))) {
                return i;
            }
        }
        return firstGood;
    }

    private static String id(Row row, int column) {
        String id = FormulaGuard.remove(row.text(column)).toString();
        if (id.isEmpty()) {
            throw Faults.at(row.line(), "the id is missing from " + Faults.quoteAll(row.texts()));
        }
        return Objects.requireNonNullElse(Numbers.asInteger(id), id);
    }

    private int vertex(Row row, int column) {
        return find(row.text(column))
                .orElseThrow(() -> Faults.at(
                        row.line(),
                        "there is no vertex " + Faults.quote(row.text(column))
                                + (grid == null ? "" : "; name a cell as ROW:COLUMN, or give the columns id,x,y")));
    }

    private OptionalInt find(String name) {
        OptionalInt unguarded = vertices.apply(FormulaGuard.remove(name).toString());
        return unguarded.isPresent() ? unguarded : vertices.apply(name);
    }

    private int cell(Row row, Columns columns, DecimalMarks marks, String id) {
        MapGrid map = Objects.requireNonNull(grid);
        double x = coordinate(row, columns.x, marks);
        double y = coordinate(row, columns.y, marks);
        int cell = map.cellAt(x, y);
        if (cell == MapGrid.OUTSIDE) {
            throw Faults.at(
                    row.line(),
                    Faults.quote(id) + " at x " + TextOutput.format(x) + ", y " + TextOutput.format(y)
                            + " is outside the raster, which has " + map.describe());
        }
        return cell;
    }

    private static double coordinate(Row row, int column, DecimalMarks marks) {
        double value = Numbers.parse(marks.plain(row.text(column), row.line()));
        if (!Double.isFinite(value)) {
            throw Faults.at(row.line(), Faults.quote(row.text(column)) + " is not a coordinate");
        }
        return value;
    }
}
