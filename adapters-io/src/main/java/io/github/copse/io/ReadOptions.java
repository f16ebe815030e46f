package io.github.copse.io;

import io.github.copse.format.FieldChoice;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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
        return changed(copy -> copy.format = name);
    }

    /** Gives the encoding of a file that has no byte-order mark. */
    public ReadOptions withEncoding(Charset encoding) {
        return changed(copy -> copy.encoding = encoding);
    }

    /** Names the column of first ends, by its header or by its number from 1. */
    public ReadOptions withSource(String column) {
        return changed(copy -> copy.source = column);
    }

    /** Names the column of second ends, by its header or by its number from 1. */
    public ReadOptions withTarget(String column) {
        return changed(copy -> copy.target = column);
    }

    /** Names the attribute or column of weights; a column may also be given by its number from 1. */
    public ReadOptions withWeight(String field) {
        return changed(copy -> copy.weight = field);
    }

    /** Gives every edge weight 1, whatever the file says. */
    public ReadOptions withoutWeights() {
        return changed(copy -> copy.unweighted = true);
    }

    /** Says what the file's weights stand for. They are conductances by default. */
    public ReadOptions withWeightsAs(WeightMeaning meaning) {
        return changed(copy -> copy.meaning = meaning);
    }

    /** Makes one edge of all the arcs between two vertices. */
    public ReadOptions withSymmetrize(Symmetrize rule) {
        return changed(copy -> copy.symmetrize = rule);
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
        Objects.requireNonNull(file, "file");
        return changed(copy -> copy.vertexTable = file);
    }

    /** Names the vertices by an attribute, in which they must all differ. */
    public ReadOptions withLabel(String attribute) {
        return withAttributes(attribute).changed(copy -> copy.label = attribute);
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

    @Nullable
    Charset encoding() {
        return values.encoding;
    }

    FieldChoice fields() {
        return new FieldChoice(values.source, values.target, values.weight, values.unweighted);
    }

    WeightMeaning meaning() {
        return values.meaning;
    }

    @Nullable
    Symmetrize symmetrize() {
        return values.symmetrize;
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

        List<String> attributes = List.of();
        boolean allAttributes;
        WeightMeaning meaning = WeightMeaning.CONDUCTANCE;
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
            return copy;
        }
    }
}
