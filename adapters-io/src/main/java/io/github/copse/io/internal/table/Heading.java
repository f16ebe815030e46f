package io.github.copse.io.internal.table;

import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import io.github.copse.io.internal.text.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What stands above a table's data.
 *
 * @param names the columns' names, or none if there is no header
 * @param titleRows how many rows of the sample are neither header nor data
 * @param skippedRows how many rows of the sample come before the data
 * @param data the rest of the sample
 */
public record Heading(List<String> names, int titleRows, int skippedRows, List<SampleRow> data) {
    /** A smaller number that the user gives is always a column's position. */
    private static final int FIRST_NUMERIC_NAME = 100;

    private static final Set<String> MISSING_VALUES = Set.of("na", "n/a", "#n/a", "null", "none", "?", "-");

    /**
     * Finds the header by its names, which include any that the user has {@code asked} for, or else by its shape.
     *
     * @param stated whether there is a header, if the user has said so
     */
    public static Heading of(Table table, List<String> asked, @Nullable Boolean stated) {
        List<SampleRow> rows = table.sample();
        if (Boolean.FALSE.equals(stated)) {
            return new Heading(List.of(), 0, 0, rows);
        }
        int header = findAsked(rows, asked);
        header = header >= 0 ? header : ColumnNames.findHeader(rows);
        List<String> commented = header == 0 ? List.of() : inComment(table, rows, asked);
        if (!commented.isEmpty()) {
            return new Heading(commented, 0, 0, rows);
        }
        int start = header >= 0 ? header + 1 : firstDataRow(table);
        List<SampleRow> data = rows.subList(start, rows.size());
        if (header < 0 && start > 0 && fitsAbove(table, start - 1)) {
            header = start - 1;
        }
        boolean implied = !data.isEmpty() && !data.get(0).cell(2).startsWith("{") && namesColumn(asked, data.get(0));
        if (header < 0 && !data.isEmpty() && (stated != null || implied)) {
            header = start;
        }
        if (header < 0) {
            return new Heading(List.of(), start, start, data);
        }
        requireNoEdgesAbove(rows, header);
        List<String> names = new ArrayList<>(rows.get(header).cells());
        if (table.hasRowNames(header)) {
            names.add(0, "");
            if (!areKnown(rows.get(header)) && !rows.get(header).text().startsWith("\"")) {
                table.note(Faults.quote(rows.get(header).text()) + " was read as a header, above rows that start with"
                        + " their own names; if it is a title, put # before it");
            }
        }
        return new Heading(names, header, header + 1, rows.subList(header + 1, rows.size()));
    }

    /** Makes a header of the first row of the data. */
    public Heading withFirstRowAsHeader() {
        return new Heading(data.get(0).cells(), titleRows, skippedRows + 1, data.subList(1, data.size()));
    }

    /** Tells whether a row is the header that pandas gives to unnamed columns: 0, 1 and so on. */
    public static boolean countsColumns(SampleRow row) {
        for (int column = 0; column < row.width(); column++) {
            if (Numbers.plainInteger(row.cell(column)) != column) {
                return false;
            }
        }
        return row.width() > 1;
    }

    /** Returns a column's name, or nothing. */
    public String name(int column) {
        return column < names.size() ? names.get(column) : "";
    }

    /** Gives a column as a message does: by its name, or else by its number from 1. */
    public String describe(int column) {
        return "column " + (name(column).isEmpty() ? column + 1 : Faults.quote(name(column)));
    }

    public String describeNames() {
        return Faults.quoteAll(names);
    }

    /** Takes some more rows off the top of the data. */
    public Heading skipping(int rows) {
        return new Heading(names, titleRows, skippedRows + rows, data.subList(rows, data.size()));
    }

    public boolean isPresent() {
        return !names.isEmpty();
    }

    /** Tells whether most of a column's cells in the data are numbers, empty ones aside. */
    public boolean isNumeric(int column) {
        return isNumeric(data, column);
    }

