package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Lines;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.Set;

/** Cytoscape's simple interaction format: a vertex, a relation and its partners, or a vertex alone. */
public final class SifFormat extends BuiltInFormat {
    public SifFormat() {
        super("sif", "sif");
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnused(fields, sink);
        sink.describe("weight", "none");
        Lines lines = new Lines(text);
        Row row = new Row(fields.separator() != null ? fields.separator() : hasTab(lines) ? '\t' : Row.BLANKS);
        DeclaredVertices vertices = new DeclaredVertices(sink);
        Set<String> relations = new LinkedHashSet<>();
        while (lines.advance()) {
            if (Openings.isRemark(lines)) {
                continue;
            }
            row.split(lines);
            if (row.size() == 2 || (row.size() > 0 && row.get(0).length() == 0)) {
                throw Faults.at(
                        row.line(),
                        "expected a vertex, a relation and its partners, but found " + Faults.quote(lines.text()));
            }
            if (row.size() > 0) {
                vertices.declare(row.text(0));
            }
            for (int partner = 2; partner < row.size(); partner++) {
                relations.add(row.text(1));
                sink.add(row.get(0), vertices.declare(row.text(partner)), null, Direction.UNSTATED, row.line());
            }
        }
        if (relations.size() > 1) {
            sink.note("the file holds the relations " + Faults.quoteAll(relations) + ", and all were read as edges");
        }
    }

    /** If any line has a tab, then only tabs separate, and names may hold spaces. */
    private static boolean hasTab(Lines lines) throws IOException {
        lines.mark();
        boolean found = false;
        while (!found && lines.advance()) {
            found = lines.text().strip().indexOf('\t') >= 0;
        }
        lines.rewind();
        return found;
    }
}
