package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import java.io.IOException;
import java.io.InputStream;

/** GraphML. Nested graphs are flattened, and hyperedges refused. */
public final class GraphMlFormat extends BuiltInFormat {
    public GraphMlFormat() {
        super("graphml", "graphml", "xml");
    }

    @Override
    public boolean recognises(String opening) {
        return Openings.isXml(opening, "graphml");
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnusedEnds(fields, sink);
        new GraphMlReader(new XmlElements(text), fields, sink).read();
    }
}
