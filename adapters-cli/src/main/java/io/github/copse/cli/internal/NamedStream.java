package io.github.copse.cli.internal;

import java.io.IOException;
import java.io.OutputStream;

/** Puts the destination's name on a failure to write, which the system gives only as "No space left on device". */
final class NamedStream extends OutputStream {
    private final OutputStream out;
    private final String name;
    private final Runnable beforeWriting;

    NamedStream(OutputStream out, String name, Runnable beforeWriting) {
        this.out = out;
        this.name = name;
        this.beforeWriting = beforeWriting;
    }

    @Override
    public void write(int octet) throws IOException {
        write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        beforeWriting.run();
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw new IOException("cannot write " + name + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }
}
