package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.HEADER;
import static io.github.copse.format.ReadOption.NO_HEADER;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.formats.MatrixShape.Labels;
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

/** Finds a matrix by its labels: a header whose names are those that the rows below it start or end with. */
final class MatrixLabels {
    private static final int LONGEST_TITLE = 8;

    /** A small matrix of whole numbers may well start with the row 0 1 2 3. */
    private static final int LARGEST_TOY = 3;

    private MatrixLabels() {}

    static @Nullable MatrixShape find(List<SampleRow> rows) {
        for (int header = 0; header < Math.min(rows.size() - 1, LONGEST_TITLE); header++) {
            List<String> cells = rows.get(header).cells();
            List<SampleRow> data = rows.subList(header + 1, rows.size());
            boolean corner =
                    cells.size() != data.get(0).width() - 1 || cells.get(0).isEmpty();
            List<String> names = corner ? cells.subList(1, cells.size()) : cells;
            if (!names.isEmpty()
                    && !(corner && DecimalMarks.isNumber(cells.get(0)))
                    && (labelRows(names, data, 0, cells.get(0).isEmpty())
                            || (names.size() > 2 && numberRows(names, data)))) {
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

    /**
     * Circuitscape borders a matrix with the vertices' ids, and puts 0 in the corner. Without the border's meaning that
     * is a matrix too, with one more vertex, so the cells within must look unlike ids.
     */
    static @Nullable MatrixShape findBorder(Table table, @Nullable Boolean header, GraphSink sink) {
        List<SampleRow> rows = table.sample();
        List<String> top = rows.isEmpty() ? List.of() : rows.get(0).cells();
        if (top.size() < 3
                || rows.size() < 3
                || Numbers.whole(top.get(0)) != 0
                || rows.get(1).width() != top.size()) {
            return null;
        }
        List<String> names = top.subList(1, top.size());
        List<SampleRow> data = rows.subList(1, rows.size());
        if (!numberRows(names, data) || !areRising(top) || (table.isAllSampled() && data.size() < names.size())) {
            return null;
        }
        MatrixShape shape = new MatrixShape(names, Labels.FIRST, names.size(), 0, 1, data);
        if (header != null) {
            return shape;
        }
        boolean consecutive = Numbers.whole(top.get(names.size())) == names.size();
        boolean toy = names.size() <= LARGEST_TOY;
        if (holdsOtherThanIds(shape, !toy) && (!toy || (consecutive && names.size() == LARGEST_TOY))) {
            sink.note("the first row and column were read as the vertices' ids; " + NO_HEADER.mention()
                    + " reads them as weights");
            return shape;
        }
        if (consecutive && !toy) {
            throw new InvalidInputException("the first row and column could be the vertices' ids, or weights; "
                    + HEADER.mention() + " or " + NO_HEADER.mention() + " says which");
        }
        if (consecutive && names.size() == LARGEST_TOY) {
            sink.note("the first row and column were read as weights; " + HEADER.mention() + " reads them as ids");
        }
        return null;
    }

    /** Ids are whole and spelled alike. In a larger matrix, it tells too if only the first vertex has no gaps, or weights. */
    private static boolean holdsOtherThanIds(MatrixShape shape, boolean gapsTell) {
        boolean spelledPlainly = Numbers.plainInteger(shape.columnNames().get(0)) >= 0;
        long largest = 0;
        for (int row = 0; row < shape.data().size(); row++) {
            for (int column = 0; column < shape.size(); column++) {
                String cell = shape.cell(row, column);
                long value = spelledPlainly ? Numbers.plainInteger(cell) : Numbers.whole(cell);
                if (value < 0 || (value == 0 && row != column && gapsTell)) {
                    return true;
                }
                largest = Math.max(largest, value);
            }
        }
        return gapsTell && largest == 1;
    }

    private static boolean areRising(List<String> ids) {
        for (int i = 1; i < ids.size(); i++) {
            if (Numbers.whole(ids.get(i)) <= Numbers.whole(ids.get(i - 1))) {
                return false;
            }
        }
        return true;
    }

    /** Numbers match by chance, so as labels they must also be in the same order. */
    private static boolean numberRows(List<String> names, List<SampleRow> data) {
        for (int row = 0; row < data.size(); row++) {
            long label = Numbers.whole(data.get(row).cell(0));
            if (row == names.size() || label < 0 || label != Numbers.whole(names.get(row))) {
                return false;
            }
        }
        return data.size() >= Math.min(3, names.size()) && new HashSet<>(names).size() == names.size();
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
}
