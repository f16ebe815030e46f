package io.github.copse.io.internal.raster.tiff;

import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The ways in which a strip or tile is packed, by TIFF 6.0, sections 9 and 13, and Adobe's note on Deflate. */
enum TiffCompression {
    NONE,
    LZW,
    DEFLATE,
    PACK_BITS;

    private static final Map<Long, String> OTHERS =
            Map.of(7L, "JPEG", 34887L, "LERC", 34925L, "LZMA", 50000L, "ZSTD", 50001L, "WebP");

    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 1 << 12;

    static TiffCompression of(long code) {
        return switch ((int) code) {
            case 1 -> NONE;
            case 5 -> LZW;
            case 8, 32946 -> DEFLATE;
            case 32773 -> PACK_BITS;
            default ->
                throw TiffReader.unsupported(
                        "is compressed by " + OTHERS.getOrDefault(code, "method " + code), "-co COMPRESS=DEFLATE");
        };
    }

    /** Returns an array that starts with the first {@code length} bytes of what was packed. */
    byte[] unpack(byte[] packed, int length) {
        byte[] out = this == NONE ? packed : new byte[length];
        int found = switch (this) {
            case NONE -> packed.length;
            case LZW -> unpackLzw(packed, out);
            case DEFLATE -> inflate(packed, out);
            case PACK_BITS -> unpackRuns(packed, out);
        };
        if (found < length) {
            throw TiffDirectory.damaged("a block of cells has " + found + " of its " + length + " bytes");
        }
        return out;
    }

    private static int inflate(byte[] packed, byte[] out) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            return inflater.inflate(out);
        } catch (DataFormatException e) {
            throw TiffDirectory.damaged("a block of cells cannot be inflated (" + e.getMessage() + ")");
        } finally {
            inflater.end();
        }
    }

    /**
     * Each code adds a word to the table: its own, with the first byte of the next. That is a stretch of the output, so
     * the table holds only where each word starts, and the next entry tells where it ends.
     */
    private static int unpackLzw(byte[] packed, byte[] out) {
        int[] starts = new int[CODES + 1];
        int next = END + 1;
        int size = 0;
        int bits = 0;
        int held = 0;
        for (int at = 0; size < out.length; ) {
            int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next));
            for (; held < width && at < packed.length; held += Byte.SIZE) {
                bits = bits << Byte.SIZE | (packed[at++] & 0xFF);
            }
            int code = held < width ? END : bits >> (held - width) & ((1 << width) - 1);
            held -= width;
            if (code == END || code >= next) {
                break;
            }
            if (code == CLEAR) {
                next = END + 1;
                continue;
            }
            if (next <= CODES) {
                starts[next++] = size;
            }
            if (code < CLEAR) {
                out[size++] = (byte) code;
            } else {
                for (int from = starts[code]; from <= starts[code + 1] && size < out.length; from++) {
                    out[size++] = out[from];
                }
            }
        }
        return size;
    }

    private static int unpackRuns(byte[] packed, byte[] out) {
        int size = 0;
        for (int at = 0; at < packed.length; ) {
            int header = packed[at++];
            int count = header == Byte.MIN_VALUE ? 0 : Math.abs(header) + 1;
            for (int i = 0; i < count && at < packed.length && size < out.length; i++) {
                out[size++] = packed[header >= 0 || i == count - 1 ? at++ : at];
            }
        }
        return size;
    }
}
