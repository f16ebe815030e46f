package io.github.copse.internal.landscape.raster;

import io.github.copse.error.Remedy;
import io.github.copse.graph.Landscape;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.landscape.front.Ascent;
import io.github.copse.internal.landscape.front.Drive;
import io.github.copse.internal.landscape.front.Front;
import io.github.copse.internal.landscape.front.FrontMaker;
import io.github.copse.internal.landscape.raster.RasterTree.Piece;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.Progress;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates a patch of a raster along its {@link RasterTree}. A k × k raster takes about 20·k³ operations, and memory for
 * a few of the largest fronts, which is linear in the cells.
 */
public final class RasterAscent implements Ascent {
    private static final long NO_TILES = 0;

    private final RasterTree tree;
    private final Piece root;
    private final Forecast forecast;
    private final Resources resources;
    private final double cellBytes;

    /** The window has the values of the patch and of its ring, whose cells stay in the result's border. */
    public RasterAscent(Landscape window, Patch patch, Landmarks landmarks, Resources resources) {
        Cells cells = landmarks.cells();
        this.resources = resources;
        tree = new RasterTree(window, patch.withRing(cells.rows(), cells.columns()), landmarks);
        root = tree.root(patch);
        forecast = new Forecast(tree, root, resources.workers().threads());
        cellBytes = (double) Double.BYTES * window.rows() * window.columns();
    }

    /** Turns values by the ids that fronts know into values in the order of {@link Landscape#forEachEdge}. */
    public static double[] inEdgeOrder(Landscape landscape, double[] byId) {
        DoubleStream.Builder values = DoubleStream.builder();
        landscape.forEachEdge(
                (source, target, weight) -> values.add(byId[RasterTree.edgeId(source, target, landscape.columns())]));
        return values.build().toArray();
    }

    @Override
    public Front reduce(double moreBytes) {
        require(Math.max(forecast.peakBytes(), forecast.resultBytes() + moreBytes), moreBytes, "eliminating");
        return climb(new FrontMaker(resources, null), NO_TILES);
    }

    @Override
    public Front retain(@Nullable Drive drive, double moreBytes) {
        long tileCells = forecast.tileCells((double) resources.memoryBytes() - cellBytes - moreBytes);
        require(forecast.peakBytes(tileCells) + moreBytes, moreBytes, "mapping the currents of");
        return climb(new FrontMaker(resources, drive).retaining(true), tileCells);
    }

    @Override
    public long deepestPath() {
        return forecast.deepestPath();
    }

    private void require(double bytes, double moreBytes, String work) {
        boolean sitesMatter = forecast.resultBytes() > bytes / 10 && moreBytes > 0;
        resources.requireMemory(
                cellBytes + bytes, work + " this raster", sitesMatter ? Remedy.FEWER_SITES : Remedy.COARSER_RASTER);
    }

    private Front climb(FrontMaker maker, long tileCells) {
        resources.kernel().expect(forecast.work() / 2.0);
        try (Progress.Task task = resources.progress().start("eliminating", forecast.work())) {
            return new Climber(tileCells, task).reduce(root, Long.MAX_VALUE, maker);
        }
    }

    private final class Climber {
        private final long tileCells;
        private final Progress.Task task;

        Climber(long tileCells, Progress.Task task) {
            this.tileCells = tileCells;
            this.task = task;
        }

        Front reduce(Piece piece, long parentCells, FrontMaker maker) {
            long cells = piece.patch().cells();
            Front front = cells <= tileCells && parentCells > tileCells ? tile(piece, maker) : assemble(piece, maker);
            if (parentCells > Forecast.SMALL_CELLS) {
                task.advance(Forecast.work(piece));
            }
            return front;
        }

        private Front tile(Piece piece, FrontMaker maker) {
            Front front = assemble(piece, maker.retaining(false));
            front.countAs(piece.patch().cells());
            FrontMaker withEmptyPool = maker.forAnotherThread();
            front.remakeBy(() -> {
                FrontMaker own = withEmptyPool.forAnotherThread();
                Front again = new Climber(NO_TILES, steps -> {}).assemble(piece, own);
                own.release(again);
                return again;
            });
            return front;
        }

        private Front assemble(Piece piece, FrontMaker maker) {
            if (piece.isLeaf()) {
                Front leaf = maker.open(piece.outline().vertices(), piece.pivots(), piece.maxEdges());
                tree.addEdges(piece, leaf);
                return maker.close(leaf);
            }
            Cancellation.check();
            long cells = piece.patch().cells();
            Piece[] halves = {tree.half(piece, 0), tree.half(piece, 1)};
            Front[] children = new Front[2];
            if (cells > Forecast.SMALL_CELLS
                    && cells <= Forecast.FORKING_CELLS
                    && resources.workers().threads() > 1) {
                Thread owner = Thread.currentThread();
                resources.workers().forEach(2, index -> {
                    FrontMaker own = Thread.currentThread().equals(owner) ? maker : maker.forAnotherThread();
                    children[index] = reduce(halves[index], cells, own);
                });
            } else {
                children[0] = reduce(halves[0], cells, maker);
                children[1] = reduce(halves[1], cells, maker);
            }
            Front front = maker.open(piece.outline().vertices(), piece.pivots(), 0);
            maker.absorb(front, children[0], halves[0].slotsInParent());
            maker.absorb(front, children[1], halves[1].slotsInParent());
            if (cells > Forecast.SMALL_CELLS) {
                front.allowForks();
            }
            return maker.close(front);
        }
    }
}
