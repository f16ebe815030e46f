package io.github.copse.io;

import static java.util.Objects.requireNonNull;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.FieldChoice;
import io.github.copse.format.ReadOption;
import io.github.copse.graph.Landscape;
import io.github.copse.io.internal.input.Access;
import io.github.copse.io.internal.input.MemberChoice;
import io.github.copse.io.internal.raster.CellRules;
import io.github.copse.io.internal.text.Faults;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Overrides for what {@link GraphFiles} would work out by itself. Immutable: each method returns a changed copy.
 *
 * <p>Nothing is checked until a file is read: an unknown format, column or attribute fails then.
 */
public final class ReadOptions {
    private final Values values;

    private ReadOptions(Values values) {
        this.values = values;
    }

    /** Returns the options that leave everything to the file. */
    public static ReadOptions defaults() {
        return new ReadOptions(new Values());
    }

    /** Names the format, which is one of {@link GraphFiles#formats}. */
    public ReadOptions withFormat(String name) {
        return changed(copy -> copy.format = requireNonNull(name, "name"));
    }

    /** Gives the encoding of a file that has no byte-order mark. */
    public ReadOptions withEncoding(Charset encoding) {
        return changed(copy -> copy.encoding = requireNonNull(encoding, "encoding"));
    }

    /** Names the file to read in an archive, or the sheet in a workbook. */
    public ReadOptions withMember(String name) {
        return changed(copy -> copy.member = requireNonNull(name, "name"));
    }

    /**
     * Gives what separates a table's cells. A space stands for any run of spaces and tabs.
     *
     * @throws InvalidInputException unless it is a tab, or a visible ASCII character other than a double quote
     */
    public ReadOptions withSeparator(char separator) {
        if (separator != '\t' && (separator < ' ' || separator > '~' || separator == '"')) {
            throw new InvalidInputException(Faults.quote(String.valueOf(separator)) + " cannot separate cells");
        }
        return changed(copy -> copy.separator = separator);
    }

    /** Says that a table's first row names its columns. */
    public ReadOptions withHeader() {
        return changed(copy -> copy.header = true);
    }

    /** Says that a table's first row is data. */
    public ReadOptions withoutHeader() {
        return changed(copy -> copy.header = false);
    }

    /** Names the column of first ends, by its header or by its number from 1. */
    public ReadOptions withSource(String column) {
        return changed(copy -> copy.source = requireNonNull(column, "column"));
    }

    /** Names the column of second ends, by its header or by its number from 1. */
    public ReadOptions withTarget(String column) {
        return changed(copy -> copy.target = requireNonNull(column, "column"));
    }

    /** Names the attribute or column of weights; a column may also be given by its number from 1. */
    public ReadOptions withWeight(String field) {
        return changed(copy -> copy.weight = requireNonNull(field, "field"));
    }

    /** Says which cells of a raster an edge joins. The default is eight neighbours. */
    public ReadOptions withNeighbours(Landscape.Neighbours neighbours) {
        return changed(copy -> copy.neighbours = requireNonNull(neighbours, "neighbours"));
    }

    /** Says what an edge of a raster takes the mean of. The default is its cells' conductances. */
    public ReadOptions withAverage(Landscape.Average average) {
        return changed(copy -> copy.average = requireNonNull(average, "average"));
    }

    /** Gives every edge weight 1, whatever the file says. */
    public ReadOptions withoutWeights() {
        return changed(copy -> copy.unweighted = true);
    }

    /** Says what the file's weights stand for. By default they are conductances, unless their name says otherwise. */
    public ReadOptions withWeightsAs(WeightMeaning meaning) {
        return changed(copy -> copy.meaning = requireNonNull(meaning, "meaning"));
    }

    /** Says how opposite arcs become one edge. */
    public ReadOptions withSymmetrize(Symmetrize rule) {
        return changed(copy -> copy.symmetrize = requireNonNull(rule, "rule"));
    }

    /**
     * Accepts logarithms too large or small for a double by scaling all weights alike, which keeps the law of the
     * trees. The caller must then apply {@link NamedGraph#logWeightShift} to counts, weights and resistances.
     */
    public ReadOptions withLogShift() {
        return changed(copy -> copy.logShift = true);
    }

