package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.input.NumpyArray;
import java.io.IOException;
import java.io.InputStream;

/** A sparse matrix as {@code scipy.sparse.save_npz} writes it. Its vertices are numbered from 0. */
public final class NpzFormat extends BuiltInFormat {
    public NpzFormat() {
        super("npz");
    }

    @Override
    public boolean recognisesBytes(byte[] opening) {
        return NumpyArray.startsSparseMatrix(opening);
    }

    @Override
    public void read(InputStream bytes, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnused(fields, sink);
        new NpzReader(NumpyArray.readAll(bytes), sink).read();
    }
}
