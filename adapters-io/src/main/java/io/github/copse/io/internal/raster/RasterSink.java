package io.github.copse.io.internal.raster;

import io.github.copse.io.internal.raster.grid.RasterReader;
import java.io.IOException;

/** A sink of records that takes a raster whole, since a record for each edge would cost many times its cells. */
public interface RasterSink {
    void raster(RasterReader reader) throws IOException;
}
