package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.FORMAT;
import static io.github.copse.format.ReadOption.HEADER;
import static io.github.copse.format.ReadOption.NO_HEADER;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.format.GraphSink.Structure;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.table.DecimalMarks;
import io.github.copse.io.internal.table.Heading;
import io.github.copse.io.internal.table.SampleRow;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.FormulaGuard;
import io.github.copse.io.internal.text.Numbers;
import io.github.copse.io.internal.text.PlainLines;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a table that has an edge in each row. */
final class EdgeListReader {
    private static final String LISTS =
            "; if a row lists a vertex and its neighbours, give " + FORMAT.mention("adjlist");

    private final Table table;
    private final FieldChoice fields;
    private final GraphSink sink;
    private final Heading above;

    EdgeListReader(Table table, Heading heading, FieldChoice fields, GraphSink sink) {
        this.table = table;
        this.above = heading;
        this.fields = fields;
        this.sink = sink;
    }

    /** With {@code guessSizeLine}, a first row that could be an edge may be taken for a size line. */
    void read(boolean guessSizeLine) throws IOException {
        sink.describe("format", "edgelist");
        sink.describe("separator", table.describeSeparator());
        sink.structure(Structure.TABLE);
        table.noteTitle(above.titleRows());
        table.skip(above.skippedRows());
        SizeLine sizeLine = above.isPresent()
                ? null
                : SizeLine.find(table, above.data(), guessSizeLine && fields.header() == null, sink);
        Heading heading = sizeLine != null
                ? above.skipping(sizeLine.rows())
                : above.isPresent() || fields.header() != null ? above : HeaderGuess.of(table, above, sink);
        table.skip(heading.skippedRows());
        DatasetComments comments = new DatasetComments(table.comments(), sink);
        EdgeListColumns columns = new EdgeListColumns(table, heading, fields, sink);
        if (!heading.isNumeric(columns.source)) {
            expectTextNames(heading, columns);
        }
        Rows rows = new Rows(heading, columns, comments);
        while (table.advance()) {
            rows.add(table.row());
            rows.addPlainLines();
        }
        if (columns.dictionary) {
            rows.attributes.finish();
        }
        comments.check(rows.count);
        if (sizeLine != null) {
            sizeLine.finish(rows.count, rows.smallest, rows.largest, sink);
        }
    }

    private void expectTextNames(Heading heading, EdgeListColumns columns) {
        boolean hashNames = table.separator() != Row.BLANKS && heading.isPresent() && heading.skippedRows() > 0;
        for (SampleRow row : heading.data()) {
            String target = row.cell(columns.target);
            hashNames |= target.startsWith("#") && !row.text().contains("\"#");
            learnHashName(target, row.line());
        }
        table.expectHashRows(columns.width, hashNames);
    }

    private void learnHashName(CharSequence name, long line) {
        if (name.length() > 1 && (name.charAt(0) == '#' || name.charAt(0) == '%')) {
            table.expectHashName(name.toString(), line);
        }
    }

    /** Turns rows into records. */
    private final class Rows {
        final EdgeAttributes attributes = new EdgeAttributes(fields, sink);
        long count;
        int smallest = Integer.MAX_VALUE;
        int largest = -1;

        private final Heading heading;
        private final boolean guessedHeader;
        private final boolean mayHoldHeaders;

        /** The header's names for the ends, unless they are numbers above numbers. */
        private final List<String> watchedNames;

        private final EdgeListColumns columns;
        private final DatasetComments comments;
        private final DecimalMarks numbers;
        private final int leastWidth;
        private final int mostWidth;
        private final @Nullable PlainLines plain;
        private boolean numberedSoFar = true;
        private boolean headerRecurs;
        private boolean raggedNoted;

        Rows(Heading heading, EdgeListColumns columns, DatasetComments comments) {
            this.heading = heading;
            guessedHeader = heading.isPresent() && !above.isPresent();
            mayHoldHeaders = heading.isPresent() || fields.header() == null;
            boolean numbered = Numbers.isNumber(heading.name(columns.source)) && heading.isNumeric(columns.source);
            watchedNames = heading.isPresent() && !numbered
                    ? List.of(heading.name(columns.source), heading.name(columns.target))
                    : List.of();
            this.columns = columns;
            this.comments = comments;
            numbers = table.numbers(heading.data(), Math.max(0, columns.weight), columns.weight + 1);
            boolean ragged = !heading.isPresent()
                    && columns.width > 2
                    && (comments.isKonect() || !Fields.asked(fields).isEmpty());
            boolean mayEndEmpty = heading.isPresent() || ragged || columns.width == 3;
            leastWidth = mayEndEmpty ? 0 : columns.width;
            mostWidth = ragged ? Integer.MAX_VALUE : columns.width;
            boolean headerLooksPlain = !watchedNames.isEmpty() && Numbers.isNumber(watchedNames.get(0));
            plain = columns.arePlain() && !comments.isBipartite() && !headerLooksPlain
                    ? table.plainLines(columns.width == 3)
                    : null;
        }

