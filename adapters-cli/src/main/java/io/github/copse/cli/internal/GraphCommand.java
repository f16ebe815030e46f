package io.github.copse.cli.internal;

import io.github.copse.Settings;
import io.github.copse.io.GraphOrRaster;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.Raster;
import io.github.copse.io.ReadOptions;
import io.github.copse.io.SideFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads one graph and writes one result. */
abstract class GraphCommand extends Command {
    @Parameters(paramLabel = "GRAPH", description = "The graph's file, or - for standard input.")
    Path graphFile = Path.of("-");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write there instead of standard output.")
    @Nullable
    Path output;

    @Option(names = "--raw-names", description = "Write a name such as =A1 without the apostrophe that keeps it text.")
    boolean rawNames;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    /** Does the command's own work. The results replace {@code -o}'s file only if it returns. */
    abstract void run(NamedGraph input, Invocation invocation, Results results) throws IOException;

    /** Tells whether a raster goes to {@link #run(Raster, Invocation, Results)}, which spares it a list of edges. */
    boolean takesCells() {
        return false;
    }

    void run(Raster input, Invocation invocation, Results results) throws IOException {
        run(input.graph(), invocation, results);
    }

    /** Tells whether the command applies {@link NamedGraph#logWeightShift}, and so can take logarithms of any size. */
    boolean takesShiftedWeights() {
        return false;
    }

    /** Adds what the command needs from the file, such as {@link ReadOptions#withAttributes}, to the user's options. */
    ReadOptions readOptions(ReadOptions given) {
        return given;
    }

    @Override
    void checkUsage(Settings chosen) {
        reading.checkUsage();
        if (output != null && settings.stats != null && resolved(output).equals(resolved(settings.stats))) {
            throw new UsageException("--output and --stats both name " + output + ", so one would replace the other");
        }
        if (settings.stats != null
                && !Results.isStandardStream(graphFile)
                && resolved(settings.stats).equals(resolved(graphFile))) {
            throw new UsageException("--stats names " + graphFile + ", and would replace the graph");
        }
    }

    @Override
    final void run(Invocation invocation) throws IOException {
        invocation.write(output, results -> {
            if (rawNames) {
                results.keepNamesRaw();
            }
            invocation.copse(); // A back end that is unknown or cannot load is refused before a long read.
            GraphOrRaster content = invocation.stats().time("readSeconds", () -> read(invocation));
            if (takesCells() && content.raster().isPresent()) {
                Raster raster = content.raster().get();
                raster.notes().forEach(invocation::note);
                int vertices = raster.landscape().vertexCount();
                invocation.stats().put("vertices", vertices);
                VectorModule.loadFor(vertices);
                run(raster, invocation, results);
                return;
            }
            NamedGraph input = chosenPart(content.graph());
            input.notes().forEach(invocation::note);
            invocation.stats().put("vertices", input.graph().vertexCount());
            invocation.stats().put("edges", input.graph().edgeCount());
            VectorModule.loadFor(input.graph().vertexCount());
            run(input, invocation, results);
        });
    }

    /** Returns the reader of the lists that speak of the graph's vertices and edges. */
    final SideFiles sideFiles(NamedGraph input, Invocation invocation) {
        return sideFiles(input, invocation::note);
    }

    final SideFiles sideFiles(NamedGraph input, Consumer<String> notes) {
        return SideFiles.of(input, reading.toReadOptions(), notes);
    }

    /** Reads the graph as the flags say, wherever its bytes are. */
    final NamedGraph read(Function<ReadOptions, NamedGraph> source) {
        return chosenPart(source.apply(allReadOptions()));
    }

    private GraphOrRaster read(Invocation invocation) {
        return Results.isStandardStream(graphFile)
                ? GraphOrRaster.read(invocation.standardInput(), "standard input", allReadOptions())
                : WatchedFile.read(graphFile, allReadOptions(), invocation.progress());
    }

    private ReadOptions allReadOptions() {
        ReadOptions asked = readOptions(reading.toReadOptions());
        return takesShiftedWeights() ? asked.withLogShift() : asked;
    }

    private NamedGraph chosenPart(NamedGraph whole) {
        return reading.largestComponent ? whole.largestComponent() : whole;
    }

    static Path resolved(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
