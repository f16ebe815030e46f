package io.github.copse.benchmarks.internal.probe;

import io.github.copse.Copse;
import io.github.copse.Settings;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.linalg.jvm.internal.JvmBackend;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Times the Laplacian solver on one thread, for uniform currents that are shifted to sum to zero. */
final class Solving {
    private static final double TOLERANCE = 1e-8;
    private static final int WARM_RUNS = 2;

    private final Copse copse = new Copse(Settings.defaults().withThreads(1));
    private final SplittableRandom random = new SplittableRandom(1);
    private final Graph graph;
    private final double[] currents;

    Solving(Graph graph) {
        this.graph = graph;
        currents = random.doubles(graph.vertexCount()).toArray();
        double mean = Arrays.stream(currents).average().orElseThrow();
        Arrays.setAll(currents, vertex -> currents[vertex] - mean);
    }

    /** The library's solve, which proves the error of the potentials. */
    void proven() {
        new Stopwatch().first(this::solve);
        Stopwatch.steady(this::solve, 1);
    }

    /** The back end alone, which stops at the residual as other solvers do; and then the library's solve. */
    void toResidual() {
        LaplacianSolver solver = new JvmBackend().solver();
        compare(() -> solver.prepare(graph, random).solve(new double[][] {currents}, TOLERANCE));
    }

    /** The resistances of two far-flung pairs, and then the library's solve. */
    void twoPairs() {
        int n = graph.vertexCount();
        VertexPairs pairs = VertexPairs.of(new int[] {0, n / 3}, new int[] {n - 1, 2 * n / 3});
        compare(() -> copse.resistances(graph, pairs, TOLERANCE, random));
    }

    private void compare(Supplier<?> work) {
        new Stopwatch().first(work);
        for (int run = 0; run < WARM_RUNS; run++) {
            Stopwatch.once(work);
        }
        solve();
        long start = System.nanoTime();
        solve();
        Stopwatch.report("proven", Stopwatch.since(start));
    }

    private double[] solve() {
        return copse.solve(graph, currents, TOLERANCE, random).value();
    }
}
