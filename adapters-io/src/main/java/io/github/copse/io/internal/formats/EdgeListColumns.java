package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.SOURCE;
import static io.github.copse.format.ReadOption.TARGET;
import static io.github.copse.format.ReadOption.UNWEIGHTED;
import static io.github.copse.format.ReadOption.WEIGHT;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.ReadOption;
import io.github.copse.io.internal.formats.EndsGuess.Ends;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.table.Evidence;
import io.github.copse.io.internal.table.Heading;
import io.github.copse.io.internal.table.SampleRow;
import io.github.copse.io.internal.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the columns of an edge list. One that is absent is {@link #NONE}. */
final class EdgeListColumns {
    static final int NONE = -1;

    final int width;
    final int source;
    final int target;
    final int weight;

    /** Gephi's column of {@code Directed} and {@code Undirected}. */
    final int direction;

    /** Whether the third cell is a Python dictionary of attributes, as NetworkX writes it. */
    final boolean dictionary;

    private final Table table;
    private final Heading heading;
    private final GraphSink sink;

    EdgeListColumns(Table table, Heading heading, FieldChoice fields, GraphSink sink) throws IOException {
        this.table = table;
        this.heading = heading;
        this.sink = sink;
        width = heading.isPresent() ? heading.width() : widthWithoutHeader(heading);
        dictionary = !heading.isPresent()
                && !heading.data().isEmpty()
                && heading.data().get(0).cell(2).startsWith("{");
        int askedWeight = dictionary ? NONE : asked(fields.weight(), WEIGHT);
        Ends ends = ends(asked(fields.source(), SOURCE), asked(fields.target(), TARGET), askedWeight);
        source = ends.source();
        target = ends.target();
        sink.describe("ends", heading.describe(source) + " and " + heading.describe(target));
        direction = ColumnNames.find(heading.names(), "type");
        weight = fields.unweighted() || dictionary ? NONE : askedWeight != NONE ? askedWeight : defaultWeight();
        if (weight != NONE) {
            sink.describe("weight", heading.describe(weight));
            sink.weightsAreCalled(heading.name(weight));
        }
    }

    /** Tells whether a row is its source, its target, perhaps its weight, and nothing else. */
    boolean arePlain() {
        return source == 0
                && target == 1
                && direction == NONE
                && (width == 2 ? weight == NONE : width == 3 && weight == 2);
    }

    /** If some rows have a weight and some have none, it is the latter that are at fault. */
    private static int widthWithoutHeader(Heading heading) {
        int width = Math.max(2, heading.width());
        for (SampleRow row : heading.data()) {
            width = row.width() == 3 && width == 2 ? 3 : width;
        }
        return width;
    }

    private int asked(@Nullable String column, ReadOption option) {
        return column == null ? NONE : ColumnNames.chosen(column, option.mention(), heading.names(), width);
    }

    private Ends ends(int askedSource, int askedTarget, int askedWeight) throws IOException {
        int[] named = ColumnNames.ends(heading.names());
        int first = askedSource != NONE ? askedSource : defaultEnd(named, 0, askedTarget, askedWeight);
        int second = askedTarget != NONE ? askedTarget : defaultEnd(named, 1, first, askedWeight);
        if (first == second) {
            throw new InvalidInputException(SOURCE.mention() + " and " + TARGET.mention() + " name the same column");
        }
        Ends ends = new Ends(first, second);
        if (named.length > 0 || dictionary || (askedSource != NONE && askedTarget != NONE)) {
            return ends;
        }
        if (askedSource == NONE && askedTarget == NONE) {
            return new EndsGuess(table, heading, askedWeight, sink).check(ends);
        }
        if (width > 2) {
            sink.note("the other ends were read from " + heading.describe(askedSource == NONE ? first : second) + "; "
                    + (askedSource == NONE ? SOURCE : TARGET).mention() + " chooses another");
        }
        return ends;
    }

    private int defaultEnd(int[] named, int end, int otherEnd, int askedWeight) {
        if (named.length > 0) {
            return named[end] != otherEnd ? named[end] : named[1 - end];
        }
        int weightColumn = askedWeight != NONE ? askedWeight : ColumnNames.find(heading.names(), "weight");
        for (int column = 0; column < width; column++) {
            boolean numbersRows = heading.isPresent()
                    && width > column + 2
                    && ((ColumnNames.isRowNumber(heading.name(column)) && !holdsNamedEnds(column))
                            || (column == 0
                                    && width > 3
                                    && ColumnNames.isIdentifier(heading.name(0))
                                    && new Evidence(heading.data()).isDistinct(0)));
            if (column != otherEnd && column != weightColumn && !numbersRows) {
                return column;
            }
        }
        throw new InvalidInputException("an edge list needs a column for each end, but has " + heading.describeNames()
                + "; " + SOURCE.mention() + " and " + TARGET.mention() + " choose them");
    }

    /** The unnamed index of a table from pandas may hold vertices. */
    private boolean holdsNamedEnds(int column) {
        return !heading.isNumeric(column) && new Evidence(heading.data()).areEnds(column, column + 1);
    }

    private int defaultWeight() throws IOException {
        List<Integer> others = new ArrayList<>();
        List<String> otherNames = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            if (column != source && column != target) {
                others.add(column);
                otherNames.add(heading.name(column));
            }
        }
        int named = ColumnNames.findWeight(otherNames);
        if (named >= 0) {
            return others.get(named);
        }
        return heading.isPresent() ? onlyMeasure(others) : firstAfterTheEnds(others);
    }

    /** What stands before the ends, or between them, may number the rows or name a relation. */
    private int firstAfterTheEnds(List<Integer> others) throws IOException {
        List<Integer> after = new ArrayList<>();
        boolean followed = width > Math.max(source, target) + 1;
        List<String> passedOver = new ArrayList<>();
        for (int column : others) {
            if (column > Math.max(source, target)
                    || (!followed
                            && heading.isNumeric(column)
                            && !mayNameRows(column)
                            && !new Evidence(heading.data()).holdsTimes(column))) {
                after.add(column);
            } else if (heading.isNumeric(column)) {
                passedOver.add(Integer.toString(column + 1));
            }
        }
        if (after.isEmpty()) {
            Fields.noteUnweighted(passedOver, sink);
            return NONE;
        }
        int column = after.get(0);
        if (holdsTimes(column)) {
            return NONE;
        }
        if (after.size() > 1 || column < Math.max(source, target)) {
            sink.note("the weights were read from " + heading.describe(column) + " of " + width + "; "
                    + WEIGHT.mention() + " takes the number of another, and " + UNWEIGHTED.mention() + " none");
        }
        return column;
    }

    private int onlyMeasure(List<Integer> others) throws IOException {
        List<String> candidates = new ArrayList<>();
        List<Integer> measures = new ArrayList<>();
        for (int column : others) {
            String name = heading.name(column);
            if (heading.isNumeric(column) && !ColumnNames.isRowNumber(name)) {
                candidates.add(name);
                if (!ColumnNames.isIdentifier(name) && !ColumnNames.isDate(name) && !mayNameRows(column)) {
                    measures.add(column);
                }
            }
        }
        if (measures.size() != 1) {
            Fields.noteUnweighted(candidates, sink);
            return NONE;
        }
        if (holdsTimes(measures.get(0))) {
            return NONE;
        }
        sink.note("the weights were read from " + heading.describe(measures.get(0)) + ", the only numeric one; "
                + UNWEIGHTED.mention() + " ignores it");
        return measures.get(0);
    }

    private boolean mayNameRows(int column) {
        Evidence sample = new Evidence(heading.data());
        return column < Math.min(source, target)
                && (heading.isPresent()
                        ? sample.countsRows(column)
                        : sample.isWhole(column) && (sample.isDistinct(column) || sample.neverFalls(column)));
    }

    /** Numbers in the range of Unix times are times if they are in order or called so, and otherwise could be either. */
    private boolean holdsTimes(int column) throws IOException {
        if (!new Evidence(heading.data()).holdsTimes(column)) {
            return false;
        }
        Evidence all = table.lookAhead(heading.data());
        if (!all.holdsTimes(column)) {
            return false;
        }
        String finding = "the numbers in " + heading.describe(column) + " look like Unix times or dates";
        String asWeights = WEIGHT.mention(heading.isPresent() ? heading.name(column) : Integer.toString(column + 1))
                + " reads them as weights";
        if (!all.neverFalls(column) && !ColumnNames.hasWord(heading.name(column), "time", "t", "ts", "when")) {
            throw new InvalidInputException(finding + "; " + UNWEIGHTED.mention() + " ignores them, and " + asWeights);
        }
        sink.describe("weight", "none");
        sink.note(finding + ", so every edge weighs 1; " + asWeights);
        return true;
    }
}
