package io.github.copse.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.copse.error.LimitExceededException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The fields of one line, trimmed and unquoted as in RFC 4180. They are valid until the next line is read.
 *
 * <p>As NetworkX writes them, a tuple such as {@code (0, 1)} is one field, and a third field that opens a dictionary
 * takes the rest of the line. Between blanks, a third or later field that opens with {@code #} starts a comment.
 */
public final class Row {
    /** The separator that stands for any run of spaces and tabs. */
    public static final char BLANKS = ' ';

    private static final int LONGEST_TUPLE = 200;

    private final char separator;
    private final int margin;
    private Field[] views = {};
    private CharSequence[] fields = {};
    private int size;
    private long line;

    public Row(char separator) {
        this(separator, 0);
    }

    /** Drops up to {@code margin} empty fields from the start of each line. */
    public Row(char separator, int margin) {
        this.margin = margin;
        this.separator = separator;
    }

    /** Splits the current line, and joins further lines to it while a quote is open. */
    public void split(Lines lines) throws IOException {
        line = lines.number();
        for (int joined = 1; !split(lines.buffer(), lines.start(), lines.end()); joined++) {
            if (joined == Limits.LINES_IN_A_ROW || !lines.extend()) {
                throw Faults.at(line, "a quote is never closed, so the file may be cut short");
            }
        }
    }

    /** Splits a text that starts on the given line, and tells whether its quotes are closed. */
    public boolean split(String text, long number) {
        line = number;
        byte[] bytes = text.getBytes(UTF_8);
        return split(bytes, 0, bytes.length);
    }

    public int size() {
        return size;
    }

    public long line() {
        return line;
    }

    /** Returns a field, or nothing beyond the last. */
    public CharSequence get(int index) {
        return index < size ? fields[index] : "";
    }

    public String text(int index) {
        return get(index).toString();
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            texts.add(text(i));
        }
        return texts;
    }

    /** Reads a field that must be a whole number, at least 0; {@code what} names it in the error. */
    public long whole(int index, String what) {
        long value = Numbers.whole(get(index));
        if (value < 0) {
            throw Faults.at(
                    line,
                    get(index).length() == 0
                            ? what + " is missing, so the file may be cut short"
                            : what + " should be a whole number, but is " + Faults.quote(get(index)));
        }
        return value;
    }

    /** Reads a field that must be a vertex number from 1 to {@code count}. */
    public int vertex(int index, long count) {
        return requireVertex(whole(index, "a vertex number"), count, line);
    }

    public static int requireVertex(long vertex, long count, long line) {
        if (vertex < 1 || vertex > count) {
            throw Faults.at(line, "vertex " + vertex + " is outside the declared range of 1 to " + count);
        }
        return (int) vertex;
    }

    /** Empty fields at the end are dropped, so a row of bare separators has none. */
    private boolean split(byte[] bytes, int start, int end) {
        size = 0;
        int filled = 0;
        int first = start;
        while (first < end && first - start < margin && bytes[first] == separator) {
            first++;
        }
        for (int at = skipBlanks(bytes, first, end); at < end; at = skipBlanks(bytes, at + 1, end)) {
            if (size == fields.length) {
                grow();
            }
            if (bytes[at] == '"') {
                at = addQuoted(bytes, at, end);
                if (at < 0) {
                    return false;
                }
            } else if (bytes[at] == '#' && size >= 2 && separator == BLANKS) {
                break;
            } else if (size == 2 && opensDictionary(bytes, at, end)) {
                fields[size] = decode(bytes, at, end).strip();
                at = end;
            } else {
                at = addPlain(bytes, at, end);
            }
            filled = fields[size++].length() > 0 ? size : filled;
        }
        size = filled;
        return true;
    }

    private int addPlain(byte[] bytes, int start, int end) {
        int at = bytes[start] == '(' ? tupleEnd(bytes, start, end) : start;
        // A tuple is rare, so it takes the route of text that is not ASCII.
        int allBits = at > start ? -1 : 0;
        while (at < end && !isSeparator(bytes[at])) {
            allBits |= bytes[at++];
        }
        int last = at;
        while (last > start && isBlank(bytes[last - 1])) {
            last--;
        }
        if (allBits < 0) {
            fields[size] = trimWide(decode(bytes, start, last));
        } else {
            views[size].view(bytes, start, last, Double.NaN);
            if (!(fields[size] instanceof Field)) {
                fields[size] = views[size];
            }
        }
        return at;
    }

    /** Returns the end of a Python tuple that fills its field, and otherwise {@code start}. */
    private int tupleEnd(byte[] bytes, int start, int end) {
        boolean hasItems = false;
        for (int at = start + 1; at < Math.min(end, start + LONGEST_TUPLE); at++) {
            hasItems |= bytes[at - 1] == ',' && bytes[at] == ' ';
            if (bytes[at] == ')') {
                return hasItems && (at + 1 == end || isSeparator(bytes[at + 1])) ? at + 1 : start;
            }
        }
        return start;
    }

    /** Returns where the field ends, or -1 if its quote stays open. */
    private int addQuoted(byte[] bytes, int start, int end) {
        int close = indexOfQuote(bytes, start + 1, end);
        while (close + 1 < end && bytes[close + 1] == '"') {
            close = indexOfQuote(bytes, close + 2, end);
        }
        if (close == end) {
            return -1;
        }
        int after = close + 1;
        while (after < end && !isSeparator(bytes[after])) {
            after++;
        }
        boolean whollyQuoted = skipBlanks(bytes, close + 1, after) == after;
        String text = whollyQuoted
                ? decode(bytes, start + 1, close).replace("\"\"", "\"")
                : decode(bytes, start, after).strip();
        // A stray quote has swallowed the rows up to the next one.
        if (!whollyQuoted && (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0)) {
            return -1;
        }
        fields[size] = text;
        return after;
    }

    private int skipBlanks(byte[] bytes, int from, int end) {
        int at = from;
        while (at < end && isBlank(bytes[at]) && (separator != '\t' || bytes[at] != '\t')) {
            at++;
        }
        return at;
    }

    private static boolean opensDictionary(byte[] bytes, int at, int end) {
        return bytes[at] == '{' && at + 1 < end && (bytes[at + 1] == '}' || bytes[at + 1] == '\'');
    }

    private boolean isSeparator(byte code) {
        return code == separator || (code == '\t' && separator == BLANKS);
    }

    private static boolean isBlank(byte code) {
        return code == ' ' || code == '\t';
    }

    private static int indexOfQuote(byte[] bytes, int from, int end) {
        int at = from;
        while (at < end && bytes[at] != '"') {
            at++;
        }
        return at;
    }

    private static String decode(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, UTF_8);
    }

    /** Trims no-break and wide spaces, and the byte-order marks that joining files leaves behind. */
    private static String trimWide(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && (Character.isSpaceChar(text.charAt(from)) || text.charAt(from) == '\uFEFF')) {
            from++;
        }
        while (from < to && Character.isSpaceChar(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private void grow() {
        if (size >= Limits.COLUMNS) {
            throw new LimitExceededException(
                    "line " + line + ": there are more fields than the limit of " + Limits.COLUMNS + " a line");
        }
        views = Arrays.copyOf(views, Math.max(4, 2 * size));
        fields = Arrays.copyOf(fields, views.length);
        for (int i = size; i < views.length; i++) {
            views[i] = new Field();
            fields[i] = views[i];
        }
    }
}
