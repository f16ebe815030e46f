package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.UNWEIGHTED;
import static io.github.copse.format.ReadOption.WEIGHT;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the weight from each edge's named attributes, and makes sure that all edges have the same one. */
final class EdgeAttributes {
    private static final int MOST_CANDIDATES = 16;
    private static final Set<String> IDENTIFIERS = Set.of("id", "key", "index", "networkx_key");

    private final FieldChoice fields;
    private final GraphSink sink;
    private final Set<String> candidates = new LinkedHashSet<>();
    private String name = "";
    private @Nullable String value;
    private int rank;
    private String firstName = "";
    private int firstRank = -1;
    private long firstLine;

    EdgeAttributes(FieldChoice fields, GraphSink sink) {
        this.fields = fields;
        this.sink = sink;
    }

    /** Takes an attribute of the current edge. Of two with the same name, the first counts. */
    void put(String attribute, String text) {
        int offered = rankOf(attribute);
        if (offered > rank) {
            name = attribute;
            value = text;
            rank = offered;
        }
        if (!attribute.equalsIgnoreCase("weight")
                && candidates.size() < MOST_CANDIDATES
                && !candidates.contains(attribute)
                && !IDENTIFIERS.contains(attribute)
                && Numbers.isNumber(text)) {
            candidates.add(attribute);
        }
    }

    /** Returns the current edge's weight as written, or null if the edges have none. */
    @Nullable
    String endEdge(long line) {
        if (fields.unweighted()) {
            return null;
        }
        if (firstRank < 0) {
            firstName = name;
            firstRank = rank;
            firstLine = line;
            sink.weightsAreCalled(name);
        }
        if (fields.weight() != null && rank == 0) {
            throw Faults.at(
                    line,
                    "the edge has no attribute " + Faults.quote(fields.weight()) + " for " + WEIGHT.mention()
                            + (candidates.isEmpty() ? "" : "; the numeric ones are " + Faults.quoteAll(candidates)));
        }
        if (fields.weight() == null && rank != firstRank) {
            throw Faults.at(
                    rank < firstRank ? line : firstLine,
                    "the edge's " + Faults.quote(rank < firstRank ? firstName : name)
                            + " is missing, though other edges have one; " + UNWEIGHTED.mention()
                            + " ignores all weights");
        }
        String weight = value;
        value = null;
        rank = 0;
        return weight;
    }

    /** Says which attribute was taken, or which could have been. */
    void finish() {
        if (firstRank > 0) {
            sink.describe("weight", "attribute " + Faults.quote(firstName));
        } else {
            finishUnweighted();
        }
    }

    void finishUnweighted() {
        Fields.noteUnweighted(fields.unweighted() ? Set.of() : candidates, sink);
    }

    private int rankOf(String attribute) {
        if (fields.weight() != null) {
            return attribute.equals(fields.weight()) ? 2 : attribute.equalsIgnoreCase(fields.weight()) ? 1 : 0;
        }
        List<String> usual = ColumnNames.WEIGHTS;
        for (int i = 0; i < usual.size(); i++) {
            if (attribute.equalsIgnoreCase(usual.get(i))) {
                return usual.size() - i;
            }
        }
        return 0;
    }
}
