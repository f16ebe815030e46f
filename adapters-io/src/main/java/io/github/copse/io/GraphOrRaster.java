package io.github.copse.io;

import static java.util.Objects.requireNonNull;

import io.github.copse.io.internal.input.Content;
import io.github.copse.io.internal.input.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a file of any format holds, for a program that can use a raster without listing its edges. It reads and fails as
 * {@link GraphFiles} does.
 */
public final class GraphOrRaster {
    private final @Nullable Raster raster;
    private final Supplier<NamedGraph> graph;
    private final GraphCollector collector;

    private GraphOrRaster(@Nullable Raster raster, Supplier<NamedGraph> graph, GraphCollector collector) {
        this.raster = raster;
        this.graph = graph;
        this.collector = collector;
    }

    /** Reads a file, and the {@code .prj} beside a raster. */
    public static GraphOrRaster read(Path file, ReadOptions options) {
        GraphCollector collector = new GraphCollector(options);
        return InputFile.read(file, collector.access(), content -> parse(content, options, collector))
                .withProjectionBeside(file);
    }

    /** Reads a stream, which stays open. The name stands for it in messages, and may hint at the format. */
    public static GraphOrRaster read(InputStream bytes, String name, ReadOptions options) {
        requireNonNull(bytes, "bytes");
        requireNonNull(name, "name");
        GraphCollector collector = new GraphCollector(options);
        return InputFile.read(bytes, name, collector.access(), content -> parse(content, options, collector));
    }

    /** Gives a raster that was read by stream the projection in the {@code .prj} beside its file, if there is one. */
    public GraphOrRaster withProjectionBeside(Path file) {
        requireNonNull(file, "file");
        return raster == null ? this : of(raster.withProjectionBeside(file), collector);
    }

    /** Returns the raster, if the file is one. */
    public Optional<Raster> raster() {
        return Optional.ofNullable(raster);
    }

    /** Returns the graph. It reads the options' table of vertices, and lists a raster's edges, so call it once. */
    public NamedGraph graph() {
        return collector.describeVertices(graph.get());
    }

    private static GraphOrRaster of(Raster raster, GraphCollector collector) {
        return new GraphOrRaster(raster, () -> collector.finish(raster), collector);
    }

    private static GraphOrRaster parse(Content content, ReadOptions options, GraphCollector collector)
            throws IOException {
        FormatChoice.Chosen chosen = new FormatChoice().choose(options.format(), content);
        collector.describe("format", chosen.format().name());
        chosen.format().read(chosen.stream(), options.fields(), collector);
        Raster raster = collector.raster();
        if (raster != null) {
            return of(raster, collector);
        }
        NamedGraph graph = collector.finish();
        return new GraphOrRaster(null, () -> graph, collector);
    }
}
