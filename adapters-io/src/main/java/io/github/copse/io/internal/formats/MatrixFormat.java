package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.table.Heading;
import io.github.copse.io.internal.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Delimited text that is a dense matrix, whatever it looks like. */
public final class MatrixFormat extends BuiltInFormat {
    public MatrixFormat() {
        super("matrix");
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnused(fields, sink);
        Table table = new Table(text, fields.separator(), sink::note);
        MatrixShape labelled = MatrixShape.labelled(table, fields.header(), sink);
        Heading heading = Heading.of(table, List.of(), fields.header());
        new MatrixReader(table, labelled != null ? labelled : MatrixShape.of(table, heading, fields.header()), sink)
                .read();
    }
}
