package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.SOURCE;
import static io.github.copse.format.ReadOption.TARGET;
import static io.github.copse.format.ReadOption.UNWEIGHTED;
import static io.github.copse.format.ReadOption.WEIGHT;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.table.Heading;
import io.github.copse.io.internal.table.SampleRow;
import io.github.copse.io.internal.text.Faults;
import java.util.ArrayList;
import java.util.List;

/** Chooses the columns of an edge list. One that is absent is {@link #NONE}. */
final class EdgeColumns {
    static final int NONE = -1;

    final int width;
    final int source;
    final int target;
    final int weight;

    /** Gephi's column of {@code Directed} and {@code Undirected}. */
    final int direction;

    /** Whether the third cell is a Python dictionary of attributes, as NetworkX writes it. */
    final boolean dictionary;

    private final Heading heading;
    private final GraphSink sink;

    EdgeColumns(Heading heading, FieldChoice fields, GraphSink sink) {
        this.heading = heading;
        this.sink = sink;
        width = heading.isPresent() ? heading.width() : widthWithoutHeader(heading);
        dictionary = !heading.isPresent()
                && !heading.data().isEmpty()
                && heading.data().get(0).cell(2).startsWith("{");
        int askedSource = fields.source() == null
                ? NONE
                : ColumnNames.chosen(fields.source(), SOURCE.mention(), heading.names(), width);
        int askedTarget = fields.target() == null
                ? NONE
                : ColumnNames.chosen(fields.target(), TARGET.mention(), heading.names(), width);
        int askedWeight = fields.weight() == null || dictionary
                ? NONE
                : ColumnNames.chosen(fields.weight(), WEIGHT.mention(), heading.names(), width);
        int[] named = ColumnNames.ends(heading.names());
        source = askedSource != NONE ? askedSource : defaultEnd(named, 0, askedTarget, askedWeight);
        target = askedTarget != NONE ? askedTarget : defaultEnd(named, 1, source, askedWeight);
        if (source == target) {
            throw new InvalidInputException(SOURCE.mention() + " and " + TARGET.mention() + " name the same column");
        }
        if (heading.isPresent()
                && named.length == 0
                && width - (ColumnNames.isRowNumber(heading.names().get(0)) ? 1 : 0) > 3
                && (askedSource == NONE || askedTarget == NONE)) {
            sink.note("the ends of the edges were read from " + name(source) + " and " + name(target) + "; "
                    + SOURCE.mention() + " and " + TARGET.mention() + " choose other columns");
        }
        sink.describe("ends", name(source) + " and " + name(target));
        direction = ColumnNames.find(heading.names(), "type");
        weight = fields.unweighted() || dictionary ? NONE : askedWeight != NONE ? askedWeight : defaultWeight();
        if (weight != NONE) {
            sink.describe("weight", name(weight));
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

    private int defaultEnd(int[] named, int end, int otherEnd, int askedWeight) {
        if (named.length > 0) {
            return named[end] != otherEnd ? named[end] : named[1 - end];
        }
        int weightColumn = askedWeight != NONE ? askedWeight : ColumnNames.find(heading.names(), "weight");
        for (int column = 0; column < width; column++) {
            boolean numbersRows = column == 0
                    && heading.isPresent()
                    && width > 2
                    && (width > 3
                            ? ColumnNames.isIdentifier(heading.names().get(0))
                            : ColumnNames.isRowNumber(heading.names().get(0)));
            if (column != otherEnd && column != weightColumn && !numbersRows) {
                return column;
            }
        }
        throw new InvalidInputException(
                "an edge list needs a column for each end, but has " + Faults.quoteAll(heading.names()) + "; "
                        + SOURCE.mention() + " and " + TARGET.mention() + " choose them");
    }

    private int defaultWeight() {
        List<Integer> others = new ArrayList<>();
        List<String> otherNames = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            if (column != source && column != target) {
                others.add(column);
                otherNames.add(heading.isPresent() ? heading.names().get(column) : "");
            }
        }
        if (!heading.isPresent() && !others.isEmpty()) {
            if (others.size() > 1) {
                sink.note("the weights were read from " + name(others.get(0)) + " of " + width + "; " + WEIGHT.mention()
                        + " takes the number of another, and " + UNWEIGHTED.mention() + " none");
            }
            return others.get(0);
        }
        int named = ColumnNames.find(otherNames, "weight", "value");
        return named >= 0 ? others.get(named) : onlyNumeric(others);
    }

    private int onlyNumeric(List<Integer> others) {
        List<String> candidates = new ArrayList<>();
        List<Integer> measures = new ArrayList<>();
        for (int column : others) {
            String name = heading.names().get(column);
            if (heading.isNumeric(column) && !ColumnNames.isRowNumber(name)) {
                candidates.add(name);
                if (!ColumnNames.isIdentifier(name)) {
                    measures.add(column);
                }
            }
        }
        if (measures.size() != 1) {
            Fields.noteUnweighted(candidates, sink);
            return NONE;
        }
        sink.note("the weights were read from " + name(measures.get(0)) + ", the only numeric one; "
                + UNWEIGHTED.mention() + " ignores it");
        return measures.get(0);
    }

    private String name(int column) {
        return "column " + (heading.isPresent() ? Faults.quote(heading.names().get(column)) : column + 1);
    }
}
