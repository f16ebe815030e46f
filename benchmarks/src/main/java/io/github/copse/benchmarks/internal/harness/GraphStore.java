package io.github.copse.benchmarks.internal.harness;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.graph.Graph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The graphs of one run, each written once to a temporary directory. */
public final class GraphStore implements AutoCloseable {
    private final Path directory;
    private final Map<String, Path> packed = new HashMap<>();

    GraphStore() throws IOException {
        directory = Files.createTempDirectory("copse-benchmarks");
    }

    /** Returns a family's graph as a {@link PackedGraph}. */
    public Path packed(String name) {
        return packed.computeIfAbsent(name, unused -> packed(Families.make(name)));
    }

    public Path packed(Graph graph) {
        try {
            Path file = Files.createTempFile(directory, "graph", ".bin");
            PackedGraph.write(graph, file);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Names a file that the caller writes, and that goes when the run ends. */
    public Path file(String name) {
        return directory.resolve(name);
    }

    /** Returns a family's graph as lines of source, target and weight. */
    public Path edgeList(String name) {
        Graph graph = Families.make(name);
        Path file = directory.resolve(name.replace(' ', '-') + ".txt");
        try (Writer lines = Files.newBufferedWriter(file)) {
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                lines.write(graph.source(edge) + " " + graph.target(edge) + " " + graph.weight(edge) + "\n");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(directory);
    }
}
