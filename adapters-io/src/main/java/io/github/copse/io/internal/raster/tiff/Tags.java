package io.github.copse.io.internal.raster.tiff;

import io.github.copse.io.internal.raster.grid.CoordinateSystem;

/** The numbers of fields and of their types, from TIFF 6.0, BigTIFF, GeoTIFF 1.1 and GDAL. */
final class Tags {
    static final int SUBFILE_TYPE = 254;
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BITS = 258;
    static final int COMPRESSION = 259;
    static final int PHOTOMETRIC = 262;
    static final int STRIP_OFFSETS = 273;
    static final int BANDS = 277;
    static final int ROWS_PER_STRIP = 278;
    static final int STRIP_BYTES = 279;
    static final int PREDICTOR = 317;
    static final int TILE_WIDTH = 322;
    static final int TILE_HEIGHT = 323;
    static final int TILE_OFFSETS = 324;
    static final int TILE_BYTES = 325;
    static final int SAMPLE_FORMAT = 339;
    static final int PIXEL_SCALE = 33550;
    static final int TIE_POINT = 33922;
    static final int TRANSFORMATION = 34264;
    static final int GEO_KEYS = 34735;
    static final int GEO_NUMBERS = 34736;
    static final int GEO_TEXT = CoordinateSystem.TEXT_TAG;
    static final int GDAL_METADATA = 42112;
    static final int GDAL_NO_DATA = 42113;

    static final int BYTE = 1;
    static final int ASCII = 2;
    static final int SHORT = 3;
    static final int LONG = 4;
    static final int DOUBLE = 12;
    static final int LONG8 = 16;

    private Tags() {}
}
