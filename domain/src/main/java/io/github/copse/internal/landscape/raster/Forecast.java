package io.github.copse.internal.landscape.raster;

import io.github.copse.internal.landscape.front.BoundedPool;
import io.github.copse.internal.landscape.front.FrontMaker;
import io.github.copse.internal.landscape.raster.RasterTree.Piece;
import io.github.copse.spi.Cancellation;

/**
 * The work and memory of a dissection, counted on its large pieces and bounded on the small ones. A <em>tile</em> is a
 * piece whose fronts are dropped on the way up, and made again when the way down gets there.
 */
final class Forecast {
    /** Up to this size a piece is not looked into, is left to one thread, and may be a tile. */
    static final long SMALL_CELLS = 1 << 14;

    /** Above this size the halves take turns and share their products, since two such stacks would double the peak. */
    static final long FORKING_CELLS = 1 << 20;

    /** The operations that take as long as one cell of a small piece. */
    private static final long WORK_PER_CELL = 30_000;

    /** Retained fronts take so many bytes a cell for each halving, and so many more for the leaves and their edges. */
    private static final int BYTES_PER_HALVING = 34;

    private static final int BYTES_AT_LEAVES = 120;

    /** The share of the heap that retained fronts may take just to make the tiles smaller and so faster. */
    private static final double EASY_SHARE = 0.4;

    private final RasterTree tree;
    private final int threads;
    private final long cells;
    private final Need whole;

    /** The doubles in the panels of the pieces that have up to 2<sup>i</sup> cells, and more than half as many. */
    private final double[] panels = new double[Integer.SIZE];

    private long work;

    /**
     * What one piece needs.
     *
     * @param result the doubles in its border's graph
     * @param alone the most doubles alive at once, on one thread
     * @param peak the same, on all the threads
     * @param path the most slots on a path down from it
     */
    private record Need(double result, double alone, double peak, long path) {}

    Forecast(RasterTree tree, Piece root, int threads) {
        this.tree = tree;
        this.threads = threads;
        cells = root.patch().cells();
        whole = survey(root);
    }

    /** The operations of a large piece's own front, or of the whole of a small piece. */
    static long work(Piece piece) {
        long size = piece.outline().size();
        return piece.patch().cells() <= SMALL_CELLS
                ? WORK_PER_CELL * piece.patch().cells()
                : piece.pivots() * (size * (size - piece.pivots()) + (long) piece.pivots() * piece.pivots() / 3);
    }

    long work() {
        return work;
    }

    long deepestPath() {
        return whole.path;
    }

    double resultBytes() {
        return Double.BYTES * whole.result;
    }

    /** The most that the way up holds at once, if it retains nothing.  */
    double peakBytes() {
        return Double.BYTES * (whole.peak + busyThreads(SMALL_CELLS) * Math.min(whole.alone, BoundedPool.CAPACITY));
    }

    /** The most that both ways hold at once, with tiles of up to so many cells. */
    double peakBytes(long tileCells) {
        double retained = 0;
        for (int order = order(tileCells) + 1; order < panels.length; order++) {
            retained += Double.BYTES * panels[order];
        }
        long largest = cells;
        while (largest > tileCells) {
            largest /= 2;
        }
        double tile = (double) largest * (BYTES_AT_LEAVES + BYTES_PER_HALVING * order(largest));
        // Making a tile again takes a pool, and so does the way down.
        double pools = Math.min(tile, 2.0 * Double.BYTES * BoundedPool.CAPACITY);
        return retained + Math.max(peakBytes(), busyThreads(tileCells) * (tile + pools));
    }

    /** Returns the smallest tiles that fit with ease, or else those that take the least memory. */
    long tileCells(double freeBytes) {
        long best = SMALL_CELLS;
        for (long size = best; size < cells && peakBytes(best) > EASY_SHARE * freeBytes; size *= 2) {
            best = peakBytes(size) < peakBytes(best) ? size : best;
        }
        return best;
    }

    private double busyThreads(long cellsEach) {
        return Math.min(threads, Math.ceil((double) cells / cellsEach));
    }

    private Need survey(Piece piece) {
        Cancellation.check();
        int size = piece.outline().size();
        FrontMaker.requireAddressable(size);
        work += work(piece);
        double border = size - piece.pivots();
        double panel = (double) piece.pivots() * size;
        if (piece.patch().cells() <= SMALL_CELLS) {
            // Holes can empty a piece's own front and leave those below it full.
            long widest = size + Math.min(piece.patch().height(), piece.patch().width()) * 4L;
            return new Need(border * border, 2.0 * widest * widest, 2.0 * widest * widest, 6 * widest);
        }
        panels[order(piece.patch().cells())] += panel;
        Need first = survey(tree.half(piece, 0));
        Need second = survey(tree.half(piece, 1));
        double here = first.result + second.result + panel + border * border;
        double alone = Math.max(here, Math.max(first.alone, first.result + second.alone));
        double below = piece.patch().cells() <= FORKING_CELLS
                ? Math.min(threads * alone, first.peak + second.peak)
                : Math.max(first.peak, first.result + second.peak);
        return new Need(border * border, alone, Math.max(below, here), size + Math.max(first.path, second.path));
    }

    private static int order(long count) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, count) - 1);
    }
}
