package io.github.copse.io.internal.raster.tiff;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.github.copse.io.internal.raster.grid.CoordinateSystem;
import io.github.copse.io.internal.raster.grid.MapGrid;
import io.github.copse.io.internal.raster.grid.MapGrid.Placement;
import io.github.copse.io.internal.raster.grid.NoData;
import io.github.copse.spi.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes a GeoTIFF of doubles, a strip for each row. It is not compressed: computed doubles hardly shrink. */
public final class TiffWriter {
    private static final long LARGEST_CLASSIC = 4_000_000_000L;

    /** The bytes of an offset: 4, or 8 in a BigTIFF. */
    private final int word;

    private final Map<Integer, Field> fields = new TreeMap<>();

    @SuppressWarnings("ArrayRecordComponent")
    private record Field(int type, double[] values) {
        int bytes() {
            return values.length * (type == Tags.ASCII ? 1 : type == Tags.SHORT ? 2 : type == Tags.LONG ? 4 : 8);
        }

        void putInto(ByteBuffer buffer) {
            for (double value : values) {
                switch (type) {
                    case Tags.ASCII -> buffer.put((byte) value);
                    case Tags.SHORT -> buffer.putShort((short) value);
                    case Tags.LONG -> buffer.putInt((int) (long) value);
                    case Tags.LONG8 -> buffer.putLong((long) value);
                    default -> buffer.putDouble(value);
                }
            }
        }
    }

    TiffWriter(boolean big) {
        word = big ? Long.BYTES : Integer.BYTES;
    }

    public static void write(MapGrid grid, double[] values, OutputStream out) throws IOException {
        new TiffWriter(Double.BYTES * ((long) values.length + grid.rows()) > LARGEST_CLASSIC)
                .writeTo(grid, values, out);
    }

    void writeTo(MapGrid grid, double[] values, OutputStream out) throws IOException {
        double rowBytes = (double) Double.BYTES * grid.columns();
        double[] offsets = new double[grid.rows()];
        double[] sizes = new double[grid.rows()];
        Arrays.fill(sizes, rowBytes);
        put(Tags.WIDTH, Tags.LONG, grid.columns());
        put(Tags.HEIGHT, Tags.LONG, grid.rows());
        put(Tags.BITS, Tags.SHORT, Double.SIZE);
        put(Tags.COMPRESSION, Tags.SHORT, 1);
        put(Tags.PHOTOMETRIC, Tags.SHORT, 1);
        put(Tags.BANDS, Tags.SHORT, 1);
        put(Tags.ROWS_PER_STRIP, Tags.LONG, 1);
        put(Tags.STRIP_OFFSETS, offsetType(), offsets);
        put(Tags.STRIP_BYTES, offsetType(), sizes);
        put(Tags.SAMPLE_FORMAT, Tags.SHORT, 3);
        putText(Tags.GDAL_NO_DATA, Integer.toString(NoData.USUAL));
        putGeoreference(grid);
        int start = header().length;
        Arrays.setAll(offsets, row -> start + row * rowBytes);
        out.write(header());
        ByteBuffer row = ByteBuffer.allocate(Double.BYTES * grid.columns()).order(LITTLE_ENDIAN);
        for (double value : values) {
            if (!row.putDouble(Double.isNaN(value) ? NoData.USUAL : value).hasRemaining()) {
                Cancellation.check();
                out.write(row.clear().array());
            }
        }
        out.flush();
    }

    private void putGeoreference(MapGrid grid) {
        CoordinateSystem system = grid.system();
        put(
                Tags.GEO_KEYS,
                Tags.SHORT,
                IntStream.of(system.keys()).asDoubleStream().toArray());
        put(Tags.GEO_NUMBERS, Tags.DOUBLE, system.numbers());
        putText(Tags.GEO_TEXT, system.text());
        if (grid.placement() == null) {
            return;
        }
        Placement at = system.placesCentres() ? grid.placement().moved(0.5) : grid.placement();
        if (at.isUpright()) {
            put(Tags.PIXEL_SCALE, Tags.DOUBLE, at.xPerColumn(), -at.yPerRow(), 0);
            put(Tags.TIE_POINT, Tags.DOUBLE, 0, 0, 0, at.x(), at.y(), 0);
        } else {
            double[] matrix = Arrays.copyOf(
                    new double[] {at.xPerColumn(), at.xPerRow(), 0, at.x(), at.yPerColumn(), at.yPerRow(), 0, at.y()},
                    16);
            matrix[15] = 1;
            put(Tags.TRANSFORMATION, Tags.DOUBLE, matrix);
        }
    }

    /** The signature, the directory, and then the values that are too long for it, each at a multiple of 8. */
    private byte[] header() {
        boolean big = word == Long.BYTES;
        int free = padded(4 * word + fields.size() * (4 + 2 * word));
        int length = free
                + fields.values().stream()
                        .mapToInt(field -> padded(field.bytes()))
                        .sum();
        ByteBuffer header = ByteBuffer.allocate(length).order(LITTLE_ENDIAN);
        header.put(big ? new byte[] {'I', 'I', '+', 0, 8, 0, 0, 0} : new byte[] {'I', 'I', '*', 0});
        putWord(header, 2 * word);
        new Field(big ? Tags.LONG8 : Tags.SHORT, new double[] {fields.size()}).putInto(header);
        for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            header.putShort(entry.getKey().shortValue()).putShort((short) field.type);
            putWord(header, field.values.length);
            boolean inPlace = field.bytes() <= word;
            field.putInto(header.duplicate().order(LITTLE_ENDIAN).position(inPlace ? header.position() : free));
            if (inPlace) {
                header.position(header.position() + word);
            } else {
                putWord(header, free);
                free += padded(field.bytes());
            }
        }
        return Arrays.copyOf(header.array(), free);
    }

    private void put(int tag, int type, double... values) {
        if (values.length > 0) {
            fields.put(tag, new Field(type, values));
        }
    }

    private void putText(int tag, String text) {
        if (!text.isEmpty()) {
            put(tag, Tags.ASCII, (text + "\0").chars().asDoubleStream().toArray());
        }
    }

    private void putWord(ByteBuffer header, int value) {
        new Field(offsetType(), new double[] {value}).putInto(header);
    }

    private int offsetType() {
        return word == Long.BYTES ? Tags.LONG8 : Tags.LONG;
    }

    private static int padded(int bytes) {
        return (bytes + 7) & -8;
    }
}
