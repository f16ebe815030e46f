package io.github.copse.io.internal.raster.grid;

import java.io.IOException;

/** A raster file whose header has been read. Its values can be read once. */
public interface RasterReader {
    MapGrid grid();

    /** Gives the sink every cell of a window, once and in any order, and perhaps some cells beside it. */
    void read(Window window, Sink sink) throws IOException;

    /** Takes values. */
    interface Sink {
        /** Takes part of a row, in an array that will be used again. NaN stands for no data. */
        void take(int row, int firstColumn, double[] values, int count);
    }

    /** The rows {@code top..bottom-1} of the columns {@code left..right-1}. */
    record Window(int top, int left, int bottom, int right) {
        public static Window all(MapGrid grid) {
            return new Window(0, 0, grid.rows(), grid.columns());
        }
    }
}
