package io.github.copse.io;

import static java.util.Objects.requireNonNull;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.io.internal.input.Access;
import io.github.copse.io.internal.input.InputFile;
import io.github.copse.io.internal.raster.RasterFormat;
import io.github.copse.io.internal.raster.RegionReader;
import io.github.copse.io.internal.raster.grid.MapGrid;
import io.github.copse.io.internal.raster.grid.RasterReader;
import io.github.copse.io.internal.records.RecordMap;
import io.github.copse.io.internal.records.VertexNames;
import io.github.copse.io.internal.table.SampleRow;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files that say where current enters a raster or a graph, in time near-linear in their size. What they give
 * is numbered by cell for a raster, and by vertex for a graph.
 *
 * <p>Each method throws {@link InvalidInputException}, with the file and the place in it, for any fault.
 */
public final class SiteFiles {
    private final NamedGraph places;
    private final @Nullable MapGrid grid;
    private final ReadOptions options;
    private final Consumer<String> notes;

    private SiteFiles(NamedGraph places, @Nullable MapGrid grid, ReadOptions options, Consumer<String> notes) {
        this.places = requireNonNull(places, "graph");
        this.grid = grid;
        this.options = requireNonNull(options, "options");
        this.notes = requireNonNull(notes, "notes");
    }

    /** Prepares to read files about a graph. The options give the encoding, and the listener gets any notes. */
    public static SiteFiles of(NamedGraph graph, ReadOptions options, Consumer<String> notes) {
        return new SiteFiles(graph, null, options, notes);
    }

    /** Prepares to read files about a raster, in constant time. */
    public static SiteFiles of(Raster raster, ReadOptions options, Consumer<String> notes) {
        MapGrid grid = raster.grid();
        int cells = grid.rows() * grid.columns();
        NamedGraph everyCell = new NamedGraph(
                Graph.builder(cells, 0).build(),
                VertexAttributes.none(VertexNames.cells(grid.columns(), cells, cell -> cell)),
                RecordMap.identity(0),
                List.of(),
                Provenance.NONE);
        return new SiteFiles(everyCell, grid, options, notes);
    }

    /**
     * Reads regions, lowest id first, from a table of {@code id,vertex}. For a raster the table may instead have {@code
     * id,x,y} in map coordinates, or the file may be a raster of positive ids on the same grid.
     */
    public NamedRegions regions(Path file) {
        RegionReader.Found found = grid == null
                ? RegionReader.read(file, places::vertex, access(file))
                : RegionReader.read(file, grid, access(file));
        return NamedRegions.of(found.regions(), found.ids());
    }

    /** Reads two ids a line, and returns the numbers of their sites. */
    public VertexPairs pairs(Path file, NamedRegions sites) {
        NamedGraph ids = NamedGraph.of(Graph.builder(sites.ids().size(), 0).build(), sites.ids());
        return SideFiles.read(file, options.access(notes), (table, placed) -> {
            refuseExclusions(table);
            SideTable rows = SideTable.ofPairs(table, ids);
            return rows.pairs(field -> site(rows, field));
        });
    }

    /** Circuitscape heads the pairs to leave out with this line, which would otherwise pass for a header. */
    private static void refuseExclusions(Table table) {
        for (SampleRow row : table.sample()) {
            if (row.cell(0).equalsIgnoreCase("mode") && row.cell(1).equalsIgnoreCase("exclude")) {
                throw Faults.at(row.line(), "this lists the pairs to exclude; list those to include instead");
            }
        }
    }

    private static int site(SideTable rows, int field) {
        return rows.find(field)
                .orElseThrow(() -> Faults.at(rows.line(), "no site has the id " + Faults.quote(rows.text(field))));
    }

    /**
     * Reads the current that enters at each vertex or cell, from rows of {@code vertex,value} or from a raster on the
     * same grid. Whatever is not listed, or has no data, gets 0.
     */
    public double[] currents(Path file) {
        Access access = access(file);
        return InputFile.read(
                file,
                access,
                content -> RasterFormat.read(content, new RasterFormat.Either<double[]>() {
                    @Override
                    public double[] ofRaster(RasterReader reader) throws IOException {
                        return cellValues(reader);
                    }

                    @Override
                    public double[] ofText(InputStream text) throws IOException {
                        return SideFiles.of(places, options, notes).values(new Table(text, access::note));
                    }
                }));
    }

    private double[] cellValues(RasterReader reader) throws IOException {
        if (grid == null) {
            throw new InvalidInputException("this is a raster, but the graph is not; give a table of vertex,value");
        }
        grid.requireSame(reader.grid());
        int columns = grid.columns();
        double[] currents = new double[places.graph().vertexCount()];
        reader.read(RasterReader.Window.all(grid), (row, firstColumn, values, count) -> {
            for (int i = 0; i < count; i++) {
                currents[row * columns + firstColumn + i] = Double.isNaN(values[i]) ? 0 : values[i];
            }
        });
        return currents;
    }

    private Access access(Path file) {
        return options.access(note -> notes.accept(Faults.printable(file.toString()) + ": " + note));
    }
}
