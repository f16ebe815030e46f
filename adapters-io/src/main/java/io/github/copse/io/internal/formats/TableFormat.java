package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.table.Heading;
import io.github.copse.io.internal.table.Table;
import java.io.IOException;
import java.io.InputStream;

/** Delimited text, which is an edge list or a dense matrix according to its shape. */
public final class TableFormat extends BuiltInFormat {
    public TableFormat() {
        super("table", "csv", "tsv", "txt", "edges");
    }

    /** Copse writes this header under any extension that it does not know, which a later release may come to know. */
    @Override
    public boolean recognises(String opening) {
        return opening.startsWith("source,target,weight\n");
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Table table = new Table(text, fields.separator(), sink::note);
        Heading heading = Heading.of(table, Fields.asked(fields), fields.header());
        boolean open = Fields.asked(fields).isEmpty();
        if (open && EdgeIndexReader.read(table, heading, sink)) {
            return;
        }
        MatrixShape shape = open ? MatrixShape.guess(table, heading, fields.header(), sink) : null;
        if (shape != null) {
            new MatrixReader(table, shape, sink).read();
        } else {
            new EdgeListReader(table, heading, fields, sink).read(true);
        }
    }
}
