package io.github.copse.io.internal.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes that are read in blocks. Closing it leaves its source open. */
final class CountedStream extends FilterInputStream {
    private long count;

    CountedStream(InputStream source) {
        super(source);
    }

    long count() {
        return count;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        count += Math.max(read, 0);
        return read;
    }

    /** A channel's stream seeks to answer, which fails on a pipe. */
    @Override
    public int available() {
        return 0;
    }

    @Override
    public void close() {}
}