    /** Returns the header's width, or else the data's usual one. */
    public int width() {
        return isPresent() ? names.size() : Sample.usualWidth(data);
    }

    /** Files were joined, of which only a later one has a header, or else the header is an edge. */
    private static void requireNoEdgesAbove(List<SampleRow> rows, int header) {
        for (SampleRow row : rows.subList(0, header)) {
            if (row.width() == rows.get(header).width() && namesVertexOf(row, rows.subList(header + 1, rows.size()))) {
                throw Faults.at(
                        rows.get(header).line(),
                        "the header stands below " + Faults.quote(row.text())
                                + ", which looks like an edge; move it to the top");
            }
        }
    }

    private static int findAsked(List<SampleRow> rows, List<String> asked) {
        for (int i = 0; i < Math.min(rows.size(), ColumnNames.LONGEST_PREAMBLE); i++) {
            if (rows.get(i).width() > 1 && holdsAsked(rows.get(i), asked)) {
                return i;
            }
        }
        return -1;
    }

    /** Tells whether a row holds every column that was asked for by name, and there is one. */
    private static boolean holdsAsked(SampleRow row, List<String> asked) {
        for (String name : asked) {
            if (!isPosition(name, row) && row.cells().stream().noneMatch(name::equalsIgnoreCase)) {
                return false;
            }
        }
        return namesColumn(asked, row);
    }

