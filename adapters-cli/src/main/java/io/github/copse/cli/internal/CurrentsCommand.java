package io.github.copse.cli.internal;

import io.github.copse.Circuit;
import io.github.copse.Circuit.Combine;
import io.github.copse.Settings;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.UnbalancedCurrentsException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.NamedRegions;
import io.github.copse.io.Raster;
import io.github.copse.io.internal.output.CsvWriter;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "copse currents examples/valley.asc --sites examples/valley-sites.csv -o currents.png",
        description = "Map where current runs between sites. For a raster, -o may end in .tif, .asc or .png.")
final class CurrentsCommand extends GraphCommand {
    @Mixin
    SiteOptions regions = new SiteOptions();

    @Option(names = "--pairs", paramLabel = "FILE", description = "Serve only these pairs, two ids of sites a line.")
    @Nullable
    Path pairsFile;

    @Option(names = "--combine", paramLabel = "RULE", description = "Of the pairs' currents: sum (default) or max.")
    @Nullable
    Combine combine;

    @Option(
            names = "--rhs",
            paramLabel = "FILE",
            description =
                    "Instead of sites, the current that enters at each vertex: rows of vertex,value, or a raster.")
    @Nullable
    Path rhs;

    @Option(names = "--edges", description = "Give the current of each edge instead of each vertex.")
    boolean edges;

    @SuppressWarnings("ArrayRecordComponent")
    private record Flow(double[] currents, NamedRegions sites) {}

    @Override
    void checkUsage(Settings chosen) {
        super.checkUsage(chosen);
        if ((regions.sites == null) == (rhs == null)) {
            throw new UsageException("give --sites or --rhs" + (rhs == null ? "" : ", not both"));
        }
        if (rhs != null && (pairsFile != null || combine != null)) {
            throw new UsageException((pairsFile != null ? "--pairs" : "--combine") + " is for --sites, not for --rhs");
        }
        if (edges && mapFormat().isPresent()) {
            throw new UsageException("--edges gives a table, which " + output + " cannot hold; name a .csv file");
        }
    }

    @Override
    boolean takesCells() {
        return true;
    }

    @Override
    void run(NamedGraph input, Invocation invocation, Results results) throws IOException {
        if (mapFormat().isPresent()) {
            throw new UsageException("only a raster's currents make a map such as " + output + "; name a .csv file");
        }
        double[] currents = flow(CircuitInput.of(input, regions, reading, invocation)).currents;
        if (edges) {
            writeEdges(input, currents, results);
        } else {
            writeVertices(input::name, currents, results);
        }
    }

    @Override
    void run(Raster input, Invocation invocation, Results results) throws IOException {
        Optional<Raster.Format> format = mapFormat();
        format.ifPresent(input::requireWritableAs);
        Flow flow = flow(CircuitInput.of(input, regions, reading, invocation));
        if (edges) {
            writeEdges(input.graph(), flow.currents, results);
        } else if (format.isPresent()) {
            input.write(flow.currents, flow.sites, format.get(), results.stream());
            input.writeProjectionBeside(Objects.requireNonNull(output), invocation::note);
        } else {
            writeVertices(input::name, flow.currents, results);
        }
    }

    private Optional<Raster.Format> mapFormat() {
        return Optional.ofNullable(output).flatMap(Raster.Format::of);
    }

    private Flow flow(CircuitInput input) {
        Circuit circuit = input.circuit();
        RunStats stats = input.invocation().stats();
        if (regions.sites != null) {
            NamedRegions sites = input.sites(regions.sites);
            VertexPairs pairs = input.pairs(pairsFile, sites);
            Combine rule = combine == null ? Combine.SUM : combine;
            double[] currents = stats.compute(() -> edges
                    ? circuit.edgeCurrents(sites.regions(), pairs, rule)
                    : circuit.currents(sites.regions(), pairs, rule));
            return new Flow(currents, sites);
        }
        double[] injected = input.files().currents(Objects.requireNonNull(rhs));
        try {
            return new Flow(
                    stats.compute(() -> edges ? circuit.edgeCurrents(injected) : circuit.currents(injected)),
                    NamedRegions.none());
        } catch (UnbalancedCurrentsException unbalanced) {
            throw new InvalidInputException(
                    rhs + ": the values must sum to zero on every connected part, but sum to " + unbalanced.sum()
                            + " on the part that holds "
                            + Faults.quote(input.names().apply(unbalanced.vertex())),
                    unbalanced);
        }
    }

    private static void writeVertices(IntFunction<String> names, double[] currents, Results results)
            throws IOException {
        CsvWriter table = results.table("vertex", "current");
        for (int vertex = 0; vertex < currents.length; vertex++) {
            if (!Double.isNaN(currents[vertex])) {
                table.text(names.apply(vertex)).number(currents[vertex]).endRow();
            }
        }
        table.flush();
    }

    private static void writeEdges(NamedGraph input, double[] currents, Results results) throws IOException {
        Graph graph = input.graph();
        CsvWriter table = results.table("edge", "source", "target", "current");
        for (int edge = 0; edge < currents.length; edge++) {
            table.integer(input.recordOf(edge)).text(input.name(graph.source(edge)));
            table.text(input.name(graph.target(edge))).number(currents[edge]).endRow();
        }
        table.flush();
    }
}
