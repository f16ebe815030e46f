package io.github.copse.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a graph came from its file. The parts are those of the methods of {@link NamedGraph} with the same names. */
record Provenance(
        List<String> notes,
        Map<String, String> description,
        double logWeightShift,
        @Nullable String roundedWeight,
        boolean part,
        ListedVertices listed) {
    static final Provenance NONE = new Provenance(List.of(), Map.of(), 0, null, false, ListedVertices.IN_OWN_ORDER);

    Provenance withNotes(List<String> all) {
        return new Provenance(List.copyOf(all), description, logWeightShift, roundedWeight, part, listed);
    }

    Provenance ofPart(String note, int[] newVertices) {
        List<String> more = new ArrayList<>(notes);
        more.add(note);
        return new Provenance(
                List.copyOf(more), description, logWeightShift, roundedWeight, true, listed.renumbered(newVertices));
    }
}
