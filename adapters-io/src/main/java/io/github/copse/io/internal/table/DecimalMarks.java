package io.github.copse.io.internal.table;

import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites one table's numbers with a decimal point and no grouping. A cell such as {@code 1,234} is settled by the
 * cells around it, or else refused.
 */
public final class DecimalMarks {
    private static final char UNKNOWN = '?';

    private final boolean semicolons;
    private final Consumer<String> notes;
    private char mark = UNKNOWN;
    private @Nullable String doubtfulPoint;

    /** Takes some of the cells that will be read, as evidence. */
    public DecimalMarks(List<String> cells, char separator, Consumer<String> notes) {
        this.semicolons = separator == ';';
        this.notes = notes;
        for (int i = 0; i < cells.size() && mark == UNKNOWN; i++) {
            mark = evidence(cells.get(i));
        }
    }

    /** Tells whether a cell is a number under either decimal mark. */
    public static boolean isNumber(String cell) {
        return Numbers.isNumber(cell)
                || (startsLikeNumber(cell) && (under(',', cell) != null || under('.', cell) != null));
    }

    /** Tells whether a number with a decimal point now needs no further look. */
    public boolean acceptsPoints() {
        return mark == '.' || (mark == UNKNOWN && doubtfulPoint != null);
    }

    /** Returns the cell as {@link Numbers#parse} reads numbers. One that is no number comes back as it is. */
    public CharSequence plain(CharSequence cell, long line) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == '.' ? !acceptsPoints() : c == ',' || c == ' ' || c == '\'' || c >= 0x80) {
                return rewritten(cell.toString(), line);
            }
        }
        return cell;
    }

    private String rewritten(String cell, long line) {
        if (!isNumber(cell)) {
            return cell;
        }
        if (mark == UNKNOWN) {
            settle(cell, line);
        }
        String plain = under(mark == UNKNOWN ? '.' : mark, cell);
        boolean doubtful = mark == ',' && cell.indexOf('.') >= 0 && cell.indexOf(',') < 0 && !semicolons;
        if (plain == null || doubtful) {
            throw mixed(cell, line);
        }
        return plain;
    }

    private void settle(String cell, long line) {
        mark = evidence(cell);
        if (mark == UNKNOWN && cell.indexOf(',') >= 0) {
            if (!semicolons) {
                throw Faults.at(
                        line,
                        "the comma in " + Faults.quote(cell)
                                + " could be a decimal mark or group thousands; write the numbers with a decimal point and no grouping");
            }
            mark = ',';
            notes.accept("the comma in " + Faults.quote(cell)
                    + " was read as a decimal mark, as is usual between semicolons");
        }
        if (mark == ',' && doubtfulPoint != null) {
            throw mixed(doubtfulPoint, line);
        }
        if (mark == UNKNOWN && cell.indexOf('.') >= 0) {
            doubtfulPoint = cell;
        }
    }

    private static RuntimeException mixed(String cell, long line) {
        return Faults.at(
                line,
                "the numbers mix decimal commas and decimal points, as in " + Faults.quote(cell)
                        + "; write them all one way, with no grouping");
    }

    /** Returns the decimal mark that a cell proves, if it does. */
    private static char evidence(String cell) {
        if (!startsLikeNumber(cell) || (cell.indexOf('.') < 0 && cell.indexOf(',') < 0)) {
            return UNKNOWN;
        }
        if (Numbers.isNumber(cell) && (cell.length() - cell.indexOf('.') != 4 || cell.charAt(0) == '0')) {
            return '.';
        }
        boolean point = under('.', cell) != null;
        boolean comma = under(',', cell) != null;
        return point == comma ? UNKNOWN : point ? '.' : ',';
    }

    private static boolean startsLikeNumber(String cell) {
        return !cell.isEmpty() && "0123456789+-.,".indexOf(cell.charAt(0)) >= 0;
    }

    /** Returns the plain form of a cell that is a number if this is the decimal mark. */
    private static @Nullable String under(char mark, String cell) {
        int split = cell.indexOf(mark) < 0 ? cell.length() : cell.indexOf(mark);
        String whole = cell.substring(0, split);
        String rest = split == cell.length() ? "" : "." + cell.substring(split + 1);
        if (whole.length() > 4 && Grouping.THOUSANDS.matcher(whole).matches()) {
            whole = Grouping.MARKS.matcher(whole).replaceAll("");
        }
        boolean valid =
                whole.indexOf('.') < 0 && split != cell.length() - 1 && !Double.isNaN(Numbers.parse(whole + rest));
        return valid || (mark == '.' && Numbers.isNumber(cell)) ? whole + rest : null;
    }

    /** Loaded only when a file needs it. */
    private static final class Grouping {
        static final Pattern MARKS = Pattern.compile("[,.' \u00A0\u202F\u2019]");
        static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}(" + MARKS + ")\\d{3}(?:\\1\\d{3}){0,100}");

        private Grouping() {}
    }
}
