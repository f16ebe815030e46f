package io.github.copse.benchmarks.internal.suite;

import io.github.copse.benchmarks.internal.harness.Bench;
import io.github.copse.benchmarks.internal.harness.Figure;
import io.github.copse.benchmarks.internal.harness.Peer;
import io.github.copse.benchmarks.internal.probe.Probe;
import io.github.copse.io.GraphFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows of rasters with 20 sites. Our times are cold, and include reading the file. */
final class LandscapeSuite {
    private static final int SIDE = 2000;
    private static final int PATCH = 20;
    private static final int DECADES = 4;

    private final Bench bench;
    private final Path raster;
    private final String name;

    private LandscapeSuite(Bench bench) {
        int side = bench.settings().scaled(SIDE, 2);
        this.bench = bench;
        raster = bench.graphs().file("raster.asc");
        name = "`raster " + side + " " + DECADES + "`";
        writeRaster(side);
    }

    static Map<String, Function<Bench, Contest>> rows() {
        Map<String, Function<Bench, Contest>> rows = new LinkedHashMap<>();
        rows.put("landscape-points", bench -> new LandscapeSuite(bench).againstCholmod());
        rows.put(
                "landscape-map", bench -> new LandscapeSuite(bench).againstPoints("the map of 190 pairs", "map", 0.25));
        rows.put("landscape-regions", bench -> new LandscapeSuite(bench).againstPoints("20 regions", "regions", 0.5));
        return rows;
    }

    private Contest againstCholmod() {
        Path graph = bench.graphs().packed(GraphFiles.read(raster).graph());
        return new Contest(
                "the resistances of 20 points on " + name,
                ours("points"),
                "",
                List.of(bench.peer(Peer.CHOLMOD_ONCE, graph, 1)),
                2);
    }

    private Contest againstPoints(String work, String job, double target) {
        return new Contest(
                work + " on " + name, ours(job), "", List.of(ours("points").named("20 points")), target);
    }

    private Figure ours(String job) {
        return bench.ours(Probe.LANDSCAPE, raster, job).median("first");
    }

    /** Square patches, whose resistances are log-uniform. */
    private void writeRaster(int side) {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(raster)) {
            out.write("ncols " + side + "\nnrows " + side + "\nxllcorner 0\nyllcorner 0\ncellsize 1\n");
            for (int top = 0; top < side; top += PATCH) {
                List<String> values = random.doubles(side / PATCH + 1, 0, DECADES)
                        .mapToObj(power -> String.format(Locale.ROOT, "%.3g", Math.pow(10, power)))
                        .toList();
                String line = IntStream.range(0, side)
                        .mapToObj(column -> values.get(column / PATCH))
                        .collect(Collectors.joining(" ", "", "\n"));
                out.write(line.repeat(Math.min(PATCH, side - top)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
