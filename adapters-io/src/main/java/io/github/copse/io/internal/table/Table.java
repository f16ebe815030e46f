package io.github.copse.io.internal.table;

import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Lines;
import io.github.copse.io.internal.text.PlainLines;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A delimited file: a sample of its first rows to decide by, then a cursor over all of them. */
public final class Table {
    private static final List<String> SPREADSHEET_ERRORS =
            List.of("#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NAME?", "#NUM!");

    private static final int MOST_CELLS_AHEAD = 200_000;

    private final Lines lines;
    private final Sample sample;
    private final char separator;
    private final List<SampleRow> rows;
    private final Row row;
    private final Consumer<String> notes;
    private final List<SampleRow> ahead = new ArrayList<>();

    /** The names that start like a comment, and the first cells of the comments that had a row's shape. */
    private final Set<String> hashNames = new HashSet<>();

    private final Set<String> hashComments = new HashSet<>();
    private long firstLine;
    private int widthOfHashRows = -1;
    private boolean hashRowsAreData;
    private boolean hashRowNoted;
    private @Nullable Predicate<String> isName;

    public Table(InputStream text, Consumer<String> notes) throws IOException {
        this(text, null, notes);
    }

    /** Takes the separator, if the user has given it. */
    public Table(InputStream text, @Nullable Character given, Consumer<String> notes) throws IOException {
        this.notes = notes;
        lines = new Lines(text);
        sample = new Sample(lines);
        separator = given != null ? given : Separators.of(sample);
        row = new Row(separator, sample.margin(separator));
        List<SampleRow> all = sample.rows(row);
        boolean hinted = !all.isEmpty() && Separators.isExcelHint(all.get(0).text());
        firstLine = hinted ? all.get(0).line() + 1 : 0;
        rows = hinted ? all.subList(1, all.size()) : all;
    }

    /** Returns the first rows, without comments and empty ones. */
    public List<SampleRow> sample() {
        return rows;
    }

    /** Tells whether {@link #sample} holds every row. */
    public boolean isAllSampled() {
        return sample.isComplete();
    }

    /**
     * Returns some rows that end the sample, and those after them: as much of the file as a doubtful guess is held
     * against. It must be called before the cursor moves.
     */
    public Evidence lookAhead(List<SampleRow> data) throws IOException {
        if (isAllSampled() || data.isEmpty()) {
            return new Evidence(data);
        }
        if (ahead.isEmpty()) {
            mark();
            for (int cells = 0; cells < MOST_CELLS_AHEAD && advance(); cells += row.size()) {
                ahead.add(new SampleRow(row.line(), "", row.texts()));
            }
            rewind();
        }
        int first = 0;
        while (first < ahead.size() && ahead.get(first).line() < data.get(0).line()) {
            first++;
        }
        return new Evidence(ahead.subList(first, ahead.size()));
    }

    /** Returns the comments among the first rows, split into cells after their mark. */
    public List<SampleRow> comments() {
        List<SampleRow> comments = new ArrayList<>();
        Row cells = new Row(separator);
        for (SampleRow comment : sample.comments()) {
            String text = comment.text().strip();
            boolean closed = cells.split(text.substring(1), comment.line());
            comments.add(new SampleRow(comment.line(), text, closed ? cells.texts() : List.of()));
        }
        return comments;
    }

    public char separator() {
        return separator;
    }

    public String describeSeparator() {
        return Separators.describe(separator);
    }

    /** Returns a reader for the numbers in some columns of the given rows and those after them. */
    public DecimalMarks numbers(List<SampleRow> evidence, int firstColumn, int endColumn) {
        List<String> cells = new ArrayList<>();
        for (SampleRow sampled : evidence) {
            for (int column = firstColumn; column < Math.min(endColumn, sampled.width()); column++) {
                cells.add(sampled.cell(column));
            }
        }
        return new DecimalMarks(cells, separator, notes);
    }

    /** Makes the cursor pass over the first {@code count} rows of the sample. */
    public void skip(int count) {
        if (count > 0) {
            firstLine = rows.get(count - 1).line() + 1;
        }
    }

    /** Notes that the first {@code count} rows of the sample were taken for a title. */
    public void noteTitle(int count) {
        if (count > 0) {
            notes.accept("skipped " + Faults.count(count, "line") + " above the table, from "
                    + Faults.quote(rows.get(0).text()) + " on line "
                    + rows.get(0).line());
        }
    }

    void note(String note) {
        notes.accept(note);
    }

