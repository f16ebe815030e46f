package io.github.copse.io.internal.raster.grid;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Landscape;
import io.github.copse.io.internal.output.TextOutput;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A raster's size, and where it lies on the map.
 *
 * @param placement is null if the file does not say
 */
public record MapGrid(int rows, int columns, @Nullable Placement placement, CoordinateSystem system) {
    public static final int OUTSIDE = -1;

    /** Programs round a grid's corner and cell size as they write them, but by less than this share of a cell. */
    private static final double SAME_PLACE = 0.01;

    /** The point {@code c} columns and {@code r} rows from the top left corner is at {@code x + c·xPerColumn + r·xPerRow}. */
    public record Placement(double x, double xPerColumn, double xPerRow, double y, double yPerColumn, double yPerRow) {
        /** Tells whether rows run from west to east, and follow each other southwards. */
        public boolean isUpright() {
            return xPerRow == 0 && yPerColumn == 0 && xPerColumn > 0 && yPerRow < 0;
        }

        /** Moves the corner by so many rows and as many columns. */
        public Placement moved(double cells) {
            return new Placement(xAt(cells, cells), xPerColumn, xPerRow, yAt(cells, cells), yPerColumn, yPerRow);
        }

        double xAt(double row, double column) {
            return x + column * xPerColumn + row * xPerRow;
        }

        double yAt(double row, double column) {
            return y + column * yPerColumn + row * yPerRow;
        }

        double width() {
            return Math.hypot(xPerColumn, yPerColumn);
        }

        double height() {
            return Math.hypot(xPerRow, yPerRow);
        }
    }

    /** Checks the size that a file declares. */
    public static MapGrid of(long rows, long columns, @Nullable Placement placement, CoordinateSystem system) {
        if (rows < 1 || columns < 1) {
            throw new InvalidInputException("a raster cannot have " + rows + " rows and " + columns + " columns");
        }
        if ((double) rows * columns > Landscape.MAX_CELLS) {
            throw new LimitExceededException(
                    "a raster may have at most " + Landscape.MAX_CELLS + " cells, not " + rows + " x " + columns,
                    Remedy.COARSER_RASTER);
        }
        return new MapGrid((int) rows, (int) columns, placement, system);
    }

    public static String name(int row, int column) {
        return (row + 1) + ":" + (column + 1);
    }

    public MapGrid withSystem(CoordinateSystem other) {
        return new MapGrid(rows, columns, placement, other);
    }

    /** Returns the cell at a point, or {@link #OUTSIDE}. A point on a line between cells is in the later one. */
    public int cellAt(double x, double y) {
        Placement at = placement;
        if (at == null) {
            throw new InvalidInputException("the raster has no georeference, so coordinates cannot be placed on it;"
                    + " give the columns id,vertex with cells named ROW:COLUMN");
        }
        double area = at.xPerColumn * at.yPerRow - at.xPerRow * at.yPerColumn;
        double column = ((x - at.x) * at.yPerRow - (y - at.y) * at.xPerRow) / area;
        double row = ((y - at.y) * at.xPerColumn - (x - at.x) * at.yPerColumn) / area;
        return row >= 0 && row <= rows && column >= 0 && column <= columns
                ? Math.min(rows - 1, (int) row) * columns + Math.min(columns - 1, (int) column)
                : OUTSIDE;
    }

    /** Refuses a raster whose cells are not these. */
    public void requireSame(MapGrid other) {
        boolean same = rows == other.rows && columns == other.columns;
        Placement here = placement;
        Placement there = other.placement;
        for (int corner = 0; same && here != null && there != null && corner < 4; corner++) {
            int row = corner / 2 * rows;
            int column = corner % 2 * columns;
            same = Math.hypot(
                            here.xAt(row, column) - there.xAt(row, column),
                            here.yAt(row, column) - there.yAt(row, column))
                    <= SAME_PLACE * here.width();
        }
        if (!same) {
            throw new InvalidInputException("it is on another grid than the landscape: it has " + other.describe()
                    + ", and the landscape has " + describe() + "; resample it, as gdalwarp does");
        }
    }

    /** Tells of cells that are not the squares that they are taken for. */
    public void noteShape(Consumer<String> notes) {
        Placement at = placement;
        if (at == null) {
            return;
        }
        boolean likeDegrees = at.width() < 1 && Math.abs(at.xAt(0, columns)) <= 361 && Math.abs(at.y) <= 91;
        if (system.isKnown() ? system.isInDegrees() : likeDegrees) {
            notes.accept("the raster " + (system.isKnown() ? "is" : "seems to be")
                    + " in degrees, but its cells are taken as square; project it first for true distances");
        } else if (Math.abs(at.width() - at.height()) > SAME_PLACE * at.width()) {
            notes.accept("the cells measure " + TextOutput.format(at.width()) + " by " + TextOutput.format(at.height())
                    + ", but are taken as square");
        }
    }

    public String describe() {
        Placement at = placement;
        return rows + " rows and " + columns + " columns"
                + (at == null
                        ? ""
                        : ", with x " + span(at.x, at.xAt(rows, columns)) + " and y "
                                + span(at.y, at.yAt(rows, columns)));
    }

    private static String span(double one, double other) {
        return "from " + TextOutput.format(Math.min(one, other)) + " to " + TextOutput.format(Math.max(one, other));
    }
}
