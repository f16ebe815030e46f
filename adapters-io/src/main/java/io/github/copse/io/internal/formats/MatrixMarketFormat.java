package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import java.io.IOException;
import java.io.InputStream;

/** NIST's Matrix Market exchange format, in coordinate and array form. */
public final class MatrixMarketFormat extends BuiltInFormat {
    public MatrixMarketFormat() {
        super("mtx", "mtx", "mm");
    }

    @Override
    public boolean recognises(String opening) {
        return isBanner(Openings.firstLine(opening, "`"));
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnused(fields, sink);
        new MatrixMarketReader(text, fields.unweighted(), sink).read();
    }

    /** Allows any case, any number of percent signs, and spaces. */
    static boolean isBanner(String line) {
        return line.startsWith("%")
                && Openings.startsWithIgnoringCase(line.replace("%", "").replace(" ", ""), "matrixmarket");
    }
}
