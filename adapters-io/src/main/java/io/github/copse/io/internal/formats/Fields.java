package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.SOURCE;
import static io.github.copse.format.ReadOption.TARGET;
import static io.github.copse.format.ReadOption.WEIGHT;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.text.Faults;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** What the formats have in common when they follow a {@link FieldChoice}. */
final class Fields {
    private Fields() {}

    /** Returns the names that the user gave. */
    static List<String> asked(FieldChoice fields) {
        List<String> asked = new ArrayList<>();
        for (String name : new String[] {fields.source(), fields.target(), fields.weight()}) {
            if (name != null) {
                asked.add(name);
            }
        }
        return asked;
    }

    /** For a format that leaves nothing to choose. */
    static void noteUnused(FieldChoice fields, GraphSink sink) {
        if (!asked(fields).isEmpty()) {
            sink.note("this format has no columns to choose, so " + SOURCE.mention() + ", " + TARGET.mention() + " and "
                    + WEIGHT.mention() + " have no effect");
        }
    }

    /** For a format that leaves only the weight to choose. */
    static void noteUnusedEnds(FieldChoice fields, GraphSink sink) {
        if (fields.source() != null || fields.target() != null) {
            sink.note("this format fixes the ends of an edge, so " + SOURCE.mention() + " and " + TARGET.mention()
                    + " have no effect");
        }
    }

    static void noteUnweighted(Collection<String> candidates, GraphSink sink) {
        sink.describe("weight", "none");
        if (!candidates.isEmpty()) {
            sink.note("nothing is called weight or value, so every edge weighs 1; " + WEIGHT.mention()
                    + " chooses among " + Faults.quoteAll(candidates));
        }
    }
}
