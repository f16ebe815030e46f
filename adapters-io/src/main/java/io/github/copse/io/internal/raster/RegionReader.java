package io.github.copse.io.internal.raster;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Regions;
import io.github.copse.io.internal.input.Access;
import io.github.copse.io.internal.input.InputFile;
import io.github.copse.io.internal.output.TextOutput;
import io.github.copse.io.internal.raster.grid.MapGrid;
import io.github.copse.io.internal.raster.grid.RasterReader;
import io.github.copse.io.internal.records.VertexNames;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads regions from a raster of ids or from a table, in memory for their own members alone. */
public final class RegionReader implements RasterFormat.Either<RegionReader.Found> {
    /** Ids that are numbers come first, in their order, since text compares as NaN. */
    private static final Comparator<String> BY_ID =
            Comparator.<String>comparingDouble(Numbers::parse).thenComparing(Comparator.naturalOrder());

    private final @Nullable MapGrid grid;
    private final Function<String, OptionalInt> vertices;
    private final Access access;
    private final Map<String, IntStream.Builder> members = new HashMap<>();

    private RegionReader(@Nullable MapGrid grid, Function<String, OptionalInt> vertices, Access access) {
        this.grid = grid;
        this.vertices = vertices;
        this.access = access;
    }

    /** Regions and their ids, lowest id first. */
    public record Found(Regions regions, List<String> ids) {}

    /** Reads regions of cells. */
    public static Found read(Path file, MapGrid grid, Access access) {
        VertexNames cells = VertexNames.cells(grid.columns(), grid.rows() * grid.columns(), cell -> cell);
        return new RegionReader(
                        grid,
                        name -> IntStream.of(cells.find(name))
                                .filter(cell -> cell >= 0)
                                .findAny(),
                        access)
                .read(file);
    }

    /** Reads regions of a graph's vertices, which the function finds by name. */
    public static Found read(Path file, Function<String, OptionalInt> vertices, Access access) {
        return new RegionReader(null, vertices, access).read(file);
    }

    @Override
    public Found ofRaster(RasterReader reader) throws IOException {
        if (grid == null) {
            throw new InvalidInputException("this is a raster, but the graph is not; give a table of id,vertex");
        }
        grid.requireSame(reader.grid());
        int columns = grid.columns();
        reader.read(RasterReader.Window.all(grid), (row, firstColumn, values, count) -> {
            for (int i = 0; i < count; i++) {
                double id = values[i];
                if (id > 0) {
                    if (id != Math.rint(id) || id > 0x1p53) {
                        throw new InvalidInputException("the cell " + MapGrid.name(row, firstColumn + i) + " holds "
                                + TextOutput.format(id) + ", but a region's id must be a whole number");
                    }
                    add(Long.toString((long) id), row * columns + firstColumn + i);
                }
            }
        });
        return byId();
    }

    @Override
    public Found ofText(InputStream text) throws IOException {
        new RegionTable(new Table(text, access::note), grid, vertices, access::note).read(this::add);
        return byId();
    }

    private void add(String id, int member) {
        members.computeIfAbsent(id, unseen -> IntStream.builder()).add(member);
    }

    private Found read(Path file) {
        return InputFile.read(file, access, content -> RasterFormat.read(content, this));
    }

    private Found byId() {
        Map<String, int[]> sorted = new TreeMap<>(BY_ID);
        members.forEach((id, listed) -> sorted.put(id, listed.build().toArray()));
        return new Found(Regions.of(sorted.values().toArray(int[][]::new)), List.copyOf(sorted.keySet()));
    }
}
