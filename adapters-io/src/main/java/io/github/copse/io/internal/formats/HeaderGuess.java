package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.HEADER;
import static io.github.copse.format.ReadOption.NO_HEADER;

import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.table.DecimalMarks;
import io.github.copse.io.internal.table.Evidence;
import io.github.copse.io.internal.table.Heading;
import io.github.copse.io.internal.table.SampleRow;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.util.List;

/** Asks the rest of an edge list whether a first row that has the shape of an edge is a header after all. */
final class HeaderGuess {
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2200;
    private static final int MOST_ROWS_OF_A_TOY = 6;

    private HeaderGuess() {}

    /** Takes a heading without a header, and returns the one that fits. */
    static Heading of(Table table, Heading heading, GraphSink sink) throws IOException {
        List<SampleRow> data = heading.data();
        if (data.size() < 3
                || data.get(0).width() < Math.max(2, heading.width())
                || data.get(0).cell(2).startsWith("{")) {
            return heading;
        }
        SampleRow first = data.get(0);
        boolean delimited = table.separator() != Row.BLANKS || first.text().indexOf('\t') >= 0;
        boolean numbered = Heading.countsColumns(first);
        boolean worded = !DecimalMarks.isNumber(first.cell(0)) && !DecimalMarks.isNumber(first.cell(1));
        boolean apart = (numbered || worded)
                && !new Evidence(data).firstRowRecurs()
                && table.lookAhead(data).onlyFirstRowIsApart();
        boolean suspect =
                numbered ? apart || isPandasHeader(table, data) : apart && (delimited || holdsNoWeight(first));
        // Between spaces a header is rarer, and small examples have edges such as 0 1 and x y.
        boolean likely = numbered
                ? delimited || !heading.isNumeric(0) || isAboveFloats(data)
                : data.size() > 3
                        && holdsNoWeight(first)
                        && (delimited || first.text().strip().length() > "x y".length());
        if (suspect && likely) {
            sink.note(Faults.quote(first.text()) + " on line " + first.line() + " was read as a header; "
                    + NO_HEADER.mention() + " reads it as an edge");
            return heading.withFirstRowAsHeader();
        }
        if (suspect || (numbered && table.separator() == ',')) {
            sink.note(Faults.quote(first.text()) + " was read as an edge; if it is a header, give " + HEADER.mention());
        }
        return heading;
    }

    /** Unnamed columns get the header {@code 0,1,2}. As an edge it may repeat a true one, or bring in a lone vertex 0. */
    private static boolean isPandasHeader(Table table, List<SampleRow> data) throws IOException {
        Evidence sample = new Evidence(data);
        if (data.size() > 3
                && sample.onlyFirstPairRepeats()
                && table.lookAhead(data).onlyFirstPairRepeats()) {
            return true;
        }
        boolean lone = data.size() > MOST_ROWS_OF_A_TOY
                && data.get(0).width() > 2
                && !sample.countsRows(0)
                && sample.firstCellIsAlone();
        return isAboveFloats(data) || (lone && table.lookAhead(data).firstCellIsAlone());
    }

    /** A program that writes {@code 2.0} in one row does not write {@code 2} in another. */
    private static boolean isAboveFloats(List<SampleRow> data) {
        for (int column = 0; column < data.get(0).width(); column++) {
            boolean allFloats = true;
            boolean wholeFloat = false;
            for (SampleRow row : data.subList(1, data.size())) {
                allFloats &= Numbers.plainInteger(row.cell(column)) < 0;
                wholeFloat |= row.cell(column).endsWith(".0");
            }
            if (allFloats && wholeFloat) {
                return true;
            }
        }
        return false;
    }

    /** A year may name a column, and so may the 0 that pandas gives to a series. */
    private static boolean holdsNoWeight(SampleRow row) {
        for (String cell : row.cells()) {
            int year = Numbers.plainInteger(cell);
            if (DecimalMarks.isNumber(cell) && year != 0 && (year < FIRST_YEAR || year > LAST_YEAR)) {
                return false;
            }
        }
        return true;
    }
}
