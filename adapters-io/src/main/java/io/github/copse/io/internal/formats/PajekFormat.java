package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import java.io.IOException;
import java.io.InputStream;

/** Pajek's network and project files. */
public final class PajekFormat extends BuiltInFormat {
    public PajekFormat() {
        super("pajek", "net", "paj", "pajek");
    }

    @Override
    public boolean recognises(String opening) {
        String first = Openings.firstLine(opening, "%`");
        return Openings.startsWithIgnoringCase(first, "*vertices")
                || Openings.startsWithIgnoringCase(first, "*network");
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnused(fields, sink);
        new PajekReader(text, sink).read();
    }
}
