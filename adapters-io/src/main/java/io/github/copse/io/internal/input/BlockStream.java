package io.github.copse.io.internal.input;

import io.github.copse.spi.Cancellation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A stream that is produced a block at a time. */
abstract class BlockStream extends InputStream {
    static final int BLOCK_BYTES = 1 << 16;

    private final InputStream source;
    private @Nullable ByteBuffer block = ByteBuffer.allocate(0);

    BlockStream(InputStream source) {
        this.source = source;
    }

    /** Returns the next bytes, perhaps none, or null at the end. */
    abstract @Nullable ByteBuffer nextBlock(InputStream from) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public final int read(byte[] into, int offset, int length) throws IOException {
        while (block != null && !block.hasRemaining()) {
            Cancellation.check();
            block = nextBlock(source);
        }
        if (block == null) {
            return -1;
        }
        int count = Math.min(length, block.remaining());
        block.get(into, offset, count);
        return count;
    }

    @Override
    public final void close() throws IOException {
        source.close();
    }
}
