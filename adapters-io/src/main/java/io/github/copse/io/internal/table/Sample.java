package io.github.copse.io.internal.table;

import io.github.copse.io.internal.text.Lines;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The first lines of a table, from which its layout is worked out. Taking it consumes nothing. */
final class Sample {
    private static final int MOST_LINES = 128;
    private static final int MOST_CHARACTERS = 1 << 20;
    private static final int LEAST_LINES = 4;

    private final List<SampleRow> content = new ArrayList<>();
    private final List<SampleRow> comments = new ArrayList<>();

    /** Both of the above, since what looks like a comment may continue a quoted cell. */
    private final List<SampleRow> all = new ArrayList<>();

    private final boolean complete;

    Sample(Lines lines) throws IOException {
        lines.mark();
        long characters = 0;
        boolean more = true;
        while (more && content.size() < (characters < MOST_CHARACTERS ? MOST_LINES : LEAST_LINES)) {
            more = lines.advance();
            if (more && lines.firstByte() != 0) {
                String text = lines.text();
                boolean comment = Table.isComment(text);
                if (!comment || comments.size() < MOST_LINES) {
                    SampleRow line = new SampleRow(lines.number(), text, List.of());
                    (comment ? comments : content).add(line);
                    all.add(line);
                    characters += text.length();
                }
            }
        }
        complete = !more;
        lines.rewind();
    }

    /** Tells whether the sample reaches the end of the file. */
    boolean isComplete() {
        return complete;
    }

    /** Returns the comment lines, unsplit. */
    List<SampleRow> comments() {
        return comments;
    }

    /** Returns the other lines, unsplit. */
    List<SampleRow> content() {
        return content;
    }

    /** Counts the lines that have this character outside quotes, Python tuples and Python dictionaries. */
    int linesWith(char character) {
        int count = 0;
        boolean quoted = false;
        for (SampleRow line : all) {
            String text = !quoted && Table.isComment(line.text()) ? "" : withoutDictionary(line.text());
            int lastClose = text.lastIndexOf(')');
            boolean found = false;
            boolean inTuple = false;
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                // A mark in the middle of a name, as in 5" pipe, opens nothing.
                boolean opens = (c == '"' || c == '(') && (i == 0 || "\t;,| \"".indexOf(text.charAt(i - 1)) >= 0);
                quoted ^= c == '"' && (quoted || opens);
                inTuple = c == '(' ? opens && !quoted && i < lastClose : inTuple && c != ')';
                found |= c == character && !quoted && !inTuple;
            }
            count += found ? 1 : 0;
        }
        return count;
    }

    private static String withoutDictionary(String line) {
        return line.endsWith("}") && line.contains("{'") ? line.substring(0, line.indexOf("{'")) : line;
    }

    /** Splits the content into rows, leaving out the empty ones and a last one whose quote stays open. */
    List<SampleRow> rows(char separator) {
        return rows(new Row(separator));
    }

    /** Counts the empty columns to the left of a table that does not start in a sheet's first column. */
    int margin(char separator) {
        if (separator == Row.BLANKS || content.isEmpty()) {
            return 0;
        }
        int margin = Integer.MAX_VALUE;
        for (SampleRow row : rows(separator)) {
            int empty = 0;
            while (row.cell(empty).isEmpty()) {
                empty++;
            }
            // A title may stand anywhere.
            margin = row.width() > empty + 1 ? Math.min(margin, empty) : margin;
        }
        return margin == Integer.MAX_VALUE ? 0 : margin;
    }

    List<SampleRow> rows(Row row) {
        List<SampleRow> rows = new ArrayList<>();
        int next = 0;
        for (SampleRow first : content) {
            if (next > 0 && all.get(next - 1).line() >= first.line()) {
                continue;
            }
            while (next < all.size() && all.get(next).line() <= first.line()) {
                next++;
            }
            String text = first.text();
            while (!row.split(text, first.line())) {
                if (next == all.size()) {
                    return rows;
                }
                text = text + '\n' + all.get(next++).text();
            }
            if (row.size() > 0) {
                rows.add(new SampleRow(first.line(), text, row.texts()));
            }
        }
        return rows;
    }

    /** Returns the most common width, or of several such the one that is seen last. */
    static int usualWidth(List<SampleRow> rows) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 0;
        for (SampleRow row : rows) {
            counts.put(row.width(), counts.getOrDefault(row.width(), 0) + 1);
            usual = counts.getOrDefault(row.width(), 0) >= counts.getOrDefault(usual, 0) ? row.width() : usual;
        }
        return usual;
    }
}
