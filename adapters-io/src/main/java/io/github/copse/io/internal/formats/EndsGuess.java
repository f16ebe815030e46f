package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.SOURCE;
import static io.github.copse.format.ReadOption.TARGET;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.table.Evidence;
import io.github.copse.io.internal.table.Heading;
import io.github.copse.io.internal.table.SampleRow;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the columns of an edge's ends where neither the header nor the user names them. They are the first two, unless
 * the rows speak against those and for another pair. If they speak for two pairs, the file is refused.
 */
final class EndsGuess {
    /** Pairs are sought among this many columns. */
    private static final int WIDEST_SEARCH = 12;

    /** So many rows are unlikely to put the lower number first by chance. */
    private static final int FEWEST_ORDERED_ROWS = 6;

    private static final String CHOICE = SOURCE.mention() + " and " + TARGET.mention();

    private final Table table;
    private final Heading heading;
    private final int weight;
    private final GraphSink sink;
    private final Evidence sample;

    record Ends(int source, int target) {
        boolean has(int column) {
            return column == source || column == target;
        }

        boolean isAt(Ends other) {
            return has(other.source) && has(other.target);
        }
    }

    /** Takes the column that the user chose for the weights, or -1. */
    EndsGuess(Table table, Heading heading, int weight, GraphSink sink) {
        this.weight = weight;
        this.table = table;
        this.heading = heading;
        this.sink = sink;
        this.sample = new Evidence(heading.data());
    }

    Ends check(Ends first) throws IOException {
        requireNoBrackets(first);
        if (heading.width() < 3 || heading.data().size() < 2) {
            return first;
        }
        Ends ends = first.target() == first.source() + 1
                        && first.target() + 1 < heading.width()
                        && mayBeEnd(first.target() + 1)
                ? pastFirstColumn(first)
                : first;
        ends = ends.isAt(first) ? sharingNames(first) : ends;
        if (heading.width() > 3
                && ColumnNames.findWeight(heading.names()) < 0
                && sample.areDegenerate(ends.source(), ends.target())
                && table.lookAhead(heading.data()).areDegenerate(ends.source(), ends.target())) {
            throw new InvalidInputException(
                    describe(ends) + " hardly hold the ends of edges, and the table is no square "
                            + "matrix with the same names on both sides; " + CHOICE + " choose columns");
        }
        int usable = heading.width() - (ColumnNames.isRowNumber(heading.name(0)) ? 1 : 0);
        if (!ends.isAt(first) || (heading.isPresent() && usable > 3)) {
            sink.note(
                    "the ends of the edges were read from " + describe(ends) + "; " + CHOICE + " choose other columns");
        }
        return ends;
    }

    private Ends pastFirstColumn(Ends first) throws IOException {
        Ends next = new Ends(first.target(), first.target() + 1);
        if (first.source() == 0 && hasQuotedRowNames() && heading.isNumeric(1) == heading.isNumeric(2)) {
            return next;
        }
        if (heading.data().size() < 3) {
            return first;
        }
        boolean stamped = isStamp(sample, first) && isStamp(table.lookAhead(heading.data()), first);
        return stamped ? next : pastRowNames(first, next);
    }

    /** Tells whether the first column holds a time, a weight or a label, and the next two the ends. */
    private boolean isStamp(Evidence rows, Ends first) {
        int a = first.source();
        int b = first.target();
        if (!rows.isWhole(b)
                || !rows.isWhole(b + 1)
                || (rows.isWhole(a) && !rows.liesAbove(a, b))
                || !rows.areEnds(b, b + 1)) {
            return false;
        }
        if (!heading.isNumeric(a)) {
            return rows.isConstant(a) || rows.isDistinct(a);
        }
        return !rows.isWhole(a)
                || rows.holdsTimes(a)
                || (rows.neverFalls(a) && !rows.isConstant(a) && rows.areAlike(b, b + 1));
    }

    /** A first column that only numbers the rows would make a path, a tree or a ring of any graph. */
    private Ends pastRowNames(Ends first, Ends next) throws IOException {
        int a = first.source();
        int b = next.source();
        int c = next.target();
        boolean namedSo = heading.isPresent() && ColumnNames.isIdentifier(heading.name(a));
        if (!sample.isDistinct(a) || !(namedSo || sample.isWhole(a))) {
            return first;
        }
        Evidence all = table.lookAhead(heading.data());
        if (!all.isDistinct(a)) {
            return first;
        }
        boolean richer = all.areEnds(b, c) && all.makeCycle(b, c) && !all.isDistinct(b);
        if (!all.linkEachToAnother(a, b)) {
            boolean numbersRows = namedSo || all.countsRows(a);
            return richer || (numbersRows && all.areEnds(b, c)) || (namedSo && !heading.isNumeric(c)) ? next : first;
        }
        if (richer && all.rows().size() >= FEWEST_ORDERED_ROWS && all.keepOneOrder(b, c)) {
            return next;
        }
        if (richer && all.makeCleanGraph(b, c)) {
            throw undecided(List.of(first, next));
        }
        if (richer) {
            sink.note(heading.describe(a) + " was read as ends of edges; if it only numbers the rows, give "
                    + SOURCE.mention(Integer.toString(b + 1)) + " and " + TARGET.mention(Integer.toString(c + 1)));
        }
        return first;
    }

