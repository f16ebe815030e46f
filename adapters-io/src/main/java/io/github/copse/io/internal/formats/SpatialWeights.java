package io.github.copse.io.internal.formats;

import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Lines;
import io.github.copse.io.internal.text.Numbers;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The rows of a GAL or GWT file. Its header is the number of regions, alone or as in {@code 0 49 columbus POLYID}. */
final class SpatialWeights {
    private final Lines lines;
    private final Row row = new Row(Row.BLANKS);
    private final long regions;

    SpatialWeights(InputStream text) throws IOException {
        lines = new Lines(text);
        List<String> header = advance() ? row.texts() : List.of();
        regions = header.size() > 1 && header.get(0).equals("0") ? Numbers.whole(header.get(1)) : regions(header);
        if (regions < 0) {
            throw Faults.at(row.line(), "expected the number of regions, but found " + Faults.quoteAll(header));
        }
    }

    /** Returns the number that a header declares, or -1 unless the words can be nothing else. */
    static long regions(List<String> header) {
        if (header.size() > 3 && header.get(0).equals("0") && !Numbers.isNumber(header.get(header.size() - 1))) {
            return Numbers.whole(header.get(1));
        }
        return header.size() == 1 ? Numbers.whole(header.get(0)) : -1;
    }

    long regions() {
        return regions;
    }

    Row row() {
        return row;
    }

    /** Moves to the next row that is not empty, and tells whether there is one. */
    boolean advance() throws IOException {
        while (lines.advance()) {
            if (!Openings.isRemark(lines)) {
                row.split(lines);
                return true;
            }
        }
        return false;
    }
}
