package io.github.copse.benchmarks.internal.probe;

import io.github.copse.Circuit;
import io.github.copse.Copse;
import io.github.copse.Settings;
import io.github.copse.graph.Landscape;
import io.github.copse.graph.Regions;
import io.github.copse.io.Raster;
import io.github.copse.io.ReadOptions;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Reads a raster, and serves all the pairs of 20 random sites on one thread. */
final class LandscapeJobs {
    private static final int SITES = 20;

    /** A region is this share of the raster's side: 50 cells of 2000. */
    private static final double REGION = 0.025;

    private LandscapeJobs() {}

    /** The job is {@code points}, {@code regions} or {@code map}. */
    static void run(Path file, String job) {
        new Stopwatch().first(() -> {
            Landscape landscape = Raster.read(file, ReadOptions.defaults()).landscape();
            Regions sites = squares(landscape, job.equals("regions") ? (int) Math.ceil(REGION * landscape.rows()) : 1);
            Circuit circuit = new Copse(Settings.defaults().withThreads(1)).circuit(landscape);
            return job.equals("map")
                    ? circuit.currents(sites, sites.allPairs(), Circuit.Combine.SUM)
                    : circuit.resistances(sites, sites.allPairs());
        });
    }

    private static Regions squares(Landscape landscape, int side) {
        SplittableRandom random = new SplittableRandom(1);
        int[][] squares = new int[SITES][];
        for (int site = 0; site < SITES; site++) {
            int top = (int) (random.nextDouble() * (landscape.rows() - side));
            int left = (int) (random.nextDouble() * (landscape.columns() - side));
            squares[site] = IntStream.range(0, side * side)
                    .map(cell -> landscape.cell(top + cell / side, left + cell % side))
                    .toArray();
        }
        return Regions.of(squares);
    }
}
