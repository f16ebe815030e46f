package io.github.copse.io.internal.output;

import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that is replaced whole or not at all. Write to {@link #stream}, then {@link #commit}; closing without a commit
 * leaves the old file. Links are followed and permissions kept. Devices and pipes are written directly. A name that
 * ends in {@code .gz} or {@code .xz} is compressed.
 */
public final class OutputFile implements Closeable {
    private static final int MOST_LINKS = 40;

    private final Path target;
    private final @Nullable Path draft;
    private final @Nullable FileChannel channel;
    private final OutputStream raw;
    private OutputStream stream;

    private OutputFile(Path target, @Nullable Path draft, @Nullable FileChannel channel, OutputStream raw) {
        this.target = target;
        this.draft = draft;
        this.channel = channel;
        this.raw = raw;
        this.stream = raw;
    }

    /** Fails at once, with a message of one line that names the file, if it cannot be written. */
    public static OutputFile open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("cannot write " + file + ": it is a folder");
        }
        OutputFile output;
        try {
            Path target = followLinks(file);
            output = isSpecial(target) ? direct(file, target) : drafted(target);
        } catch (NoSuchFileException e) {
            throw new IOException("cannot write " + file + ": its folder does not exist", e);
        } catch (AccessDeniedException e) {
            throw new IOException("cannot write " + file + ": permission is denied for it or its folder", e);
        } catch (FileSystemException e) {
            throw new IOException("cannot write " + file + ": " + e.getReason(), e);
        }
        try {
            output.prepare(file);
            return output;
        } catch (IOException e) {
            output.close();
            throw e;
        }
    }

    /** Returns the unbuffered stream, which the caller must not close. */
    public OutputStream stream() {
        return stream;
    }

    /** Puts what was written in the file's place. */
    public void commit() throws IOException {
        if (stream instanceof GZIPOutputStream gzip) {
            gzip.finish();
        } else if (!stream.equals(raw)) {
            XzPacking.finish(stream);
        }
        if (channel != null) {
            channel.force(false);
        }
        stream.close();
        if (draft != null) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Removes the draft unless it was committed. Any thread may call it at any time, as a shutdown hook does. */
    public void discard() {
        try {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            // The old file is whole, and the failure that led here is the one to report.
        }
    }

    @Override
    public void close() throws IOException {
        try {
            raw.close();
        } finally {
            discard();
        }
    }

    private void prepare(Path file) throws IOException {
        if (draft != null && Files.exists(target)) {
            copyPermissions(target, draft);
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".gz")) {
            stream = new GZIPOutputStream(raw, 1 << 16);
        } else if (name.endsWith(".xz")) {
            try {
                stream = XzPacking.around(raw);
            } catch (NoClassDefFoundError e) {
                throw new IOException("cannot write " + file + ": it needs the optional library org.tukaani:xz", e);
            }
        }
    }

    /** Opening {@code /dev/stdout} anew would give a second position in a file that the shell is also writing. */
    private static OutputFile direct(Path file, Path target) throws IOException {
        OutputStream out = switch (target.toString()) {
            case "/proc/self/fd/1", "/dev/fd/1" -> new LeftOpen(FileDescriptor.out);
            case "/proc/self/fd/2", "/dev/fd/2" -> new LeftOpen(FileDescriptor.err);
            default -> new FileOutputStream(file.toFile(), true);
        };
        return new OutputFile(file, null, null, out);
    }

    private static OutputFile drafted(Path target) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), Character.MAX_RADIX);
        Path draft = target.resolveSibling(".copse-" + unique + ".tmp");
        FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        return new OutputFile(target, draft, channel, Channels.newOutputStream(channel));
    }

    /** Unlike {@link Path#toRealPath}, this reaches a file that does not exist yet, and stops at a descriptor. */
    private static Path followLinks(Path file) throws IOException {
        Path current = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(current) && !isDescriptor(current); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its links form a loop");
            }
            current = current.resolveSibling(Files.readSymbolicLink(current));
        }
        return current;
    }

    private static boolean isDescriptor(Path path) {
        return path.startsWith("/proc") || path.startsWith("/dev/fd");
    }

    private static boolean isSpecial(Path target) {
        return isDescriptor(target)
                || (Files.exists(target) && !Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS));
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        view.setPermissions(old.permissions());
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException e) {
            // Only a privileged user may give a file away, and it then belongs to its writer as a new file would.
        }
    }

    private static final class LeftOpen extends FileOutputStream {
        LeftOpen(FileDescriptor descriptor) {
            super(descriptor);
        }

        @Override
        public void close() {}
    }
}