    /** Loads these vertex attributes into {@link NamedGraph#attributes}, beside any that were asked for before. */
    public ReadOptions withAttributes(String... names) {
        List<String> all = Stream.concat(values.attributes.stream(), List.of(names).stream())
                .toList();
        return changed(copy -> copy.attributes = all);
    }

    /** Loads every vertex attribute into {@link NamedGraph#attributes}. */
    public ReadOptions withAllAttributes() {
        return changed(copy -> copy.allAttributes = true);
    }

    /**
     * Takes vertex attributes from a table too. It has a header, and its first column names the vertices. Its columns
     * replace attributes of the same name in the graph's file.
     */
    public ReadOptions withVertexTable(Path file) {
        requireNonNull(file, "file");
        return changed(copy -> copy.vertexTable = file);
    }

    /** Names the vertices by an attribute, in which they must all differ. */
    public ReadOptions withLabel(String attribute) {
        return withAttributes(attribute).changed(copy -> copy.label = attribute);
    }

    /**
     * Words the options that notes and errors mention, for a program that has its own names for them. The function gets
     * an option and its value, which may be empty. The default is {@link ReadOption#inJava}.
     */
    public ReadOptions withWording(BiFunction<ReadOption, String, String> wording) {
        return changed(copy -> copy.wording = requireNonNull(wording, "wording"));
    }

    /** Returns the way to open a file beside the graph. */
    Access access(Consumer<String> notes) {
        return new Access(values.encoding, MemberChoice.THE_ONLY_ONE, values.wording, notes);
    }

    @Nullable
    String member() {
        return values.member;
    }

    boolean wantsAttribute(String name) {
        return values.allAttributes || values.attributes.stream().anyMatch(name::equalsIgnoreCase);
    }

    @Nullable
    Path vertexTable() {
        return values.vertexTable;
    }

    @Nullable
    String label() {
        return values.label;
    }

    @Nullable
    String format() {
        return values.format;
    }

    FieldChoice fields() {
        return new FieldChoice(
                values.source, values.target, values.weight, values.unweighted, values.separator, values.header);
    }

    @Nullable
    WeightMeaning statedMeaning() {
        return values.meaning;
    }

    @Nullable
    Symmetrize symmetrize() {
        return values.symmetrize;
    }

    CellRules cellRules() {
        return CellRules.of(values.meaning, values.unweighted, values.neighbours, values.average);
    }

    boolean allowsLogShift() {
        return values.logShift;
    }

    private ReadOptions changed(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new ReadOptions(copy);
    }

    private static final class Values {
        @Nullable
        String format;

        @Nullable
        Charset encoding;

        @Nullable
        String source;

        @Nullable
        String target;

        @Nullable
        String weight;

        @Nullable
        Symmetrize symmetrize;

        @Nullable
        Path vertexTable;

        @Nullable
        String label;

        @Nullable
        String member;

        @Nullable
        Character separator;

        @Nullable
        Boolean header;

        @Nullable
        WeightMeaning meaning;

        BiFunction<ReadOption, String, String> wording = ReadOption::inJava;
        List<String> attributes = List.of();
        Landscape.Neighbours neighbours = Landscape.Neighbours.EIGHT;
        Landscape.Average average = Landscape.Average.CONDUCTANCE;
        boolean allAttributes;
        boolean unweighted;
        boolean logShift;

        Values copy() {
            Values copy = new Values();
            copy.format = format;
            copy.encoding = encoding;
            copy.source = source;
            copy.target = target;
            copy.weight = weight;
            copy.symmetrize = symmetrize;
            copy.meaning = meaning;
            copy.unweighted = unweighted;
            copy.logShift = logShift;
            copy.vertexTable = vertexTable;
            copy.label = label;
            copy.attributes = attributes;
            copy.allAttributes = allAttributes;
            copy.member = member;
            copy.separator = separator;
            copy.header = header;
            copy.wording = wording;
            copy.neighbours = neighbours;
            copy.average = average;
            return copy;
        }
    }
}