    /** Says what becomes of a line such as {@code #tag,b,1}, which has a row's width and may be a comment or not. */
    public void expectHashRows(int width, boolean areData) {
        widthOfHashRows = width;
        hashRowsAreData = areData;
    }

    /** Learns of a vertex whose name starts like a comment, so that its rows are not taken for comments. */
    public void expectHashName(String name, long line) {
        if (hashComments.contains(name)) {
            throw Faults.at(
                    line,
                    Faults.quote(name) + " is a vertex here, but a line above that starts with it was taken"
                            + " for a comment; put quotes around the name");
        }
        hashNames.add(name);
    }

    /** Makes a row of any line that starts like a comment, if its first cell is a known name. */
    public void expectNames(Predicate<String> isName) {
        this.isName = isName;
    }

    /** Tells whether the rows below a header of the sample have one more cell than it, which names them. */
    public boolean hasRowNames(int header) {
        return Heading.hasRowNames(rows.get(header), rows.subList(header + 1, rows.size()), separator);
    }

    /** Moves to the next row that is neither empty nor a comment, and tells whether there is one. */
    public boolean advance() throws IOException {
        while (lines.advance()) {
            if (!atComment() || isHashRow()) {
                row.split(lines);
                if (row.size() > 0 && row.line() >= firstLine) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns a faster way past the plain lines that follow the cursor's row. */
    public PlainLines plainLines(boolean weighted) {
        return new PlainLines(lines, separator, weighted);
    }

    /** Returns the cursor's row, which is the same object throughout. */
    public Row row() {
        return row;
    }

    /** Returns the cursor's row as it is written. */
    public String line() {
        return lines.text();
    }

    /** Keeps what the cursor reads from now on in memory, until {@link #rewind}. */
    public void mark() {
        lines.mark();
    }

    public void rewind() {
        lines.rewind();
    }

    /** Refuses the cursor's row for its number of cells. */
    public RuntimeException wrongWidth(int width) {
        return wrongWidth(width, "");
    }

    public RuntimeException wrongWidth(int width, String moreAdvice) {
        String hint = row.size() < width
                ? "a value is missing, or the file is cut short"
                : separator == ','
                        ? "a name or a decimal comma needs quotes around it"
                        : "a name that holds a separator needs quotes around it";
        return Faults.at(
                row.line(),
                "found " + Faults.count(row.size(), "cell") + " where the table has " + width + ": "
                        + Faults.quote(lines.text()) + "; " + hint + moreAdvice);
    }

    /** A code fence and a rule under the header count as comments, since they come along when a table is copied from a page. */
    static boolean isComment(String line) {
        int at = 0;
        while (at < line.length() && (line.charAt(at) == ' ' || line.charAt(at) == '\t')) {
            at++;
        }
        for (String error : SPREADSHEET_ERRORS) {
            if (line.startsWith(error, at)) {
                return false;
            }
        }
        return line.startsWith("#", at) || line.startsWith("%", at) || line.startsWith("```", at) || isRule(line);
    }

    private static boolean isRule(String line) {
        return line.contains("---") && line.chars().allMatch(c -> "-+|: \t".indexOf(c) >= 0);
    }

    private boolean atComment() {
        byte first = lines.firstByte();
        return (first == '#' || first == '%' || first == '`' || first == '-' || first == '|' || first == '+')
                && isComment(lines.text());
    }

    private boolean isHashRow() {
        if (isName != null) {
            return row.split(lines.text(), lines.number()) && isName.test(row.text(0));
        }
        if (widthOfHashRows < 0 || lines.number() < firstLine) {
            return false;
        }
        String text = lines.text().strip();
        if (!row.split(text, lines.number()) || row.size() != widthOfHashRows) {
            return false;
        }
        boolean joined = text.length() > 1 && Character.isLetterOrDigit(text.charAt(1));
        boolean weighed = separator != Row.BLANKS && row.size() > 2 && DecimalMarks.isNumber(row.text(2));
        boolean data =
                hashNames.contains(row.text(0)) || (hashRowsAreData && (joined || (weighed && text.startsWith("%"))));
        if (!data && hashComments.size() < MOST_CELLS_AHEAD) {
            hashComments.add(row.text(0));
        }
        if ((data || joined || weighed) && !hashRowNoted) {
            hashRowNoted = true;
            notes.accept("line " + lines.number() + " and others like " + Faults.quote(text)
                    + (data
                            ? " were read as rows; a comment starts with # and a space"
                            : " were skipped as comments; quotes around the first name make a row"));
        }
        return data;
    }
}
