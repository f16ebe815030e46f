package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.table.Heading;
import io.github.copse.io.internal.table.Table;
import java.io.IOException;
import java.io.InputStream;

/** Delimited text in which every row that can be an edge is one. */
public final class EdgeListFormat extends BuiltInFormat {
    public EdgeListFormat() {
        super("edgelist");
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Table table = new Table(text, fields.separator(), sink::note);
        new EdgeListReader(table, Heading.of(table, Fields.asked(fields), fields.header()), fields, sink).read(false);
    }
}
