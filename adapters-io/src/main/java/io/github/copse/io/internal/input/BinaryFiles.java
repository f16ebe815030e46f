package io.github.copse.io.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.copse.error.InvalidInputException;

/** Names the binary formats that cannot be read, and says how to convert each. */
final class BinaryFiles {
    private static final String UNPACK = "; unpack it first";
    private static final String SAVE_EDGES = "; write its table of edges as CSV";
    private static final String PICKLE = "a Python pickle; load it in Python, and call networkx.write_graphml";
    private static final String R_DATA = "R data; load it in R, and call write.csv or igraph::write_graph";

    /** Each row has what the file is, then the bytes that it may start with. */
    private static final String[][] KNOWN = {
        {"an Excel 97 workbook, or one with a password; save the sheet as CSV, or as plain xlsx", "\320\317\021\340"},
        {"packed with zstd" + UNPACK, "(\265/\375"},
        {"packed with lz4" + UNPACK, "\004\"M\030"},
        {"packed with compress" + UNPACK, "\037\235"},
        {"a 7z archive" + UNPACK, "7z\274\257"},
        {"a RAR archive" + UNPACK, "Rar!\032"},
        {"Parquet; convert it, as with pandas.read_parquet(file).to_csv('edges.csv')", "PAR1\025"},
        {"Arrow or Feather; convert it, as with pandas.read_feather(file).to_csv('edges.csv')", "ARROW1\0"},
        {"in graph-tool's binary format; convert it with load_graph(file).save('graph.graphml')", "\342\233\276 gt"},
        {"MATLAB data; load its matrix with scipy.io.loadmat, and call scipy.io.mmwrite", "MATLAB 5.0", "MATLAB 7.3"},
        {"HDF5 or NetCDF" + SAVE_EDGES, "\211HDF\r\n", "CDF\001", "CDF\002"},
        {"an SQLite database or a GeoPackage" + SAVE_EDGES, "SQLite format 3\0"},
        {"a shapefile, which holds shapes and no graph; write their neighbours as GAL, as GeoDa does", "\0\0'\n"},
        {PICKLE, "\200\002", "\200\003", "\200\004", "\200\005"},
        {R_DATA, "X\n\0\0\0", "RDX2\nX", "RDX3\nX"},
        {"a NumPy archive of a sparse matrix, where text was expected", "PK\003\004"},
        {"a TIFF image, where text was expected", "II*\0", "MM\0*", "II+\0", "MM\0+"},
        {"a picture or a PDF document, not data", "\211PNG", "\377\330\377", "%PDF-"}
    };

    private BinaryFiles() {}

    static void refuseKnown(byte[] opening) {
        String start = new String(opening, ISO_8859_1);
        for (String[] kind : KNOWN) {
            for (int mark = 1; mark < kind.length; mark++) {
                if (start.startsWith(kind[mark])) {
                    throw new InvalidInputException("the file is " + kind[0]);
                }
            }
        }
    }
}
