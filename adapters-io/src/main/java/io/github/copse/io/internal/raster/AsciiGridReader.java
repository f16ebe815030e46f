package io.github.copse.io.internal.raster;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.raster.grid.CoordinateSystem;
import io.github.copse.io.internal.raster.grid.MapGrid;
import io.github.copse.io.internal.raster.grid.NoData;
import io.github.copse.io.internal.raster.grid.RasterReader;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads an ESRI ASCII grid: a header of keywords with their values, and then the cells, row by row from the top. */
final class AsciiGridReader implements RasterReader {
    private static final Set<String> KEYWORDS = Set.of(
            "ncols",
            "nrows",
            "xllcorner",
            "yllcorner",
            "xllcenter",
            "yllcenter",
            "cellsize",
            "dx",
            "dy",
            "nodata_value");

    private final GridTokens tokens;
    private final Map<String, Double> header = new HashMap<>();
    private final MapGrid grid;
    private final NoData noData;

    AsciiGridReader(InputStream text) throws IOException {
        tokens = new GridTokens(text);
        while (tokens.advance() && KEYWORDS.contains(tokens.lowerCase())) {
            String keyword = tokens.lowerCase();
            long line = tokens.line();
            if (!tokens.advance() || tokens.line() != line) {
                throw Faults.at(line, keyword + " has no value");
            }
            if (header.put(keyword, tokens.number()) != null) {
                throw Faults.at(line, keyword + " is given twice");
            }
        }
        long rows = count("nrows");
        long columns = count("ncols");
        double width = cellSize("dx");
        double height = cellSize("dy");
        MapGrid.Placement placement =
                new MapGrid.Placement(corner("x", width), width, 0, corner("y", height) + rows * height, 0, -height);
        grid = MapGrid.of(rows, columns, placement, CoordinateSystem.UNKNOWN);
        noData = new NoData(header.getOrDefault("nodata_value", (double) NoData.USUAL));
    }

    /** A table whose columns are called ncols and nrows has no number after the first word. */
    static boolean recognises(String opening) {
        String[] words = opening.stripLeading().toLowerCase(Locale.ROOT).split("\\s+", 4);
        return words.length > 2 && KEYWORDS.contains(words[0]) && KEYWORDS.contains(words[2]);
    }

    @Override
    public MapGrid grid() {
        return grid;
    }

    /**
     * The format lets lines break anywhere. But if the first line is a row, every line must be, and a first line that
     * is as long as a column is taken to show that the header has its sizes the wrong way round.
     */
    @Override
    public void read(Window window, Sink sink) throws IOException {
        int columns = grid.columns();
        double[] values = new double[window.right() - window.left()];
        long line = tokens.line();
        long firstLineLength = 0;
        long onLine = 0;
        for (int row = 0; row < window.bottom(); row++) {
            for (int column = 0; column < columns; column++) {
                if (tokens.length() == 0) {
                    throw Faults.miscount((long) grid.rows() * columns, (long) row * columns + column, "cells");
                }
                if (row >= window.top() && column >= window.left() && column < window.right()) {
                    values[column - window.left()] = noData.filter(tokens.number());
                }
                onLine++;
                if (tokens.advance() && tokens.line() != line) {
                    firstLineLength = firstLineLength == 0 ? onLine : firstLineLength;
                    checkLine(line, onLine, firstLineLength);
                    line = tokens.line();
                    onLine = 0;
                }
            }
            if (row >= window.top()) {
                sink.take(row, window.left(), values, values.length);
            }
        }
        if (window.bottom() == grid.rows()) {
            requireEnd();
        }
    }

    private void checkLine(long line, long length, long firstLength) {
        if (length != grid.columns() && (firstLength == grid.columns() || firstLength == grid.rows())) {
            throw Faults.at(line, "found " + Faults.count(length, "value") + ", but ncols is " + grid.columns());
        }
    }

    private void requireEnd() throws IOException {
        long declared = (long) grid.rows() * grid.columns();
        long found = declared;
        for (; tokens.length() > 0; tokens.advance()) {
            tokens.number();
            found++;
        }
        if (found > declared) {
            throw Faults.miscount(declared, found, "cells");
        }
    }

    private long count(String keyword) {
        double value = finite(keyword);
        if (value != Math.rint(value)) {
            throw new InvalidInputException(keyword + " is " + value + ", which is not a whole number");
        }
        return (long) value;
    }

    private double cellSize(String side) {
        double size = finite(header.containsKey(side) ? side : "cellsize");
        if (size <= 0) {
            throw new InvalidInputException("the cell size is " + size + ", but it must be positive");
        }
        return size;
    }

    private double corner(String axis, double size) {
        return header.containsKey(axis + "llcenter") ? finite(axis + "llcenter") - size / 2 : finite(axis + "llcorner");
    }

    private double finite(String keyword) {
        double value = header.getOrDefault(keyword, Double.NaN);
        if (!Double.isFinite(value)) {
            throw Faults.at(tokens.line(), "the header of this ASCII grid has ended without a number for " + keyword);
        }
        return value;
    }
}
