package io.github.copse.io.internal.table;

import io.github.copse.io.internal.text.Row;
import java.util.List;

/** Works out what separates a table's cells. */
final class Separators {
    /** The rarer a character is inside a cell, the earlier it comes. */
    private static final char[] CANDIDATES = {'\t', ';', ',', '|', Row.BLANKS};

    private Separators() {}

    static char of(Sample sample) {
        if (!sample.content().isEmpty() && isExcelHint(sample.content().get(0).text())) {
            return sample.content().get(0).text().charAt("sep=".length());
        }
        char likeliest = Row.BLANKS;
        int mostSplit = 0;
        for (char candidate : CANDIDATES) {
            int split = sample.linesWith(candidate);
            if (split > 1 && ColumnNames.findHeader(sample.rows(candidate)) >= 0) {
                return candidate;
            }
            if (2 * mostSplit <= sample.content().size() && split > mostSplit) {
                likeliest = candidate;
                mostSplit = split;
            }
        }
        if ((likeliest == '\t' || likeliest == ',') && areNumbersBetweenBlanks(sample, likeliest)) {
            return Row.BLANKS;
        }
        // A character that only occurs inside cells leaves the true separator in the first, so that no name recurs.
        for (char rival : CANDIDATES) {
            boolean everywhere = rival != likeliest
                    && sample.linesWith(rival) >= Math.max(2, sample.content().size() - 1);
            if (everywhere
                    && splitsIntoEnds(sample, rival)
                    && !splitsIntoEnds(sample, likeliest)
                    && isInFirstCells(sample, likeliest, rival)) {
                return rival;
            }
        }
        return likeliest;
    }

    private static boolean splitsIntoEnds(Sample sample, char separator) {
        List<SampleRow> rows = sample.rows(separator);
        int width = Sample.usualWidth(rows);
        return rows.stream().skip(1).allMatch(row -> row.width() == width) && new Evidence(rows).areEnds(0, 1);
    }

    private static boolean isInFirstCells(Sample sample, char separator, char rival) {
        return sample.rows(separator).stream().skip(1).allMatch(row -> (row.cell(0) + row.cell(1)).indexOf(rival) >= 0);
    }

    static boolean isExcelHint(String line) {
        return line.length() == "sep=;".length() && line.startsWith("sep=") && line.charAt(4) < 0x80;
    }

    static String describe(char separator) {
        return switch (separator) {
            case Row.BLANKS -> "blanks";
            case '\t' -> "tabs";
            case ',' -> "commas";
            case ';' -> "semicolons";
            default -> "'" + separator + "'";
        };
    }

    /** Finds tabs mixed with spaces, and commas that are only decimal marks, as in {@code a b 0,5}. */
    private static boolean areNumbersBetweenBlanks(Sample sample, char rival) {
        List<SampleRow> rows = sample.rows(Row.BLANKS);
        boolean namesAllowed = rival == ',' || sample.linesWith(rival) < rows.size();
        for (SampleRow row : rows) {
            if (row.width() != rows.get(0).width() || row.width() < (rival == ',' ? 3 : 2)) {
                return false;
            }
            for (int column = 0; column < row.width(); column++) {
                String cell = row.cell(column);
                boolean name = namesAllowed && column < 2 && cell.indexOf(',') < 0;
                if (!name && !DecimalMarks.isNumber(cell)) {
                    return false;
                }
            }
        }
        return !rows.isEmpty();
    }
}
