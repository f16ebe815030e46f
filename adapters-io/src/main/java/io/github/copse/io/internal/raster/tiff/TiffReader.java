package io.github.copse.io.internal.raster.tiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.raster.grid.CoordinateSystem;
import io.github.copse.io.internal.raster.grid.MapGrid;
import io.github.copse.io.internal.raster.grid.MapGrid.Placement;
import io.github.copse.io.internal.raster.grid.NoData;
import io.github.copse.io.internal.raster.grid.RasterReader;
import io.github.copse.io.internal.text.Limits;
import io.github.copse.io.internal.text.Numbers;
import io.github.copse.spi.Cancellation;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the first image of a GeoTIFF, and of that only the strips or tiles that a window needs. It is written here
 * because the JDK's reader takes neither BigTIFF nor the predictor of floats, both of which GDAL writes.
 */
public final class TiffReader implements RasterReader {
    private static final List<String> SIGNATURES = List.of("II*\0", "MM\0*", "II+\0", "MM\0+");
    private static final int IS_MASK = 4;
    private static final int MOST_IMAGES = 64;

    private final TiffDirectory fields;
    private final MapGrid grid;
    private final TiffCompression compression;
    private final TiffSamples samples;
    private final NoData noData;
    private final double scale;
    private final double shift;

    public TiffReader(FileBytes file) throws IOException {
        fields = TiffDirectory.first(file);
        if (fields.integer(Tags.BANDS, 1) != 1) {
            throw unsupported("has " + fields.integer(Tags.BANDS, 1) + " bands", "-b 1");
        }
        refuseMask();
        int[] keys = Arrays.stream(fields.numbers(Tags.GEO_KEYS))
                .mapToInt(key -> (int) key)
                .toArray();
        CoordinateSystem system =
                new CoordinateSystem(keys, fields.numbers(Tags.GEO_NUMBERS), fields.text(Tags.GEO_TEXT));
        grid = MapGrid.of(fields.integer(Tags.HEIGHT, 0), fields.integer(Tags.WIDTH, 0), placement(system), system);
        compression = TiffCompression.of(fields.integer(Tags.COMPRESSION, 1));
        samples = TiffSamples.of(fields, compression);
        noData = new NoData(
                samples.stored(Numbers.parse(fields.text(Tags.GDAL_NO_DATA).trim())));
        scale = metadata("scale", 1);
        shift = metadata("offset", 0);
    }

    public static boolean recognises(byte[] opening) {
        return SIGNATURES.contains(new String(opening, 0, Math.min(4, opening.length), ISO_8859_1));
    }

    static InvalidInputException unsupported(String feature, String options) {
        return new InvalidInputException(
                "the TIFF file " + feature + "; convert it with gdal_translate " + options + " IN.tif OUT.tif");
    }

    @Override
    public MapGrid grid() {
        return grid;
    }

    @Override
    public void read(Window window, Sink sink) throws IOException {
        boolean tiled = fields.has(Tags.TILE_WIDTH);
        long width = tiled ? fields.integer(Tags.TILE_WIDTH, 0) : grid.columns();
        long height = fields.integer(tiled ? Tags.TILE_HEIGHT : Tags.ROWS_PER_STRIP, grid.rows());
        if (width < 1 || height < 1 || width > Integer.MAX_VALUE / Long.BYTES || height > 1L << Integer.SIZE) {
            throw TiffDirectory.damaged("its blocks have " + height + " rows and " + width + " columns");
        }
        double[] offsets = fields.numbers(tiled ? Tags.TILE_OFFSETS : Tags.STRIP_OFFSETS);
        double[] sizes = fields.numbers(tiled ? Tags.TILE_BYTES : Tags.STRIP_BYTES);
        long across = (grid.columns() + width - 1) / width;
        if (Math.min(offsets.length, sizes.length) < across * ((grid.rows() + height - 1) / height)) {
            throw TiffDirectory.damaged("it lists too few blocks of cells");
        }
        Limits.requireHeap(samples.rowBytes(width) * Math.min(height, grid.rows()), "a block of the TIFF file");
        double[] values = new double[(int) width];
        for (long top = window.top() / height * height; top < window.bottom(); top += height) {
            for (long left = window.left() / width * width; left < window.right(); left += width) {
                int index = (int) (top / height * across + left / width);
                Window block = new Window((int) top, (int) left, (int) Math.min(grid.rows(), top + height), (int)
                        Math.min(grid.columns(), left + width));
                readBlock(block, fields.bytes((long) offsets[index], (long) sizes[index]), values, sink);
            }
        }
    }

    private void readBlock(Window block, byte[] packed, double[] values, Sink sink) {
        long rowBytes = samples.rowBytes(values.length);
        long length = rowBytes * (block.bottom() - block.top());
        if (length > Integer.MAX_VALUE - 8) {
            throw unsupported("has blocks of over 2 GB", "-co TILED=YES");
        }
        // GDAL leaves out a block that has no data, or that is all zeros if no value stands for no data.
        boolean sparse = packed.length == 0;
        byte[] bytes = sparse ? packed : compression.unpack(packed, (int) length);
        int count = block.right() - block.left();
        for (int row = block.top(); row < block.bottom(); row++) {
            Cancellation.check();
            if (sparse) {
                Arrays.fill(values, fields.has(Tags.GDAL_NO_DATA) ? Double.NaN : 0);
            } else {
                samples.decode(bytes, fields.order(), (int) ((row - block.top()) * rowBytes), values);
            }
            for (int i = 0; i < count; i++) {
                values[i] = noData.filter(values[i]) * scale + shift;
            }
            sink.take(row, block.left(), values, count);
        }
    }

    private @Nullable Placement placement(CoordinateSystem system) throws IOException {
        double[] matrix = fields.numbers(Tags.TRANSFORMATION);
        double[] size = fields.numbers(Tags.PIXEL_SCALE);
        double[] tie = fields.numbers(Tags.TIE_POINT);
        Placement given;
        if (size.length >= 2 && tie.length >= 6) {
            given = new Placement(tie[3] - tie[0] * size[0], size[0], 0, tie[4] + tie[1] * size[1], 0, -size[1]);
        } else if (matrix.length >= 16) {
            given = new Placement(matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]);
        } else {
            return null;
        }
        return system.placesCentres() ? given.moved(-0.5) : given;
    }

    /** Reading on without the mask would give values to cells that have none. */
    private void refuseMask() throws IOException {
        TiffDirectory image = fields.next();
        for (int i = 0; image != null && i < MOST_IMAGES; i++, image = image.next()) {
            if ((image.integer(Tags.SUBFILE_TYPE, 0) & IS_MASK) != 0) {
                throw new InvalidInputException("the TIFF file marks its cells of no data with a mask;"
                        + " convert it with gdalwarp -ot Float64 -dstnodata -9999 IN.tif OUT.tif");
            }
        }
    }

    /** GDAL and R keep fractions in integers by a scale and an offset. */
    private double metadata(String role, double otherwise) throws IOException {
        Matcher item = Pattern.compile("role=\"" + role + "\">([^<]*)<").matcher(fields.text(Tags.GDAL_METADATA));
        double value = item.find() ? Numbers.parse(item.group(1).trim()) : otherwise;
        if (!Double.isFinite(value)) {
            throw TiffDirectory.damaged("its " + role + " is not a number");
        }
        return value;
    }
}
