package io.github.copse.io;

import static java.util.Objects.requireNonNull;

import io.github.copse.error.CancelledException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.io.internal.output.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads and writes graph files, in time and memory near-linear in their size. Nothing is printed: choices that change
 * the graph come back in {@link NamedGraph#notes}. An interrupt ends the work with a {@link CancelledException}.
 */
public final class GraphFiles {
    private GraphFiles() {}

    /** Reads a file with {@link ReadOptions#defaults}, and fails as {@link #read(Path, ReadOptions)} does. */
    public static NamedGraph read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /**
     * Reads a file, packed or not, finding its format from its content and name.
     *
     * @throws InvalidInputException if it cannot be read or breaks a rule; the message gives file, line and value
     * @throws LimitExceededException beyond the limits of size and nesting, or of the heap
     */
    public static NamedGraph read(Path file, ReadOptions options) {
        return GraphOrRaster.read(file, options).graph();
    }

    /**
     * Reads a stream, which stays open, and fails as {@link #read(Path, ReadOptions)} does.
     *
     * @param name stands for the stream in messages; its extension, if any, hints at the format
     */
    public static NamedGraph read(InputStream bytes, String name, ReadOptions options) {
        return GraphOrRaster.read(bytes, name, options).graph();
    }

    /** Returns the names of the formats that can be read, including any that the class path adds. */
    public static List<String> formats() {
        return new FormatChoice().names();
    }

    /** Writes a file with {@link WriteOptions#forFile}, and fails as {@link #write(NamedGraph, Path, WriteOptions)} does. */
    public static void write(NamedGraph graph, Path file) throws IOException {
        write(graph, file, WriteOptions.forFile(file));
    }

    /**
     * Replaces a file atomically, so a failure leaves the old one whole. A name that ends in {@code .gz} is gzipped.
     * Isolated vertices are kept, and left-out records are written in their places with weight 0.
     *
     * @throws InvalidInputException if the format cannot hold one of the names
     */
    public static void write(NamedGraph graph, Path file, WriteOptions options) throws IOException {
        requireNonNull(graph, "graph");
        requireNonNull(options, "options");
        try (OutputFile output = OutputFile.open(file)) {
            write(graph, output.stream(), options);
            output.commit();
        }
    }

    /**
     * Writes UTF-8 to a stream, which is flushed and stays open.
     *
     * @throws InvalidInputException if the format cannot hold one of the names
     */
    public static void write(NamedGraph graph, OutputStream out, WriteOptions options) throws IOException {
        options.writer().write(new GraphListing(graph), requireNonNull(out, "out"));
    }
}
