package io.github.copse.internal.landscape;

import io.github.copse.error.Remedy;
import io.github.copse.graph.Landscape;
import io.github.copse.graph.Regions;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.landscape.front.Front;
import io.github.copse.internal.landscape.front.FrontMaker;
import io.github.copse.internal.landscape.raster.Cells;
import io.github.copse.internal.landscape.raster.Landmarks;
import io.github.copse.internal.landscape.raster.Patch;
import io.github.copse.internal.landscape.raster.RasterAscent;
import io.github.copse.internal.landscape.sites.MergedRegions;
import io.github.copse.internal.landscape.sites.SitePairs;
import io.github.copse.internal.landscape.sites.Terminals;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The resistances of a raster in steps that different machines can take: each tile is reduced to its border, the
 * reductions of two halves are joined, and that of the whole gives the pairs. No step needs the cells of another tile.
 */
public final class TiledRaster {
    private final Terminals terminals;
    private final Landmarks landmarks;
    private final VertexPairs pairs;
    private final int[] emptySites;

    /**
     * What is left of a patch.
     *
     * @param weights has a row for each vertex, with its weights to the later ones
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Reduction(int[] vertices, double[][] weights) {
        static Reduction of(Front front) {
            int size = front.borderSize();
            double[][] weights = new double[size][];
            for (int i = 0; i < size; i++) {
                int row = i;
                weights[row] = new double[size - row - 1];
                Arrays.setAll(weights[row], later -> front.borderWeight(row, row + 1 + later));
            }
            return new Reduction(
                    IntStream.range(0, size).map(front::borderVertex).toArray(), weights);
        }
    }

    /** The cells are asked only about the members of regions. */
    public TiledRaster(Cells cells, Regions merged, Regions sites, VertexPairs pairs) {
        MergedRegions merges = new MergedRegions(cells, merged);
        this.pairs = pairs;
        terminals = new Terminals(merges, sites, pairs);
        landmarks = new Landmarks(cells, merges, terminals.kept());
        emptySites = merges.withoutVertices(sites);
    }

    public int[] emptySites() {
        return emptySites.clone();
    }

    /** The window has the values of the tile and of the ring around it. */
    public Reduction reduce(Patch tile, Landscape window, Resources resources) {
        double border = 2.0 * (tile.height() + tile.width());
        return Reduction.of(
                new RasterAscent(window, tile, landmarks, resources).reduce(Double.BYTES * border * border / 2));
    }

    /** Takes the reductions of a patch's halves. */
    public Reduction join(Patch patch, List<Reduction> halves, Resources resources) {
        int[] all = halves.stream()
                .flatMapToInt(half -> Arrays.stream(half.vertices))
                .distinct()
                .toArray();
        int[] pivots = Arrays.stream(all)
                .filter(vertex -> landmarks.isEliminatedIn(patch, vertex))
                .toArray();
        IntStream border = Arrays.stream(all).filter(vertex -> !landmarks.isEliminatedIn(patch, vertex));
        int[] vertices = IntStream.concat(Arrays.stream(pivots), border).toArray();
        return Reduction.of(assemble(vertices, pivots.length, halves, 0, resources));
    }

    /** Takes the reduction of the whole raster. */
    public double[] resistances(Reduction whole, Resources resources) {
        SitePairs solved = new SitePairs(terminals, pairs, false);
        solved.solve(assemble(terminals.kept(), 0, List.of(whole), solved.bytes(), resources), resources);
        return solved.resistances();
    }

    private static Front assemble(
            int[] vertices, int pivots, List<Reduction> parts, double moreBytes, Resources resources) {
        FrontMaker.requireAddressable(vertices.length);
        double doubles = 1.5 * vertices.length * vertices.length
                + parts.stream()
                        .mapToDouble(part -> Math.pow(part.vertices.length, 2) / 2)
                        .sum();
        resources.requireMemory(Double.BYTES * doubles + moreBytes, "joining the tiles", Remedy.COARSER_RASTER);
        Map<Integer, Integer> slotOf = new HashMap<>();
        Arrays.stream(vertices).forEach(vertex -> slotOf.put(vertex, slotOf.size()));
        FrontMaker maker = new FrontMaker(resources, null);
        Front front = maker.open(vertices, pivots, 0);
        for (Reduction part : parts) {
            int[] slots = Arrays.stream(part.vertices)
                    .map(vertex -> Objects.requireNonNull(slotOf.get(vertex)))
                    .toArray();
            for (int i = 0; i < slots.length; i++) {
                Cancellation.check();
                for (int j = i + 1; j < slots.length; j++) {
                    front.addWeight(slots[i], slots[j], part.weights[i][j - i - 1]);
                }
            }
        }
        return maker.close(front);
    }
}
