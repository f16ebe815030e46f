/** The file formats and pictures of Copse, and its bridge to JGraphT. */
// It names modules that are built later, and optional libraries that a consumer must require for itself.
@SuppressWarnings({"module", "requires-automatic"})
module io.github.copse.io {
    requires transitive io.github.copse.ports;
    requires java.xml;
    requires com.fasterxml.jackson.core;
    requires ch.randelshofer.fastdoubleparser;
    requires static org.jgrapht.core;
    requires static org.apache.commons.compress;
    requires static org.tukaani.xz;
    requires static org.dhatim.fastexcel.reader;

    exports io.github.copse.io;
    exports io.github.copse.io.jgrapht;
    exports io.github.copse.io.internal.input to
            io.github.copse.cli,
            io.github.copse.spark;
    exports io.github.copse.io.internal.output to
            io.github.copse,
            io.github.copse.cli,
            io.github.copse.spark;
    exports io.github.copse.io.internal.picture to
            io.github.copse.cli;
    exports io.github.copse.io.internal.raster to
            io.github.copse.cli,
            io.github.copse.spark;
    exports io.github.copse.io.internal.raster.grid to
            io.github.copse.cli,
            io.github.copse.spark;
    exports io.github.copse.io.internal.raster.tiff to
            io.github.copse.spark;
    exports io.github.copse.io.internal.text to
            io.github.copse.cli,
            io.github.copse.spark;

    uses io.github.copse.format.GraphFormat;

    provides io.github.copse.format.GraphFormat with
            io.github.copse.io.internal.formats.TableFormat,
            io.github.copse.io.internal.formats.EdgeListFormat,
            io.github.copse.io.internal.formats.MatrixFormat,
            io.github.copse.io.internal.formats.MatrixMarketFormat,
            io.github.copse.io.internal.formats.DimacsFormat,
            io.github.copse.io.internal.formats.PajekFormat,
            io.github.copse.io.internal.formats.GmlFormat,
            io.github.copse.io.internal.formats.GraphMlFormat,
            io.github.copse.io.internal.formats.GexfFormat,
            io.github.copse.io.internal.formats.JsonFormat,
            io.github.copse.io.internal.formats.MetisFormat,
            io.github.copse.io.internal.raster.RasterFormat,
            io.github.copse.io.internal.formats.DotFormat,
            io.github.copse.io.internal.formats.SifFormat,
            io.github.copse.io.internal.formats.AdjacencyListFormat,
            io.github.copse.io.internal.formats.GalFormat,
            io.github.copse.io.internal.formats.GwtFormat,
            io.github.copse.io.internal.formats.NpzFormat;
}
