package io.github.copse.io.internal.raster;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.output.TextOutput;
import io.github.copse.io.internal.raster.grid.MapGrid;
import io.github.copse.io.internal.raster.grid.MapGrid.Placement;
import io.github.copse.io.internal.raster.grid.NoData;
import io.github.copse.spi.Cancellation;
import java.io.IOException;
import java.io.OutputStream;

/** Writes an ESRI ASCII grid with every digit of its values. */
public final class AsciiGridWriter {
    private AsciiGridWriter() {}

    public static void requireUpright(MapGrid grid) {
        if (grid.placement() != null && !grid.placement().isUpright()) {
            throw new InvalidInputException(
                    "an ASCII grid cannot hold a raster that is turned or flipped; write a .tif");
        }
    }

    public static void write(MapGrid grid, double[] values, OutputStream stream) throws IOException {
        requireUpright(grid);
        Placement at = grid.placement() != null ? grid.placement() : new Placement(0, 1, 0, grid.rows(), 0, -1);
        TextOutput out = new TextOutput(stream);
        out.put("ncols ").integer(grid.columns()).put("\nnrows ").integer(grid.rows());
        out.put("\nxllcorner ").number(at.x()).put("\nyllcorner ").number(at.y() + grid.rows() * at.yPerRow());
        // ArcGIS reads only square cells, and rounding must not hide that they are.
        if (Math.abs(at.xPerColumn() + at.yPerRow()) <= 1e-10 * at.xPerColumn()) {
            out.put("\ncellsize ").number(at.xPerColumn());
        } else {
            out.put("\ndx ").number(at.xPerColumn()).put("\ndy ").number(-at.yPerRow());
        }
        out.put("\nNODATA_value ").integer(NoData.USUAL).put('\n');
        for (int row = 0, cell = 0; row < grid.rows(); row++) {
            Cancellation.check();
            for (int column = 1; column <= grid.columns(); column++, cell++) {
                out.number(Double.isNaN(values[cell]) ? NoData.USUAL : values[cell]);
                out.put(column == grid.columns() ? '\n' : ' ');
            }
        }
        out.flush();
    }
}