    /** A number that is beyond the last column is a name only if the row has it, as a year may be. */
    private static boolean namesColumn(List<String> asked, SampleRow row) {
        for (String name : asked) {
            if (!Numbers.isNumber(name)
                    || (Numbers.whole(name) >= FIRST_NUMERIC_NAME
                            && !isPosition(name, row)
                            && row.cells().contains(name))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPosition(String name, SampleRow row) {
        return Numbers.plainInteger(name) >= 0 && Numbers.plainInteger(name) <= row.width();
    }

    /** Passes over rows that lack numbers where the rest have them, unless they look like faulty edges. */
    private static int firstDataRow(Table table) {
        List<SampleRow> rows = table.sample();
        List<SampleRow> tail = rows.subList(rows.size() / 2, rows.size());
        List<Integer> numeric = new ArrayList<>();
        for (int column = 0; column < Math.min(Sample.usualWidth(tail), 16); column++) {
            if (isNumeric(tail, column)) {
                numeric.add(column);
            }
        }
        for (int i = 0; i < Math.min(rows.size() - 1, ColumnNames.LONGEST_PREAMBLE); i++) {
            SampleRow row = rows.get(i);
            if (row.cell(0).isEmpty() && row.width() > 2 && areLabels(row.cells())) {
                return i + 1;
            }
            if (table.hasRowNames(i) && !ColumnNames.holdsNumber(row.cells())) {
                return i + 1;
            }
            if (!isPreamble(row, numeric, rows.subList(i + 1, rows.size()))) {
                return i;
            }
        }
        return rows.size() <= ColumnNames.LONGEST_PREAMBLE ? Math.max(0, rows.size() - 1) : 0;
    }

    /** Tells a header with an empty corner from a matrix's first row, which has fractions or repeats. */
    public static boolean areLabels(List<String> cells) {
        for (String cell : cells) {
            if (DecimalMarks.isNumber(cell) && Numbers.whole(cell) < 0) {
                return false;
            }
        }
        return !ColumnNames.holdsNumber(cells) || new HashSet<>(cells).size() == cells.size();
    }

    private static boolean isPreamble(SampleRow row, List<Integer> numeric, List<SampleRow> later) {
        if (DecimalMarks.isNumber(row.cell(row.cell(0).isEmpty() ? 1 : 0))
                || namesVertexOf(row, later)
                || MISSING_VALUES.contains(row.cell(row.width() - 1).toLowerCase(Locale.ROOT))) {
            return false;
        }
        if (row.width() == 1) {
            return true;
        }
        int numbers = 0;
        for (int column : numeric) {
            numbers += DecimalMarks.isNumber(row.cell(column)) ? 1 : 0;
        }
        boolean otherWidth = row.width() != Sample.usualWidth(later);
        boolean wordsOverEnds = numeric.contains(0)
                && numeric.contains(1)
                && !ColumnNames.holdsNumber(row.cells().subList(0, 2));
        return !numeric.isEmpty() && (numbers == 0 || wordsOverEnds || (otherWidth && numeric.contains(0)));
    }

    private static boolean namesVertexOf(SampleRow row, List<SampleRow> later) {
        for (SampleRow other : later) {
            for (int column = 0; column < 2; column++) {
                String name = row.cell(column);
                if (!name.isEmpty()
                        && !Numbers.isNumber(name)
                        && (name.equals(other.cell(0)) || name.equals(other.cell(1)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean fitsAbove(Table table, int header) {
        List<SampleRow> rows = table.sample();
        int width = Sample.usualWidth(rows.subList(header + 1, rows.size()));
        return rows.get(header).width() > 1 && (rows.get(header).width() >= width || table.hasRowNames(header));
    }

    /**
     * R's {@code write.table} gives each row a name, and that column no header. Without R's quotes, the rows might
     * instead end in a cell that the header lacks, or in a number that its decimal comma has split.
     */
    static boolean hasRowNames(SampleRow header, List<SampleRow> data, char separator) {
        boolean quoted = header.text().startsWith("\"");
        for (SampleRow row : data) {
            if (row.width() > header.width() + 1 || (row.width() <= header.width() && separator == Row.BLANKS)) {
                return false;
            }
            quoted &= row.text().startsWith("\"");
        }
        Evidence rows = new Evidence(data);
        if (Sample.usualWidth(data) != header.width() + 1
                || !rows.isDistinct(0)
                || DecimalMarks.isNumber(header.cell(0))) {
            return false;
        }
        if (quoted || data.size() < 2) {
            return quoted;
        }
        if (!rows.isWhole(0)) {
            return rows.shareNoName(0, 1) && (rows.areEnds(1, 2) || (header.width() > 3 && separator != ','));
        }
        boolean firstCouldBeEnds = rows.linkEachToAnother(0, 1);
        return separator == ','
                ? (rows.areEnds(1, 2) && rows.makeCycle(1, 2))
                        || (!firstCouldBeEnds && (!isNumeric(data, 1) || header.width() > 3))
                : !firstCouldBeEnds
                        || ColumnNames.isVertex(header.cell(0))
                        || (rows.areEnds(1, 2) && (areKnown(header) || rows.makeCycle(1, 2)));
    }

    /** Tells whether a row can be no title: it names the ends of edges, or has the names that R makes up. */
    private static boolean areKnown(SampleRow header) {
        return ColumnNames.ends(header.cells()).length > 0
                || header.cell(0).equals("V1")
                || header.cell(0).equals("X1");
    }

    /** SNAP and NumPy put the header in the last comment above the data. */
    private static List<String> inComment(Table table, List<SampleRow> data, List<String> asked) {
        SampleRow last = new SampleRow(0, "", List.of());
        for (SampleRow comment : table.comments()) {
            last = data.isEmpty() || comment.line() < data.get(0).line() ? comment : last;
        }
        boolean fits = data.isEmpty() || last.width() == Sample.usualWidth(data);
        int[] ends = ColumnNames.ends(last.cells());
        boolean named =
                ends.length > 0 ? ends[0] == 0 : last.width() > 2 && ColumnNames.isWeight(last.cell(last.width() - 1));
        return fits && (named || holdsAsked(last, asked)) ? last.cells() : List.of();
    }

    private static boolean isNumeric(List<SampleRow> rows, int column) {
        int balance = 0;
        boolean any = false;
        for (SampleRow row : rows) {
            boolean number = DecimalMarks.isNumber(row.cell(column));
            any |= number;
            balance += number ? 1 : row.cell(column).isEmpty() ? 0 : -1;
        }
        return any && balance >= 0;
    }
}
