package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import java.io.IOException;
import java.io.InputStream;

/** Gephi's GEXF, from version 1.1 to 1.3. */
public final class GexfFormat extends BuiltInFormat {
    public GexfFormat() {
        super("gexf", "gexf");
    }

    @Override
    public boolean recognises(String opening) {
        return Openings.isXml(opening, "gexf");
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnusedEnds(fields, sink);
        new GexfReader(new XmlElements(text), fields, sink).read();
    }
}
