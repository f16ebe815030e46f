package io.github.copse.io;

import static java.util.Objects.requireNonNull;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.Landscape;
import io.github.copse.io.internal.input.FileNames;
import io.github.copse.io.internal.output.OutputFile;
import io.github.copse.io.internal.raster.AsciiGridWriter;
import io.github.copse.io.internal.raster.CellRules;
import io.github.copse.io.internal.raster.ProjectionFile;
import io.github.copse.io.internal.raster.grid.MapGrid;
import io.github.copse.io.internal.raster.grid.RasterReader;
import io.github.copse.io.internal.raster.picture.MapPicture;
import io.github.copse.io.internal.raster.tiff.TiffWriter;
import io.github.copse.io.internal.records.RecordMap;
import io.github.copse.io.internal.records.VertexNames;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A landscape with what ties it to a file: where it lies on the map, and in which projection. Immutable.
 *
 * <pre>{@code
 * Raster habitat = Raster.read(Path.of("habitat.tif"), ReadOptions.defaults());
 * NamedRegions sites = SiteFiles.of(habitat, ReadOptions.defaults(), note -> {}).regions(Path.of("sites.csv"));
 * double[] map = copse.circuit(habitat.landscape()).currents(sites.regions(), sites.regions().allPairs(), SUM);
 * habitat.write(map, sites, Path.of("currents.tif"));
 * }</pre>
 */
public final class Raster {
    private static final int BYTES_PER_EDGE = 16;

    private final Landscape landscape;
    private final MapGrid grid;
    private final CellRules rules;
    private final List<String> notes;

    /** The kinds of file that a map can be written to. */
    public enum Format {
        /** An ESRI ASCII grid. */
        ASC,
        /** A GeoTIFF of doubles. */
        TIF,
        /** A picture of currents to look at, with a legend and the sites. */
        PNG;

        /** Returns the one that a file's extension names, if any. */
        public static Optional<Format> of(Path file) {
            return switch (FileNames.extension(file.toString())) {
                case "asc" -> Optional.of(ASC);
                case "tif", "tiff" -> Optional.of(TIF);
                case "png" -> Optional.of(PNG);
                default -> Optional.empty();
            };
        }
    }

    private Raster(Landscape landscape, MapGrid grid, CellRules rules, List<String> notes) {
        this.landscape = landscape;
        this.grid = grid;
        this.rules = rules;
        this.notes = List.copyOf(notes);
    }

    /**
     * Reads an ESRI ASCII grid or a single-band GeoTIFF, packed or not, in linear time. Its cells are resistances
     * unless the options say otherwise.
     *
     * @throws InvalidInputException if it cannot be read or breaks a rule; the message gives the file and the place
     * @throws LimitExceededException if the heap cannot hold its cells
     */
    public static Raster read(Path file, ReadOptions options) {
        return GraphOrRaster.read(file, options.withFormat("raster")).raster().orElseThrow();
    }

    static Raster of(RasterReader reader, ReadOptions options, List<String> earlierNotes) throws IOException {
        CellRules rules = options.cellRules();
        Landscape landscape = rules.read(reader, RasterReader.Window.all(reader.grid()));
        if (landscape.vertexCount() == 0) {
            throw new InvalidInputException("no cell of the raster conducts");
        }
        List<String> notes = new ArrayList<>(earlierNotes);
        rules.noteMeaning(options.access(notes::add)::note);
        return new Raster(landscape, reader.grid(), rules, notes);
    }

    /** Returns the cells, as conductances. */
    public Landscape landscape() {
        return landscape;
    }

    /** Returns a cell's name: {@code ROW:COLUMN}, from 1 at the top left. */
    public String name(int cell) {
        Objects.checkIndex(cell, grid.rows() * grid.columns());
        return MapGrid.name(cell / grid.columns(), cell % grid.columns());
    }

