package io.github.copse.linalg.jvm.internal.kernel;

import io.github.copse.spi.Block;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.function.LongFunction;

/**
 * Forms a product tile by tile, from copies of its factors in the order that the tiles read them (Goto and van de
 * Geijn, <i>Anatomy of high-performance matrix multiplication</i>, 2008). A <em>strip</em> of the right factor's columns
 * is copied once, and meets one <em>band</em> of the left factor's rows after another. An instance is one thread's
 * scratch.
 */
final class PackedProducts {
    private static final int BAND_ROWS = 24 * Tile.ROWS;
    private static final int STRIP_COLUMNS = 2048;

    /**
     * A left sliver sweeps this many columns before the next one has its turn. The product is then met along its rows,
     * which the processor fetches ahead, and the sweep's right slivers fit the second-level cache.
     */
    private static final int SWEEP_COLUMNS = 128;

    private static final int WIDEST_TILE = 64;

    /** Takes the tiles of a band that is lower or narrower than a tile. */
    private final double[] border = new double[Tile.ROWS * WIDEST_TILE];

    private final Slivers left = new Slivers();
    private final Slivers right = new Slivers();

    /** Asks for a tile before each run of terms, and says how many multiply-adds it will serve. */
    void add(Product product, LongFunction<Tile> tiles) {
        Block b = product.b();
        Block c = product.c();
        for (int column = 0; column < c.columns(); column += STRIP_COLUMNS) {
            int width = Math.min(STRIP_COLUMNS, c.columns() - column);
            int rows = product.upper() ? Math.min(c.rows(), column + width) : c.rows();
            for (int term = 0; term < product.depth(); term += Product.RUN) {
                int terms = Math.min(Product.RUN, product.depth() - term);
                Tile tile = tiles.apply((long) rows * width * terms);
                right.packRight(b.data(), b.index(term, column), b.stride(), terms, width, tile.columns());
                for (int row = 0; row < rows; row += BAND_ROWS) {
                    Cancellation.check();
                    int height = Math.min(BAND_ROWS, rows - row);
                    int from = product.leftIndex(row, term);
                    left.packLeft(product.a().data(), from, product.rowStep(), product.termStep(), terms, height);
                    addBand(c.part(row, column, height, width), product.upper() ? row - column : -height, terms, tile);
                }
            }
        }
    }

    /** Row {@code i} of the band is wanted from column {@code i + diagonal} on. */
    private void addBand(Block band, int diagonal, int terms, Tile tile) {
        int tileColumns = tile.columns();
        // A right sliver that is wider than a left one is the costlier to fetch, so it stays and the left ones pass.
        int sweep = tileColumns > Tile.LEFT_STEP ? tileColumns : SWEEP_COLUMNS;
        for (int column = 0; column < band.columns(); column += sweep) {
            int end = Math.min(band.columns(), column + sweep);
            for (int row = 0; row < band.rows() && row + diagonal < end; row += Tile.ROWS) {
                addTiles(band, row, Math.max(column, row + diagonal) / tileColumns, end, terms, tile);
            }
        }
    }

    /** A last tile is moved back to end at the band's border, as {@link Slivers} expects. */
    private void addTiles(Block band, int row, int firstSliver, int end, int terms, Tile tile) {
        int tileColumns = tile.columns();
        int top = Math.min(row, band.rows() - Tile.ROWS);
        int lastColumn = band.columns() - tileColumns;
        double[] factors = left.get(row / Tile.ROWS);
        for (int sliver = firstSliver, column = sliver * tileColumns; column < end; sliver++, column += tileColumns) {
            if (top >= 0 && lastColumn >= 0) {
                int at = band.index(top, Math.min(column, lastColumn));
                tile.add(terms, factors, right.get(sliver), band.data(), at, band.stride());
            } else {
                Arrays.fill(border, 0, Tile.ROWS * tileColumns, 0);
                tile.add(terms, factors, right.get(sliver), border, 0, tileColumns);
                addBorder(band, top, Math.min(column, lastColumn), tileColumns);
            }
        }
    }

    /** Adds the part of a tile that lies within the band. Its corner is above the band or to the left of it. */
    private void addBorder(Block band, int top, int leftmost, int tileColumns) {
        double[] target = band.data();
        for (int row = Math.max(0, -top); row < Tile.ROWS; row++) {
            for (int column = Math.max(0, -leftmost); column < tileColumns; column++) {
                target[band.index(top + row, leftmost + column)] += border[row * tileColumns + column];
            }
        }
    }
}