        void add(Row row) {
            if (mayHoldHeaders && isHeaderAgain(row)) {
                return;
            }
            if (row.size() < leastWidth || row.size() > mostWidth) {
                throw table.wrongWidth(columns.width, heading.isPresent() || columns.dictionary ? "" : LISTS);
            }
            if (row.size() != columns.width && fields.unweighted() && !heading.isPresent() && !raggedNoted) {
                raggedNoted = true;
                sink.note("line " + row.line() + " has " + Faults.count(row.size(), "cell") + " where others have "
                        + columns.width + ", and two were read from each; a name with a space needs quotes" + LISTS);
            }
            count++;
            int source = Numbers.plainInteger(row.get(columns.source));
            int target = Numbers.plainInteger(row.get(columns.target));
            if (source >= 0 && target >= 0 && !comments.isBipartite()) {
                addNumbered(source, target, weight(row), direction(row), row.line());
            } else {
                addNamed(row);
            }
        }

        void addPlainLines() {
            while (plain != null && plain.advance()) {
                count++;
                CharSequence weight = plain.weight();
                addNumbered(
                        plain.source(),
                        plain.target(),
                        weight == null || numbers.acceptsPoints() ? weight : numbers.plain(weight, plain.line()),
                        comments.direction(),
                        plain.line());
            }
        }

        /** Files that were joined repeat their header, perhaps in other words. One that was guessed must name no vertex. */
        private boolean isHeaderAgain(Row row) {
            CharSequence source = row.get(columns.source);
            boolean named = namesColumn(source) || (guessedHeader && namesColumn(row.get(columns.target)));
            if (!named && !ColumnNames.isUsualEnd(source)) {
                return false;
            }
            List<String> cells = row.texts();
            int[] ends = ColumnNames.holdsNumber(cells) ? new int[0] : ColumnNames.ends(cells);
            List<String> names = heading.names();
            boolean same = heading.isPresent() && (cells.equals(names) || cells.equals(names.subList(1, names.size())));
            if (same || (ends.length > 0 && columns.width == 2 && cells.size() == 2)) {
                if (!headerRecurs) {
                    sink.note("a header is repeated on line " + row.line() + ", and was skipped wherever it is");
                }
                headerRecurs = true;
                return true;
            }
            if (ends.length > 0) {
                throw Faults.at(
                        row.line(),
                        "a second header differs from the first; give each part the same columns, and remove it");
            }
            if (named && guessedHeader) {
                throw Faults.at(
                        row.line(),
                        "a vertex is named like a column in " + heading.describeNames() + "; " + HEADER.mention()
                                + " or " + NO_HEADER.mention() + " says whether the first row is a header");
            }
            return false;
        }

        private boolean namesColumn(CharSequence cell) {
            for (String name : watchedNames) {
                if (name.contentEquals(cell)) {
                    return true;
                }
            }
            return false;
        }

        private void addNumbered(
                int source, int target, @Nullable CharSequence weight, Direction direction, long line) {
            smallest = Math.min(smallest, Math.min(source, target));
            largest = Math.max(largest, Math.max(source, target));
            sink.add(source, target, weight, direction, line);
        }

        private void addNamed(Row row) {
            CharSequence source = FormulaGuard.remove(row.get(columns.source));
            CharSequence target = FormulaGuard.remove(row.get(columns.target));
            if (source.length() == 0 || target.length() == 0) {
                throw Faults.at(
                        row.line(),
                        "the row " + Faults.quoteAll(row.texts()) + " has no "
                                + (source.length() == 0 ? "source" : "target")
                                + "; remove it if it is no edge, or see if the file is cut short"
                                + (heading.isPresent() ? "" : LISTS));
            }
            if (numberedSoFar
                    && count > 2
                    && !comments.isBipartite()
                    && !(Numbers.isNumber(source.toString()) && Numbers.isNumber(target.toString()))) {
                sink.note("line " + row.line() + " was read as an edge between " + Faults.quote(source) + " and "
                        + Faults.quote(target) + ", though the vertices above it are all numbers");
            }
            learnHashName(target, row.line());
            numberedSoFar = false;
            largest = Integer.MAX_VALUE;
            if (comments.isBipartite()) {
                sink.add("L" + source, "R" + target, weight(row), direction(row), row.line());
            } else {
                sink.add(source, target, weight(row), direction(row), row.line());
            }
        }

        private @Nullable CharSequence weight(Row row) {
            if (columns.dictionary) {
                PythonDictionary.read(row.text(2), row.line(), attributes);
                return attributes.endEdge(row.line());
            }
            return columns.weight == EdgeListColumns.NONE ? null : numbers.plain(row.get(columns.weight), row.line());
        }

        private Direction direction(Row row) {
            if (columns.direction == EdgeListColumns.NONE) {
                return comments.direction();
            }
            String type = row.text(columns.direction);
            return type.equalsIgnoreCase("undirected")
                    ? Direction.UNDIRECTED
                    : type.equalsIgnoreCase("directed") ? Direction.DIRECTED : Direction.UNSTATED;
        }
    }
}
