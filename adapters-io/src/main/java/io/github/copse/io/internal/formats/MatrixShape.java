package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.FORMAT;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.table.DecimalMarks;
import io.github.copse.io.internal.table.Evidence;
import io.github.copse.io.internal.table.Heading;
import io.github.copse.io.internal.table.SampleRow;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Numbers;
import java.util.List;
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

    /** Printed entries that differ by less than this still show that a table is a matrix. */
    private static final double NEARLY_EQUAL = 1e-4;

    /** Returns the layout if the table has the same labels on its rows and its columns. */
    static @Nullable MatrixShape labelled(Table table, @Nullable Boolean header, GraphSink sink) {
        if (Boolean.FALSE.equals(header)) {
            return null;
        }
        MatrixShape labelled = MatrixLabels.find(table.sample());
        return labelled != null ? labelled : MatrixLabels.findBorder(table, header, sink);
    }

    /** Lays out a matrix that is not {@link #labelled}. */
    static MatrixShape of(Table table, Heading above, @Nullable Boolean header) {
        Heading heading = hasSizeLine(above) ? above.skipping(1) : above;
        List<SampleRow> data = heading.data();
        if (data.isEmpty()) {
            throw new InvalidInputException("the matrix has no rows");
        }
        int width = heading.width();
        MatrixShape numbered = heading.isPresent() ? null : withNumbersOnOneSide(table, heading, header == null);
        if (numbered != null) {
            return numbered;
        }
        boolean truths =
                !numeric(data.get(0).cell(0)).toString().equals(data.get(0).cell(0));
        int first = (!heading.isNumeric(0) && !truths)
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

    /** PHYLIP and many exercises put the number of rows above a matrix. */
    private static boolean hasSizeLine(Heading heading) {
        List<SampleRow> rows = heading.data();
        if (heading.isPresent()
                || rows.size() < 2
                || rows.get(0).width() > 2
                || rows.get(1).width() < 3) {
            return false;
        }
        int size = rows.get(1).width() - (DecimalMarks.isNumber(rows.get(1).cell(0)) ? 0 : 1);
        return rows.get(0).cells().stream().allMatch(Integer.toString(size)::equals);
    }

    /** A first row, or a first column, of distinct whole numbers holds labels if the rest is a matrix without it. */
    private static @Nullable MatrixShape withNumbersOnOneSide(Table table, Heading heading, boolean mayHaveHeader) {
        List<SampleRow> data = heading.data();
        int width = heading.width();
        int title = heading.titleRows();
        List<String> top = data.get(0).cells();
        boolean counted = width > 2 && Heading.countsColumns(data.get(0));
        boolean listed = width > NARROW
                && top.stream().allMatch(cell -> Numbers.plainInteger(cell) >= 0)
                && Heading.areLabels(top);
        if (mayHaveHeader && data.size() > 1 && (counted || listed)) {
            MatrixShape below = new MatrixShape(
                    top, Labels.NONE, width, title, heading.skippedRows() + 1, data.subList(1, data.size()));
            if (table.isAllSampled()
                    ? data.size() == width + 1 && (counted || below.isPatterned())
                    : below.isPatterned()) {
                return below;
            }
        }
        Evidence rows = new Evidence(data);
        MatrixShape beside = new MatrixShape(List.of(), Labels.FIRST, width - 1, title, heading.skippedRows(), data);
        boolean square = table.isAllSampled() ? data.size() == width - 1 : data.size() < width;
        return width >= NARROW && square && rows.isWhole(0) && rows.isDistinct(0) && beside.isPatterned()
                ? beside
                : null;
    }

    /** Returns the layout if the table is more likely a matrix than an edge list, with a note if that is a close call. */
    static @Nullable MatrixShape guess(Table table, Heading heading, @Nullable Boolean header, GraphSink sink) {
        MatrixShape labelled = labelled(table, header, sink);
        if (ColumnNames.ends(heading.names()).length > 0
                && (labelled == null || !heading.names().get(0).isEmpty())) {
            return null;
        }
        if (labelled != null
                && !table.sample().get(labelled.titleRows).cell(0).isEmpty()
                && labelled.size > 2
                && labelled.data.size() == labelled.size) {
            return labelled;
        }
        // Labels that are numbers may be no more than the index that pandas gives every table.
        if (heading.data().isEmpty() || (labelled != null && !DecimalMarks.isNumber(labelled.columnNames.get(0)))) {
            return labelled;
        }
        MatrixShape shape = labelled != null ? labelled : of(table, heading, header);
        if (shape.size < 2 || !shape.holdsOnlyNumbers()) {
            return null;
        }
        boolean square = shape.data.size() == shape.size && table.isAllSampled();
        if (square && shape.size <= NARROW) {
            return shape.closeCall(heading, sink) ? shape : null;
        }
        boolean patterned = shape.data.size() > 2 && shape.isPatterned();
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

    /** Allows for a few faulty cells, which the reader then names. An edge list of names has one in each row. */
    private boolean holdsOnlyNumbers() {
        long words = wordsOffTheDiagonal();
        return words == 0 || 2 * words < data.size() - 1;
    }

    boolean holdsNumbersMostly() {
        boolean anyNumber = data.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> DecimalMarks.isNumber(numeric(cell).toString()));
        return anyNumber && 3 * wordsOffTheDiagonal() <= (long) data.size() * (size - 1);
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

    private boolean isPatterned() {
        return isSymmetric() || hasZeroDiagonal();
    }

    private boolean isSymmetric() {
        for (int row = 0; row < Math.min(size, data.size()); row++) {
            for (int column = 0; column < row; column++) {
                double entry = Numbers.parse(cell(row, column));
                boolean close = Math.abs(entry - Numbers.parse(cell(column, row))) <= NEARLY_EQUAL * Math.abs(entry);
                if (!close && !cell(row, column).equals(cell(column, row))) {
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

    String cell(int row, int column) {
        return numeric(data.get(row).cell(firstColumn() + column)).toString();
    }

    /** R and pandas write a matrix of truth values in words. */
    static CharSequence numeric(CharSequence cell) {
        if (cell.length() < 4 || !Character.isLetter(cell.charAt(0))) {
            return cell;
        }
        String word = cell.toString();
        return word.equalsIgnoreCase("true") ? "1" : word.equalsIgnoreCase("false") ? "0" : cell;
    }
}
