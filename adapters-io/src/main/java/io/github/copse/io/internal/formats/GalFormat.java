package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The neighbour lists of GeoDa, PySAL and spdep: for each region its id and a count, then a line of that many ids. */
public final class GalFormat extends BuiltInFormat {
    public GalFormat() {
        super("gal", "gal");
    }

    @Override
    public boolean recognises(String opening) {
        long regions = SpatialWeights.regions(Openings.words(Openings.firstLine(opening, "")));
        if (regions < 2) {
            return false;
        }
        List<List<String>> lines = new ArrayList<>(Openings.wholeLines(opening));
        lines.removeIf(List::isEmpty);
        Set<String> ids = new HashSet<>();
        for (int at = 1; at < lines.size(); at++) {
            List<String> region = lines.get(at);
            int count = region.size() == 2 ? Numbers.plainInteger(region.get(1)) : -1;
            boolean listed = count == 0 || ++at == lines.size() || lines.get(at).size() == count;
            if (count < 0 || !listed || !ids.add(region.get(0))) {
                return false;
            }
        }
        return ids.size() == regions || (ids.size() > 2 && !Openings.isWholeFile(opening));
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnused(fields, sink);
        sink.describe("weight", "none");
        SpatialWeights file = new SpatialWeights(text);
        long found = 0;
        for (; file.advance(); found++) {
            String region = file.row().text(0);
            long count = file.row().whole(1, "the number of neighbours");
            if (file.row().size() > 2) {
                throw Faults.at(
                        file.row().line(),
                        "expected a region's id and its number of neighbours, but found "
                                + Faults.quoteAll(file.row().texts()));
            }
            sink.vertex(region);
            if (count > 0) {
                readNeighbours(file, region, count, sink);
            }
        }
        if (found != file.regions()) {
            throw Faults.miscount(file.regions(), found, "regions");
        }
    }

    private static void readNeighbours(SpatialWeights file, String region, long count, GraphSink sink)
            throws IOException {
        long line = file.row().line();
        int listed = file.advance() ? file.row().size() : 0;
        if (listed != count) {
            throw Faults.at(
                    line,
                    Faults.miscount(count, listed, "neighbours of " + Faults.quote(region))
                            .problem());
        }
        for (int field = 0; field < listed; field++) {
            sink.add(
                    region,
                    file.row().get(field),
                    null,
                    Direction.UNSTATED,
                    file.row().line());
        }
    }
}
