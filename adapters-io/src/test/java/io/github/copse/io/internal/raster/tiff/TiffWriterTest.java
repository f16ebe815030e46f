package io.github.copse.io.internal.raster.tiff;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.io.internal.raster.grid.CoordinateSystem;
import io.github.copse.io.internal.raster.grid.MapGrid;
import io.github.copse.io.internal.raster.grid.RasterReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TiffWriterTest {
    @Test
    void aTurnedGridSurvivesABigTiff() throws IOException {
        MapGrid grid = MapGrid.of(2, 3, new MapGrid.Placement(7, 3, 4, 9, 4, -3), CoordinateSystem.UNKNOWN);
        double[] values = {1, 2, Double.NaN, 4, 0.1, 6};
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        new TiffWriter(true).writeTo(grid, values, out);

        TiffReader reader = new TiffReader(new BufferedBytes(new ByteArrayInputStream(out.toByteArray())));
        double[] back = new double[6];
        reader.read(
                RasterReader.Window.all(grid),
                (row, column, found, count) -> System.arraycopy(found, 0, back, 3 * row + column, count));
        assertThat(out.toByteArray()).startsWith('I', 'I', '+', 0);
        assertThat(back).isEqualTo(values);
        assertThat(reader.grid().placement()).isEqualTo(grid.placement());
        assertThat(reader.grid().cellAt(7 + 2.5 * 3 + 1.5 * 4, 9 + 2.5 * 4 - 1.5 * 3))
                .isEqualTo(5);
    }
}
