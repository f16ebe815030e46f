package io.github.copse.io.internal.raster.tiff;

import io.github.copse.spi.Cancellation;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Keeps a stream in memory as far as it has been asked for, since a TIFF's directory may come after its cells. */
public final class BufferedBytes implements FileBytes {
    private static final int CHUNK = 1 << 18;

    private final InputStream stream;
    private final List<byte[]> chunks = new ArrayList<>();
    private long size;

    public BufferedBytes(InputStream stream) {
        this.stream = stream;
    }

    @Override
    public byte[] read(long offset, int length) throws IOException {
        while (size - length < offset) {
            Cancellation.check();
            byte[] chunk = stream.readNBytes(CHUNK);
            if (chunk.length == 0) {
                throw new EOFException();
            }
            chunks.add(chunk);
            size += chunk.length;
        }
        byte[] bytes = new byte[length];
        for (int done = 0; done < length; ) {
            int within = (int) ((offset + done) % CHUNK);
            int count = Math.min(length - done, CHUNK - within);
            System.arraycopy(chunks.get((int) ((offset + done) / CHUNK)), within, bytes, done, count);
            done += count;
        }
        return bytes;
    }
}
