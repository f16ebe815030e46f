package io.github.copse.benchmarks.internal.suite;

import io.github.copse.benchmarks.internal.harness.Bench;
import io.github.copse.benchmarks.internal.harness.Figure;
import io.github.copse.benchmarks.internal.harness.Peer;
import io.github.copse.benchmarks.internal.harness.Readings;
import io.github.copse.benchmarks.internal.probe.Probe;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The rows of the Laplacian solver: against hypre's multigrid, and resistances against one solve. */
final class SolverSuite {
    private SolverSuite() {}

    static Map<String, Function<Bench, Contest>> rows() {
        Map<String, Function<Bench, Contest>> rows = new LinkedHashMap<>();
        rows.put("solver-grid", bench -> againstHypre(bench, "grid 1000 6", 1));
        rows.put("solver-cube", bench -> againstHypre(bench, "cube 100 0", 1));
        rows.put("solver-social", bench -> againstHypre(bench, "social 200000 6", 3));
        rows.put("solver-pairs", bench -> twoPairs(bench, "social 200000 0", 1.0 / 3));
        return rows;
    }

    private static Contest againstHypre(Bench bench, String name, double target) {
        String graph = bench.settings().scaled(name);
        Path file = bench.graphs().packed(graph);
        Readings ours = bench.ours(Probe.SOLVE_TO_RESIDUAL, file);
        return new Contest(
                "preparing and solving `" + graph + "` to a residual of 1e-8",
                ours.median("seconds"),
                "cold " + ours.median("first").text() + ", with the error proven "
                        + ours.median("proven").text(),
                List.of(bench.peer(Peer.HYPRE, file, 1)),
                target);
    }

    private static Contest twoPairs(Bench bench, String name, double target) {
        String graph = bench.settings().scaled(name);
        Readings ours = bench.ours(
                List.of("-Xmx2g"),
                Bench.PATIENCE,
                Probe.SOLVE_TWO_PAIRS,
                bench.graphs().packed(graph));
        Figure solve = ours.median("proven").named("a solve");
        return new Contest(
                "two resistances of `" + graph + "` by solves, in 2 GB",
                ours.median("seconds"),
                "cold " + ours.median("first").text(),
                List.of(solve),
                target);
    }
}
