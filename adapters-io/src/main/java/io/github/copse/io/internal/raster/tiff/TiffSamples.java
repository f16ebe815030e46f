package io.github.copse.io.internal.raster.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How the bytes of a row hold its numbers, with the predictors of TIFF 6.0 and of Adobe's Technical Note 3. */
record TiffSamples(int bits, long format, long predictor) {
    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOATING = 3;
    private static final int DIFFERENCES = 2;
    private static final int BYTE_PLANES = 3;

    static TiffSamples of(TiffDirectory fields, TiffCompression compression) throws IOException {
        long bits = fields.integer(Tags.BITS, 1);
        long format = fields.integer(Tags.SAMPLE_FORMAT, UNSIGNED);
        boolean predicted = compression == TiffCompression.LZW || compression == TiffCompression.DEFLATE;
        long predictor = predicted ? fields.integer(Tags.PREDICTOR, 1) : 1;
        boolean whole = bits == 8 || bits == 16 || bits == 32 || bits == 64;
        boolean known = format == FLOATING
                ? whole && bits >= 32
                : (format == UNSIGNED && bits >= 1 && bits < 8 && predictor == 1)
                        || ((format == UNSIGNED || format == SIGNED) && whole);
        if (!known || predictor < 1 || predictor > BYTE_PLANES) {
            throw TiffReader.unsupported(
                    "has samples of " + bits + " bits, format " + format + " and predictor " + predictor,
                    "-ot Float64");
        }
        return new TiffSamples((int) bits, format, predictor);
    }

    long rowBytes(long width) {
        return (width * bits + 7) / Byte.SIZE;
    }

    /** Rounds a number as a cell would hold it. */
    double stored(double value) {
        return format == FLOATING && bits == Float.SIZE && Float.isFinite((float) value) ? (float) value : value;
    }

    /** Fills the array from the row that starts at {@code start}, whose bytes it may change. */
    void decode(byte[] bytes, ByteOrder order, int start, double[] values) {
        int size = bits / Byte.SIZE;
        ByteBuffer block = ByteBuffer.wrap(bytes).order(order);
        if (predictor == BYTE_PLANES) {
            for (int at = start + 1; at < start + size * values.length; at++) {
                bytes[at] += bytes[at - 1];
            }
        }
        long raw = 0;
        for (int i = 0; i < values.length; i++) {
            if (size == 0) {
                raw = bitsAt(bytes, start, i);
            } else if (predictor == BYTE_PLANES) {
                for (int plane = 0; plane < size; plane++) {
                    raw = raw << Byte.SIZE | (bytes[start + plane * values.length + i] & 0xFF);
                }
            } else {
                raw = TiffDirectory.unsigned(block, start + i * size, size) + (predictor == DIFFERENCES ? raw : 0);
            }
            values[i] = value(raw);
        }
    }

    private long bitsAt(byte[] bytes, int start, int index) {
        long raw = 0;
        for (long bit = (long) index * bits; bit < (index + 1L) * bits; bit++) {
            raw = raw << 1 | (bytes[start + (int) (bit >> 3)] >> (7 - (int) (bit & 7)) & 1);
        }
        return raw;
    }

    /** Reads the lowest bits alone. */
    private double value(long raw) {
        int unused = Long.SIZE - bits;
        if (format == FLOATING) {
            return bits == Float.SIZE ? Float.intBitsToFloat((int) raw) : Double.longBitsToDouble(raw);
        }
        if (format == SIGNED) {
            return (double) (raw << unused >> unused);
        }
        long unsigned = raw << unused >>> unused;
        return unsigned < 0 ? unsigned + 0x1p64 : (double) unsigned;
    }
}