    /** R quotes the numbers that name its rows, and no others. */
    private boolean hasQuotedRowNames() {
        for (SampleRow row : heading.data()) {
            if (!row.text().startsWith('"' + row.cell(0) + '"')
                    || (heading.isNumeric(1)
                            && row.text().startsWith("\"", row.cell(0).length() + 3))) {
                return false;
            }
        }
        return sample.isWhole(0) && sample.isDistinct(0);
    }

    /** Two columns with no name in common are the sides of a bipartite graph, or else not both are ends. */
    private Ends sharingNames(Ends first) throws IOException {
        boolean numbered = heading.isNumeric(first.source()) && heading.isNumeric(first.target());
        if ((numbered && !heading.isPresent()) || !sample.shareNoName(first.source(), first.target())) {
            return first;
        }
        Evidence all = table.lookAhead(heading.data());
        if (!all.shareNoName(first.source(), first.target())) {
            return first;
        }
        List<Ends> rivals = rivals(first, all, numbered);
        if (rivals.isEmpty()) {
            requireMoreThanStars(first, all);
            return first;
        }
        Ends rival = rivals.get(0);
        int dropped = rival.has(first.source()) ? first.target() : first.source();
        boolean keepsOne = rival.has(first.source()) || rival.has(first.target());
        if (rivals.size() == 1 && keepsOne && (!heading.isNumeric(rival.source()) || all.isConstant(dropped))) {
            return rival;
        }
        rivals.add(first);
        throw undecided(rivals);
    }

    /** Small counts and ratings overlap by chance, so numbers are rivals only beside a column that is no number. */
    private List<Ends> rivals(Ends first, Evidence all, boolean numbered) {
        List<Ends> rivals = new ArrayList<>();
        for (int b = 1; b < Math.min(heading.width(), WIDEST_SEARCH); b++) {
            for (int a = 0; a < b; a++) {
                boolean candidate = mayBeEnd(a)
                        && mayBeEnd(b)
                        && (!heading.isNumeric(a)
                                || (!numbered
                                        && (first.has(a) || first.has(b))
                                        && sample.isWhole(a)
                                        && sample.isWhole(b)));
                if (candidate && all.areEnds(a, b)) {
                    rivals.add(new Ends(a, b));
                }
            }
        }
        return rivals;
    }

    /** A wide table in which one end never repeats lists things of some other kind, with their properties. */
    private void requireMoreThanStars(Ends first, Evidence all) {
        if (heading.isPresent()
                && heading.width() - first.source() > 3
                && all.rows().size() > 2
                && (all.isDistinct(first.source())
                        || (all.isConstant(first.source()) && all.isDistinct(first.target())))) {
            throw new InvalidInputException("no two columns hold the same kind of name, so none seem to be the ends of "
                    + "edges; " + CHOICE + " choose them among " + heading.describeNames());
        }
    }

    /** Printed lists leave half a bracket on each name, and a printed sparse matrix has both ends in one cell. */
    private void requireNoBrackets(Ends ends) {
        for (SampleRow row : heading.data()) {
            String source = row.cell(ends.source());
            boolean opens = source.startsWith("[") || source.startsWith("(");
            boolean closed = source.endsWith("]") || source.endsWith(")");
            if (!opens || (closed && !(source.contains(", ") && row.width() == 2 && heading.isNumeric(1)))) {
                return;
            }
        }
        if (heading.data().size() > 1) {
            SampleRow row = heading.data().get(0);
            throw Faults.at(
                    row.line(),
                    "the row " + Faults.quote(row.text()) + " has its ends in brackets; remove the brackets");
        }
    }

    private boolean mayBeEnd(int column) {
        boolean rowNumbers = column == 0 && heading.isPresent() && ColumnNames.isRowNumber(heading.name(0));
        return column != weight && !rowNumbers && !ColumnNames.isWeight(heading.name(column));
    }

    private InvalidInputException undecided(List<Ends> readings) {
        return new InvalidInputException("the ends of the edges could be "
                + String.join(", or ", readings.stream().map(this::describe).toList()) + "; " + CHOICE + " say which");
    }

    private String describe(Ends ends) {
        return heading.describe(ends.source()) + " and " + heading.describe(ends.target());
    }
}