    /** Returns a line for each choice that changes the results, to be shown to the user. */
    public List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        grid.noteShape(all::add);
        return List.copyOf(all);
    }

    /** Makes the graph of {@link Landscape#toGraph}, with the cells' names, in linear time. */
    public NamedGraph graph() {
        int[] cells = landscape.vertexCells();
        boolean eight = landscape.neighbours() == Landscape.Neighbours.EIGHT;
        Limits.requireHeap((eight ? 4L : 2L) * BYTES_PER_EDGE * cells.length, "the raster's list of edges");
        Graph graph = landscape.toGraph();
        if (rules.meaning() == CellRules.Meaning.PRESENCE) {
            double[] ones = new double[graph.edgeCount()];
            Arrays.fill(ones, 1);
            graph = graph.withWeights(ones);
        }
        Map<String, String> description = new LinkedHashMap<>();
        description.put("format", "raster");
        description.put("grid", grid.describe());
        description.put("cells", rules.meaning().name().toLowerCase(Locale.ROOT));
        description.put("neighbours", eight ? "8" : "4");
        description.put("average", landscape.average().name().toLowerCase(Locale.ROOT));
        return new NamedGraph(
                graph,
                VertexAttributes.none(VertexNames.cells(grid.columns(), cells.length, vertex -> cells[vertex])),
                RecordMap.identity(graph.edgeCount()),
                List.of(),
                new Provenance(
                        notes(),
                        Collections.unmodifiableMap(description),
                        0,
                        null,
                        false,
                        ListedVertices.IN_OWN_ORDER));
    }

    /**
     * Replaces a file atomically by a map on this raster's grid, in the format that its name says. An ASCII grid gets a
     * {@code .prj} beside it if the raster had one.
     *
     * @param values one for each cell, with NaN for no data
     * @param sites are marked in a picture
     * @throws InvalidInputException if the name ends in none of {@code .asc}, {@code .tif} and {@code .png}
     */
    public void write(double[] values, NamedRegions sites, Path file) throws IOException {
        Format format = Format.of(file)
                .orElseThrow(() -> new InvalidInputException(
                        Faults.printable(file.toString()) + ": a map's name must end in .asc, .tif or .png"));
        try (OutputFile output = OutputFile.open(file)) {
            write(values, sites, format, output.stream());
            output.commit();
        }
        writeProjectionBeside(file, note -> {});
    }

    /** Like {@link #write(double[], NamedRegions, Path)}, to a stream, which is flushed and stays open. */
    public void write(double[] values, NamedRegions sites, Format format, OutputStream out) throws IOException {
        requireNonNull(sites, "sites");
        requireNonNull(out, "out");
        if (values.length != grid.rows() * grid.columns()) {
            throw new InvalidInputException("got " + values.length + " values for " + grid.describe());
        }
        switch (format) {
            case ASC -> AsciiGridWriter.write(grid, values, out);
            case TIF -> TiffWriter.write(grid, values, out);
            case PNG -> MapPicture.write(grid, values, sites.regions(), sites.ids(), out);
        }
    }

    /**
     * Lets a program fail before long work.
     *
     * @throws InvalidInputException if the format cannot hold this grid, as an ASCII grid cannot hold a turned one
     */
    public void requireWritableAs(Format format) {
        if (requireNonNull(format, "format") == Format.ASC) {
            AsciiGridWriter.requireUpright(grid);
        }
    }

    /** Writes the {@code .prj} of an ASCII grid that was written by stream, or notes why the projection is lost. */
    public void writeProjectionBeside(Path file, Consumer<String> listener) throws IOException {
        requireNonNull(listener, "listener");
        if (Format.of(file).equals(Optional.of(Format.ASC))) {
            ProjectionFile.write(grid.system(), file, listener);
        }
    }

    /** Takes the projection from the {@code .prj} beside a file that was read by stream, unless it has one already. */
    Raster withProjectionBeside(Path file) {
        return grid.system().isKnown()
                ? this
                : new Raster(landscape, grid.withSystem(ProjectionFile.read(file, grid.system())), rules, notes);
    }

    MapGrid grid() {
        return grid;
    }
}
