package io.github.copse.io.internal.formats;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.format.GraphSink.Structure;
import io.github.copse.io.internal.input.NumpyArray;
import io.github.copse.io.internal.text.Faults;
import java.util.Map;

/** Reports the stored entries of a SciPy matrix, in the order in which they are stored. */
final class NpzReader {
    private final Map<String, NumpyArray> arrays;
    private final GraphSink sink;
    private final NumpyArray data;
    private final long size;

    NpzReader(Map<String, NumpyArray> arrays, GraphSink sink) {
        this.arrays = arrays;
        this.sink = sink;
        data = array("data");
        NumpyArray shape = integers("shape", 2);
        size = shape.whole(0);
        if (size != shape.whole(1) || size < 0) {
            throw new InvalidInputException(
                    "the matrix is " + size + " by " + shape.whole(1) + ", but that of a graph is square");
        }
    }

    void read() {
        sink.structure(Structure.SPARSE_MATRIX);
        sink.describe("weight", "the entries");
        sink.numberedVertices(0, size);
        String layout = array("format").size() == 1 ? array("format").text(0) : "";
        switch (layout) {
            case "csr", "csc" -> readCompressed(layout.equals("csr"));
            case "coo" -> readCoordinates();
            default ->
                throw new InvalidInputException(
                        "the layout " + Faults.quote(layout) + " cannot be read; call tocsr() before save_npz");
        }
    }

    private void readCompressed(boolean byRows) {
        NumpyArray starts = integers("indptr", size + 1);
        NumpyArray indices = integers("indices", data.size());
        for (int major = 0; major < size; major++) {
            long end = starts.whole(major + 1);
            if (starts.whole(major) < 0 || end < starts.whole(major) || end > data.size()) {
                throw damaged("indptr");
            }
            for (int entry = (int) starts.whole(major); entry < end; entry++) {
                long minor = indices.whole(entry);
                add(byRows ? major : minor, byRows ? minor : major, entry);
            }
        }
    }

    private void readCoordinates() {
        NumpyArray rows = integers("row", data.size());
        NumpyArray columns = integers("col", data.size());
        for (int entry = 0; entry < data.size(); entry++) {
            add(rows.whole(entry), columns.whole(entry), entry);
        }
    }

    private void add(long row, long column, int entry) {
        if (Math.min(row, column) < 0 || Math.max(row, column) >= size) {
            throw new InvalidInputException("the entry at (" + row + ", " + column + ") lies outside the matrix");
        }
        sink.add((int) row, (int) column, data.text(entry), Direction.DIRECTED, Faults.NO_LINE);
    }

    private NumpyArray integers(String name, long length) {
        NumpyArray array = array(name);
        if (!array.holdsIntegers() || array.size() != length) {
            throw damaged(name);
        }
        return array;
    }

    private NumpyArray array(String name) {
        NumpyArray array = arrays.get(name);
        if (array == null) {
            throw new InvalidInputException("the file has no array " + Faults.quote(name)
                    + ", so it is cut short, or scipy.sparse.save_npz did not write it");
        }
        return array;
    }

    private static InvalidInputException damaged(String name) {
        return new InvalidInputException("the array " + Faults.quote(name) + " does not fit the matrix");
    }
}
