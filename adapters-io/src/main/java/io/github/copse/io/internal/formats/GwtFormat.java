package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.UNWEIGHTED;
import static io.github.copse.format.ReadOption.WEIGHTS_ARE;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The weighted pairs of GeoDa, PySAL and spdep: a header, then two ids and a number on each line. */
public final class GwtFormat extends BuiltInFormat {
    public GwtFormat() {
        super("gwt", "gwt", "kwt");
    }

    @Override
    public boolean recognises(String opening) {
        List<String> header = Openings.words(Openings.firstLine(opening, ""));
        if (header.size() < 4 || SpatialWeights.regions(header) < 0) {
            return false;
        }
        List<List<String>> lines = Openings.wholeLines(opening);
        return lines.size() > 1 && lines.get(1).size() == 3;
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnused(fields, sink);
        sink.describe("weight", "the number after the two ends");
        SpatialWeights file = new SpatialWeights(text);
        Set<String> ids = new HashSet<>();
        for (Row row = file.row(); file.advance(); ) {
            if (row.size() != 3) {
                throw Faults.at(
                        row.line(),
                        "expected two ids and a number, but found " + Faults.quoteAll(row.texts())
                                + (row.size() < 3 ? ", so the file may be cut short" : ""));
            }
            ids.add(row.text(0));
            ids.add(row.text(1));
            sink.add(row.get(0), row.get(1), row.get(2), Direction.UNSTATED, row.line());
        }
        if (ids.size() > file.regions()) {
            throw Faults.miscount(file.regions(), ids.size(), "regions");
        }
        if (ids.size() < file.regions()) {
            addIslands(ids, file.regions(), sink);
        }
        if (!fields.unweighted()) {
            sink.note("GWT files often hold distances; " + WEIGHTS_ARE.mention("resistance")
                    + " makes a longer edge less likely, and " + UNWEIGHTED.mention() + " ignores the numbers");
        }
    }

    /** A region without neighbours is on no line, so it has a name only if the ids count the regions. */
    private static void addIslands(Set<String> ids, long regions, GraphSink sink) {
        int first = ids.contains("0") ? 0 : 1;
        if (ids.stream().mapToInt(Numbers::plainInteger).allMatch(id -> id >= first && id - first < regions)) {
            sink.numberedVertices(first, regions);
        } else {
            sink.note("left out " + Faults.count(regions - ids.size(), "region")
                    + " that the header counts but no line names; the file may also be cut short");
        }
    }
}
