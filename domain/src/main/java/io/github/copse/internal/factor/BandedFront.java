package io.github.copse.internal.factor;

import io.github.copse.spi.Block;

/**
 * The weights among one supernode's slots, above the diagonal. They are cut into <em>bands</em> of rows, each an array
 * that begins at its own diagonal. So a large front takes little more than a triangle, its arrays can be recycled, and
 * threads can work on a band each.
 *
 * <p>The pivots' bands come first. The others start afresh at the first row, and outlive the front as its update.
 */
final class BandedFront {
    /** Tall enough for the kernel to reach its speed on one band, or with one band's terms. */
    static final int BAND = 380;

    private final int pivots;
    private final int size;
    private final int pivotBands;
    private final Block[] bands;

    BandedFront(int pivots, int rows) {
        this.pivots = pivots;
        size = pivots + rows;
        pivotBands = (pivots + BAND - 1) / BAND;
        // The last row has nothing above the diagonal.
        bands = new Block[pivotBands + (rows + BAND - 2) / BAND];
    }

    /** In an update of that many rows, entry {@code (row, j)} is at this index plus {@code j} in band {@code row / BAND}. */
    static int rowStart(int rows, int row) {
        int corner = row / BAND * BAND;
        return (row - corner) * (rows - corner) - corner;
    }

    int pivotBands() {
        return pivotBands;
    }

    int bandCount() {
        return bands.length;
    }

    /** The slot of a band's first row, and of its first column. */
    int corner(int band) {
        return band < pivotBands ? band * BAND : pivots + (band - pivotBands) * BAND;
    }

    /** Gives a band its array, which holds zeros. */
    Block open(int band, ArrayPool pool) {
        int rows = Math.min(BAND, (band < pivotBands ? pivots : size) - corner(band));
        int columns = size - corner(band);
        bands[band] = new Block(pool.takeCleared(rows * columns), 0, rows, columns, columns);
        return bands[band];
    }

    Block band(int band) {
        return bands[band];
    }

    /** Adds the cliques of an eliminated band's pivots to a later band. */
    void addCliques(int eliminated, int later, SharedProducts products) {
        Block source = bands[eliminated];
        Block target = bands[later];
        Block shares = source.part(0, corner(later) - corner(eliminated), source.rows(), target.columns());
        products.addUpper(shares.part(0, 0, shares.rows(), target.rows()), shares, target);
    }

    double[][] update() {
        double[][] update = new double[bands.length - pivotBands][];
        for (int band = 0; band < update.length; band++) {
            update[band] = bands[pivotBands + band].data();
        }
        return update;
    }
}
