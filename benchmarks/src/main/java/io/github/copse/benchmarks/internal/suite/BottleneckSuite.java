package io.github.copse.benchmarks.internal.suite;

import io.github.copse.benchmarks.internal.harness.Bench;
import io.github.copse.benchmarks.internal.harness.Figure;
import io.github.copse.benchmarks.internal.harness.Peer;
import io.github.copse.benchmarks.internal.harness.Readings;
import io.github.copse.benchmarks.internal.probe.Probe;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The rows of the graphs that hold a walk back and have no sparse factor. No peer samples them. */
final class BottleneckSuite {
    private static final List<String> HEAP = List.of("-Xmx4g");
    private static final String EASY = "social 200000 0";

    private BottleneckSuite() {}

    static Map<String, Function<Bench, Contest>> rows() {
        Map<String, Function<Bench, Contest>> rows = new LinkedHashMap<>();
        rows.put("bottleneck-tail", bench -> againstEasy(bench, "tail 100000 0", 1.0 / 4));
        rows.put("bottleneck-twins", bench -> againstEasy(bench, "twins 200000 6", 1.0 / 4));
        rows.put("bottleneck-blocks", bench -> againstEasy(bench, "blocks 400000 6", 1.0 / 4));
        rows.put("bottleneck-glued", bench -> againstEasy(bench, "glued 200000 12", 1.0 / 4));
        rows.put("bottleneck-chain", bench -> againstEasy(bench, "chain 200000 12", 1.0 / 4));
        rows.put("bottleneck-knn", bench -> againstEasy(bench, "knn 40000 120", 1.0 / 15));
        rows.put("bottleneck-dense-half", bench -> againstCholesky(bench, "clusters 4000 100", 0.5));
        rows.put("bottleneck-dense-full", bench -> againstCholesky(bench, "clusters 8000 100", 1));
        return rows;
    }

    private static Contest againstEasy(Bench bench, String graph, double target) {
        return new Contest(
                "the whole `copse sample -n 5` on " + bench.shown(graph) + ", in 4 GB",
                fiveTrees(bench, graph),
                "",
                List.of(fiveTrees(bench, EASY).named(bench.shown(EASY))),
                target);
    }

    private static Figure fiveTrees(Bench bench, String graph) {
        String file = bench.graphs().edgeList(bench.settings().scaled(graph)).toString();
        return bench.ourCommand(HEAP, "sample", file, "-n", "5", "--seed", "1");
    }

    /** SciPy has all the cores. */
    private static Contest againstCholesky(Bench bench, String graph, double target) {
        Readings ours = bench.ours(HEAP, Bench.PATIENCE, Probe.TREES, bench.file(graph), "auto");
        return new Contest(
                "the first tree of " + bench.shown(graph) + " by "
                        + ours.text("method").orElse("auto") + ", cold",
                ours.median("first"),
                "each later tree " + ours.median("seconds").text(),
                List.of(bench.peer(
                        Peer.SCIPY_CHOLESKY,
                        bench.file(graph),
                        Runtime.getRuntime().availableProcessors())),
                target);
    }
}
