package io.github.copse.io;

import static io.github.copse.format.ReadOption.UNWEIGHTED;
import static io.github.copse.format.ReadOption.WEIGHT;
import static io.github.copse.format.ReadOption.WEIGHTS_ARE;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.io.internal.records.RecordStore;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns weights as written into conductances, by the same rules for every format. */
final class WeightRules {
    /** The exponential of anything up to this size is a normal double. */
    private static final double LARGEST_LOG = 700;

    private final ReadOptions options;
    private final boolean ignored;
    private WeightMeaning meaning;
    private boolean seenWeight;
    private boolean seenPositiveEntry;
    private @Nullable InvalidInputException firstNegativeEntry;
    private @Nullable String rounded;

    WeightRules(ReadOptions options) {
        this.options = options;
        this.ignored = options.fields().unweighted();
        WeightMeaning stated = options.statedMeaning();
        this.meaning = ignored || stated == null ? WeightMeaning.CONDUCTANCE : stated;
    }

    /** Lets the name of the weights say what they are, unless the user has. */
    void takeName(String field, Consumer<String> notes) {
        if (ignored || options.statedMeaning() != null) {
            return;
        }
        if (ColumnNames.hasWord(field, "resistance", "resistances")) {
            meaning = WeightMeaning.RESISTANCE;
            notes.accept(Faults.quote(field) + " was read as resistances, so each weight is 1 over its number; "
                    + WEIGHTS_ARE.mention("conductance") + " takes the numbers as they are");
        } else if (ColumnNames.hasWord(field, "length", "len", "distance", "dist", "cost", "km", "miles")) {
            notes.accept("an edge with a greater " + Faults.quote(field) + " is likelier to be in a tree; "
                    + WEIGHTS_ARE.mention("resistance") + " makes it less likely");
        }
    }

    /** Returns what to store for an edge: its conductance, or for now its logarithm. */
    double ofEdge(@Nullable CharSequence text, long line) {
        if (text == null || ignored) {
            return meaning == WeightMeaning.LOG ? 0 : 1;
        }
        double value = parse(text, line);
        if (value < 0 && meaning != WeightMeaning.LOG) {
            throw Faults.at(
                    line,
                    "the weight " + Faults.quote(text) + " is negative; if weights are logarithms, " + "give "
                            + WEIGHTS_ARE.mention("log") + ", or ignore them with " + UNWEIGHTED.mention());
        }
        return convert(value, text, line);
    }

    /** Like {@link #ofEdge}, for an entry off the diagonal. All of them may be negative, as in a Laplacian. */
    double ofEntry(@Nullable CharSequence text, long line, Supplier<String> place) {
        if (text == null || meaning == WeightMeaning.LOG) {
            return ofEdge(text, line);
        }
        double value = parse(text, line);
        if (ignored || value == 0) {
            return value == 0 ? 0 : 1;
        }
        seenPositiveEntry |= value > 0;
        if (value < 0 && firstNegativeEntry == null) {
            firstNegativeEntry = Faults.at(
                    line,
                    "the matrix has the negative entry " + Faults.quote(text) + " in " + place.get()
                            + ", and positive ones too, so it is neither a matrix of weights nor a Laplacian");
        }
        if (seenPositiveEntry && firstNegativeEntry != null) {
            throw firstNegativeEntry;
        }
        return convert(Math.abs(value), text, line);
    }

    /** Tells whether a cell of a dense matrix stands for no edge. */
    boolean isAbsent(CharSequence text) {
        double value = Numbers.parse(text);
        return meaning == WeightMeaning.LOG
                ? value == Double.NEGATIVE_INFINITY
                : value == 0 && !Numbers.hasNonZeroDigit(text);
    }

    boolean isLaplacian() {
        return firstNegativeEntry != null;
    }

    @Nullable
    String rounded() {
        return rounded;
    }

    /** Leaves conductances in the records, and returns the shift that was taken from their logarithms. */
    double finish(RecordStore records, Consumer<String> notes) {
        if (isLaplacian()) {
            notes.accept("no entry off the diagonal is positive, so the matrix was read as a Laplacian, and its "
                    + "diagonal ignored; " + WEIGHTS_ARE.mention("log") + " reads the entries as logarithms");
        }
        if (!seenWeight && meaning != WeightMeaning.CONDUCTANCE && records.size() > 0) {
            notes.accept("no weights were read, so " + WEIGHTS_ARE.mention() + " has no effect; " + WEIGHT.mention()
                    + " names them");
        }
        if (meaning != WeightMeaning.LOG) {
            return 0;
        }
        double shift = logShift(records);
        for (int record = 0; record < records.size(); record++) {
            RecordStore.checkCancellation(record);
            double log = records.weight(record);
            if (rounded == null && log != 0 && log > Double.NEGATIVE_INFINITY) {
                rounded = "the weight whose logarithm is " + log;
            }
            records.setWeight(record, StrictMath.exp(log - shift));
        }
        return shift;
    }

    private double logShift(RecordStore records) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int record = 0; record < records.size(); record++) {
            if (records.source(record) != records.target(record) && Double.isFinite(records.weight(record))) {
                least = Math.min(least, records.weight(record));
                most = Math.max(most, records.weight(record));
            }
        }
        if (least >= -LARGEST_LOG && most <= LARGEST_LOG) {
            return 0;
        }
        String range = "the logarithms run from " + least + " to " + most;
        if (most - least > 2 * LARGEST_LOG) {
            throw new LimitExceededException(
                    range + ", and may differ by at most 1400; write -inf for an edge that is absent");
        }
        if (!options.allowsLogShift()) {
            throw new LimitExceededException(range + ", and here they must lie between -700 and 700; subtracting "
                    + "one constant from all of them leaves the law of the trees unchanged");
        }
        return least / 2 + most / 2;
    }

    private double parse(CharSequence text, long line) {
        seenWeight = true;
        double value = Numbers.parse(text);
        if (Double.isNaN(value)) {
            throw Faults.at(
                    line,
                    text.length() == 0
                            ? "the weight is missing; " + UNWEIGHTED.mention() + " ignores all weights"
                            : "the weight " + Faults.quote(text) + " is not a number");
        }
        if (value == 0 && meaning != WeightMeaning.LOG && Numbers.hasNonZeroDigit(text)) {
            throw outOfRange(text, line);
        }
        if (Double.isInfinite(value) && Numbers.hasNonZeroDigit(text)) {
            throw outOfRange(text, line);
        }
        return value;
    }

    private double convert(double value, CharSequence text, long line) {
        double weight = meaning == WeightMeaning.RESISTANCE ? 1 / Math.abs(value) : value;
        if (weight == Double.POSITIVE_INFINITY) {
            throw Faults.at(
                    line,
                    meaning == WeightMeaning.RESISTANCE
                            ? "the resistance " + Faults.quote(text)
                                    + " is a short circuit; merge its two ends, or give it a small value"
                            : "the weight " + Faults.quote(text) + " is infinite");
        }
        if (rounded == null && meaning != WeightMeaning.LOG && weight == Math.rint(weight) && weight != 0) {
            boolean inexact = meaning == WeightMeaning.RESISTANCE
                    ? Numbers.isRoundedReciprocal(text, weight)
                    : Numbers.isRounded(text, weight);
            rounded = inexact ? "the weight " + Faults.quote(text) + " on line " + line : null;
        }
        return weight;
    }

    private static InvalidInputException outOfRange(CharSequence text, long line) {
        return Faults.at(
                line,
                "the weight " + Faults.quote(text) + " is beyond the range of a double; "
                        + "give the logarithms of the weights, with " + WEIGHTS_ARE.mention("log"));
    }
}
