package io.github.copse.io.internal.raster.picture;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Pixels that index a palette, written as a PNG. Java's own graphics need system fonts, which servers often lack. */
final class Canvas {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;

    private final int width;
    private final int height;

    /** Each row starts with the 0 that says that it is not filtered. */
    private final byte[] rows;

    Canvas(int width, int height, int background) {
        this.width = width;
        this.height = height;
        rows = new byte[(width + 1) * height];
        fill(0, 0, width, height, background);
    }

    /** Paints a rectangle, as far as it is on the canvas. */
    void fill(int left, int top, int across, int down, int colour) {
        for (int y = Math.max(0, top); y < Math.min(height, top + down); y++) {
            for (int x = Math.max(0, left); x < Math.min(width, left + across); x++) {
                rows[y * (width + 1) + 1 + x] = (byte) colour;
            }
        }
    }

    void disc(int x, int y, int radius, int colour) {
        for (int dy = -radius; dy <= radius; dy++) {
            int reach = (int) Math.sqrt(radius * (radius + 1.0) - dy * dy);
            fill(x - reach, y + dy, 2 * reach + 1, 1, colour);
        }
    }

    /** Takes the palette as 24-bit colours. */
    void write(int[] palette, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.writeLong(SIGNATURE);
        byte[] indexedBytes = {8, 3, 0, 0, 0};
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put(indexedBytes)
                        .array(),
                out);
        ByteBuffer colours = ByteBuffer.allocate(3 * palette.length);
        for (int colour : palette) {
            colours.put((byte) (colour >> 16)).putShort((short) colour);
        }
        chunk("PLTE", colours.array(), out);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream packing = new DeflaterOutputStream(packed)) {
            packing.write(rows);
        }
        chunk("IDAT", packed.toByteArray(), out);
        chunk("IEND", new byte[0], out);
        out.flush();
    }

    private static void chunk(String type, byte[] data, DataOutputStream out) throws IOException {
        CRC32 check = new CRC32();
        check.update(type.getBytes(US_ASCII));
        check.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) check.getValue());
    }
}
