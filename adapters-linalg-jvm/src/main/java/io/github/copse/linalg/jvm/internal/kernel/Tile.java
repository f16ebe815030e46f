package io.github.copse.linalg.jvm.internal.kernel;

/**
 * The innermost step of a large product: a few rows by a few columns, held in registers. It reads two <em>slivers</em>,
 * which are copies of as many rows of the left factor and columns of the right one, term after term.
 */
interface Tile {
    int ROWS = 5;

    /** The room that a term takes in a left sliver, of which the first {@link #ROWS} numbers are used. */
    int LEFT_STEP = 8;

    /** The number of columns, which is even, and is also the room that a term takes in a right sliver. */
    int columns();

    /** Adds a sum of {@code terms} outer products to the tile of {@code c} that begins at {@code at}. */
    void add(int terms, double[] left, double[] right, double[] c, int at, int stride);
}
