package io.github.copse.cli.internal;

import io.github.copse.Circuit;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.VertexPairs;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.NamedRegions;
import io.github.copse.io.Raster;
import io.github.copse.io.SiteFiles;
import io.github.copse.io.internal.text.Faults;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A raster or a graph as a circuit, with its regions merged.
 *
 * @param names names a cell or a vertex
 */
record CircuitInput(Circuit circuit, SiteFiles files, IntFunction<String> names, Invocation invocation) {
    static CircuitInput of(NamedGraph graph, SiteOptions flags, ReadingOptions reading, Invocation invocation) {
        SiteFiles files = SiteFiles.of(graph, reading.toReadOptions(), invocation::note);
        return new CircuitInput(invocation.copse().circuit(graph.graph()), files, graph::name, invocation)
                .merging(flags.merge);
    }

    static CircuitInput of(Raster raster, SiteOptions flags, ReadingOptions reading, Invocation invocation) {
        reading.checkUsageOnCells();
        SiteFiles files = SiteFiles.of(raster, reading.toReadOptions(), invocation::note);
        return new CircuitInput(invocation.copse().circuit(raster.landscape()), files, raster::name, invocation)
                .merging(flags.merge);
    }

    static void requireTwo(NamedRegions sites, Path file) {
        if (sites.ids().size() < 2) {
            throw new InvalidInputException(
                    file + ": it holds " + Faults.count(sites.ids().size(), "site") + ", and a pair needs two");
        }
    }

    static void noteEmpty(NamedRegions sites, int[] empty, Consumer<String> notes) {
        if (empty.length > 0) {
            List<String> ids = Arrays.stream(empty).mapToObj(sites.ids()::get).toList();
            notes.accept("no cell conducts in " + (empty.length == 1 ? "site " : "sites ") + Faults.quoteAll(ids)
                    + ", so no current gets there and the resistance is inf");
        }
    }

    NamedRegions sites(Path file) {
        NamedRegions sites = files.regions(file);
        requireTwo(sites, file);
        noteEmpty(sites, circuit.emptySites(sites.regions()), invocation::note);
        invocation.stats().put("sites", sites.ids().size());
        return sites;
    }

    VertexPairs pairs(@Nullable Path file, NamedRegions sites) {
        VertexPairs pairs = file == null ? sites.regions().allPairs() : files.pairs(file, sites);
        invocation.stats().put("pairs", pairs.size());
        return pairs;
    }

    private CircuitInput merging(@Nullable Path file) {
        if (file == null) {
            return this;
        }
        NamedRegions regions = files.regions(file);
        if (regions.ids().isEmpty()) {
            invocation.note(file + " holds no region, so nothing is merged");
        }
        return new CircuitInput(circuit.merging(regions.regions()), files, names, invocation);
    }
}
