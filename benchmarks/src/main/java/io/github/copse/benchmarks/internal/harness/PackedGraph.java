package io.github.copse.benchmarks.internal.harness;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.copse.graph.Graph;
import io.github.copse.internal.sampling.walk.Walks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.stream.IntStream;

/**
 * The file from which every contestant loads the very same graph: the numbers of vertices and edges, then all sources,
 * all targets, all weights and the root that Copse's walks would take, in the machine's byte order.
 */
public final class PackedGraph {
    private static final int HEADER_BYTES = 2 * Integer.BYTES;
    private static final int EDGE_BYTES = 2 * Integer.BYTES + Double.BYTES;

    private PackedGraph() {}

    /** Fills a file that exists and is empty. */
    static void write(Graph graph, Path file) throws IOException {
        int edges = graph.edgeCount();
        try (FileChannel channel = FileChannel.open(file, READ, WRITE)) {
            long size = HEADER_BYTES + (long) EDGE_BYTES * edges + Integer.BYTES;
            ByteBuffer bytes =
                    channel.map(FileChannel.MapMode.READ_WRITE, 0, size).order(ByteOrder.nativeOrder());
            bytes.putInt(graph.vertexCount()).putInt(edges);
            IntStream.range(0, edges).map(graph::source).forEach(bytes::putInt);
            IntStream.range(0, edges).map(graph::target).forEach(bytes::putInt);
            IntStream.range(0, edges).mapToDouble(graph::weight).forEach(bytes::putDouble);
            bytes.putInt(Walks.roots(graph)[0]);
        }
    }

    public static Graph read(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
                    .order(ByteOrder.nativeOrder());
            int edges = bytes.getInt(Integer.BYTES);
            int targets = HEADER_BYTES + Integer.BYTES * edges;
            int weights = targets + Integer.BYTES * edges;
            Graph.Builder graph = Graph.builder(bytes.getInt(0), edges);
            for (int edge = 0; edge < edges; edge++) {
                graph.addEdge(
                        bytes.getInt(HEADER_BYTES + Integer.BYTES * edge),
                        bytes.getInt(targets + Integer.BYTES * edge),
                        bytes.getDouble(weights + Double.BYTES * edge));
            }
            return graph.build();
        }
    }
}
