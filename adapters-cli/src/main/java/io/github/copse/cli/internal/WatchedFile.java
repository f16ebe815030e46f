package io.github.copse.cli.internal;

import io.github.copse.io.GraphOrRaster;
import io.github.copse.io.ReadOptions;
import io.github.copse.spi.Progress;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reports how much of a large file has been read. */
final class WatchedFile extends FilterInputStream {
    private static final long LARGE = 16 << 20;

    private final Progress.Task task;

    private WatchedFile(InputStream bytes, Progress.Task task) {
        super(bytes);
        this.task = task;
    }

    static GraphOrRaster read(Path file, ReadOptions options, Progress progress) {
        long size = file.toFile().length();
        if (size < LARGE || !(progress instanceof TerminalProgress) || !Files.isReadable(file)) {
            return GraphOrRaster.read(file, options);
        }
        try (Progress.Task task = progress.start("reading", size);
                InputStream bytes = new WatchedFile(Files.newInputStream(file), task)) {
            return GraphOrRaster.read(bytes, file.toString(), options).withProjectionBeside(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        task.advance(Math.max(0, count));
        return count;
    }
}
