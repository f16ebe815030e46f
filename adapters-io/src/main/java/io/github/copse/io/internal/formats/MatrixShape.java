package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.FORMAT;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.table.DecimalMarks;
import io.github.copse.io.internal.table.Heading;
import io.github.copse.io.internal.table.SampleRow;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the cells of a dense matrix lie in a table, and whether the table is one at all.
 *
 * @param columnNames the header's names without its corner, or none
 * @param labels where the rows have their labels
 * @param size the number of columns of cells
 * @param data the sampled rows of cells
 */
record MatrixShape(
        List<String> columnNames, Labels labels, int size, int titleRows, int skippedRows, List<SampleRow> data) {
    enum Labels {
        NONE,
        FIRST,
        LAST
    }

    /** No edge list without a header has this many columns. */
    private static final int WIDE = 32;

    /** An edge list may well have this many columns, and as many rows. */
    private static final int NARROW = 4;

    private static final int LONGEST_TITLE = 8;

    /** Lays the table out as a matrix. */
    static MatrixShape of(Table table, Heading heading) {
        MatrixShape labelled = labelled(table.sample());
        if (labelled != null) {
            return labelled;
        }
        List<SampleRow> data = heading.data();
        if (data.isEmpty()) {
            throw new InvalidInputException("the matrix has no rows");
        }
        int width = heading.width();
        if (!heading.isPresent() && data.size() > 1 && countsColumns(data.get(0))) {
            MatrixShape below = new MatrixShape(
                    data.get(0).cells(),
                    Labels.NONE,
                    width,
                    heading.titleRows(),
                    heading.skippedRows() + 1,
                    data.subList(1, data.size()));
            if (table.isAllSampled() ? data.size() == width + 1 : below.isSymmetric() || below.hasZeroDiagonal()) {
                return below;
            }
        }
        int first = !heading.isNumeric(0)
                        || (heading.isPresent()
                                && ColumnNames.isRowNumber(heading.names().get(0)))
                ? 1
                : 0;
        List<String> names = heading.isPresent() ? heading.names().subList(first, width) : List.of();
        return new MatrixShape(
                names,
                first == 1 ? Labels.FIRST : Labels.NONE,
                width - first,
                heading.titleRows(),
                heading.skippedRows(),
                data);
    }

    /** Returns the layout if the table is more likely a matrix than an edge list, with a note if that is a close call. */
    static @Nullable MatrixShape guess(Table table, Heading heading, GraphSink sink) {
        MatrixShape labelled = labelled(table.sample());
        if (ColumnNames.ends(heading.names()).length > 0
                && (labelled == null || !heading.names().get(0).isEmpty())) {
            return null;
        }
        // Labels that are numbers may be no more than the index that pandas gives every table.
        if (heading.data().isEmpty() || (labelled != null && !DecimalMarks.isNumber(labelled.columnNames.get(0)))) {
            return labelled;
        }
        MatrixShape shape = labelled != null ? labelled : of(table, heading);
        if (shape.size < 2 || !shape.holdsOnlyNumbers()) {
            return null;
        }
        boolean square = shape.data.size() == shape.size && table.isAllSampled();
        if (square && shape.size <= NARROW) {
            return shape.closeCall(heading, sink) ? shape : null;
        }
        boolean patterned = shape.data.size() > 2 && (shape.isSymmetric() || shape.hasZeroDiagonal());
        if (shape.size > NARROW
                && (patterned || labelled != null || (!heading.isPresent() && (square || shape.size >= WIDE)))) {
            return shape;
        }
        // The reader then says that it is not square, which is better than taking fractions for vertices.
        boolean fractions = shape.size >= NARROW && shape.labels == Labels.NONE && !shape.startsWithVertexNumbers();
        return fractions && !heading.isPresent() ? shape : null;
    }

    /** The column of a row's first cell. */
    int firstColumn() {
        return labels == Labels.FIRST ? 1 : 0;
    }

    /** The column of a row's label, if it has one. */
    int labelColumn() {
        return labels == Labels.LAST ? size : 0;
    }

    int width() {
        return labels == Labels.NONE ? size : size + 1;
    }

    private boolean closeCall(Heading heading, GraphSink sink) {
        if (data.get(0).width() < width()) {
            return false;
        }
        boolean hollow = hasZeroDiagonal();
        if (!startsWithVertexNumbers()) {
            return hollow || isSymmetric() || (labels == Labels.NONE && !heading.isPresent());
        }
        boolean matrix = hollow || (size == NARROW && isSymmetric());
        if (matrix) {
            sink.note("the table is square, and was read as a matrix; " + FORMAT.mention("edgelist")
                    + " reads its rows as edges");
        } else if (isSymmetric() || size == NARROW || ColumnNames.holdsNumber(columnNames)) {
            sink.note("the table is square, but its rows were read as edges; " + FORMAT.mention("matrix")
                    + " reads it as a matrix");
        }
        return matrix;
    }

    /** Finds a header whose names are those that the rows below it start or end with. */
    private static @Nullable MatrixShape labelled(List<SampleRow> rows) {
        for (int header = 0; header < Math.min(rows.size() - 1, LONGEST_TITLE); header++) {
            List<String> cells = rows.get(header).cells();
            List<SampleRow> data = rows.subList(header + 1, rows.size());
            boolean corner =
                    cells.size() != data.get(0).width() - 1 || cells.get(0).isEmpty();
            List<String> names = corner ? cells.subList(1, cells.size()) : cells;
            if (!names.isEmpty()
                    && !DecimalMarks.isNumber(cells.get(0))
                    && labelRows(names, data, 0, cells.get(0).isEmpty())) {
                MatrixShape shape = new MatrixShape(names, Labels.FIRST, names.size(), header, header + 1, data);
                return shape.holdsNumbersMostly() ? shape : null;
            }
            int last = data.get(0).width() - 1;
            if (0 < last && last <= cells.size() && labelRows(cells.subList(0, last), data, last, false)) {
                MatrixShape shape =
                        new MatrixShape(cells.subList(0, last), Labels.LAST, last, header, header + 1, data);
                return shape.holdsNumbersMostly() ? shape : null;
            }
        }
        return null;
    }

    /** Text labels need not all match, so that a row of totals is refused and does not make an edge list of it. */
    private static boolean labelRows(List<String> names, List<SampleRow> data, int column, boolean emptyCorner) {
        Set<String> unused = new HashSet<>(names);
        int matches = 0;
        for (SampleRow row : data) {
            matches += unused.remove(row.cell(column)) ? 1 : 0;
        }
        if (ColumnNames.holdsNumber(names)) {
            return emptyCorner && matches == data.size() && Heading.areLabels(names);
        }
        return matches >= (emptyCorner && names.size() == 1 ? 1 : 2) && 2 * matches > data.size();
    }

    /** The header that pandas gives to a bare array. */
    private static boolean countsColumns(SampleRow row) {
        for (int column = 0; column < row.width(); column++) {
            if (Numbers.plainInteger(row.cell(column)) != column) {
                return false;
            }
        }
        return row.width() > 2;
    }

    /** Allows for a few faulty cells, which the reader then names. An edge list of names has one in each row. */
    private boolean holdsOnlyNumbers() {
        long words = wordsOffTheDiagonal();
        return words == 0 || 2 * words < data.size() - 1;
    }

    private boolean holdsNumbersMostly() {
        return 3 * wordsOffTheDiagonal() <= (long) data.size() * (size - 1);
    }

    private long wordsOffTheDiagonal() {
        long words = 0;
        for (int row = 0; row < data.size(); row++) {
            for (int column = 0; column < size; column++) {
                String cell = cell(row, column);
                words += row == column || cell.isEmpty() || DecimalMarks.isNumber(cell) ? 0 : 1;
            }
        }
        return words;
    }

    private boolean startsWithVertexNumbers() {
        for (SampleRow row : data) {
            if (Numbers.whole(row.cell(firstColumn())) < 0 || Numbers.whole(row.cell(firstColumn() + 1)) < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean isSymmetric() {
        for (int row = 0; row < Math.min(size, data.size()); row++) {
            for (int column = 0; column < row; column++) {
                if (!cell(row, column).equals(cell(column, row))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean hasZeroDiagonal() {
        for (int row = 0; row < Math.min(size, data.size()); row++) {
            if (!isZero(cell(row, row))) {
                return false;
            }
        }
        return true;
    }

    /** A diagonal is often left empty, or marked as not applicable. */
    private static boolean isZero(String cell) {
        return DecimalMarks.isNumber(cell)
                ? !Numbers.hasNonZeroDigit(cell)
                : cell.isEmpty() || cell.equals("NA") || cell.equals("-");
    }

    private String cell(int row, int column) {
        return data.get(row).cell(firstColumn() + column);
    }
}
