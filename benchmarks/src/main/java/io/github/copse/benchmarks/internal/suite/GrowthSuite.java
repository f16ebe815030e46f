package io.github.copse.benchmarks.internal.suite;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.benchmarks.internal.harness.Bench;
import io.github.copse.benchmarks.internal.harness.Figure;
import io.github.copse.benchmarks.internal.harness.Readings;
import io.github.copse.benchmarks.internal.probe.Probe;
import io.github.copse.graph.Graph;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Time against size. The exponent is the slope of log time over log edges, from the row before. */
final class GrowthSuite {
    private final Bench bench;
    private final MarkdownTable table;

    GrowthSuite(Bench bench, PrintStream out) {
        this.bench = bench;
        table = new MarkdownTable(out, List.of("work", "graph", "edges", "steady, s", "exponent", "cold, s"));
    }

    void run() {
        series("a tree by wilson", trees("wilson"), "grid 250 0", "grid 500 0", "grid 1000 0");
        series("a tree by wilson", trees("wilson"), "social 50000 0", "social 200000 0", "social 800000 0");
        series("a tree by elimination", trees("elimination"), "grid 250 12", "grid 500 12", "grid 1000 12");
        series("a tree by recursion", trees("recursion"), "grid 20 2", "grid 40 2", "grid 80 2");
        series("a tree by recursion", trees("recursion"), "complete 500 6", "complete 1000 6", "complete 2000 6");
        Function<Path, Readings> solve = file -> bench.ours(Probe.SOLVE, file);
        series("preparing and solving to 1e-8", solve, "grid 250 6", "grid 500 6", "grid 1000 6");
        series("preparing and solving to 1e-8", solve, "social 25000 6", "social 100000 6", "social 400000 6");
    }

    private Function<Path, Readings> trees(String method) {
        return file -> bench.ours(Probe.TREES, file, method);
    }

    private void series(String work, Function<Path, Readings> measure, String... names) {
        double lastEdges = Double.NaN;
        double lastSeconds = Double.NaN;
        for (String name : names) {
            String scaled = bench.settings().scaled(name);
            Graph graph = Families.make(scaled);
            Readings readings = measure.apply(bench.graphs().packed(graph));
            Figure steady = readings.median("seconds");
            double seconds = steady.isMeasured() ? steady.seconds() : Double.NaN;
            double exponent = Math.log(seconds / lastSeconds) / Math.log(graph.edgeCount() / lastEdges);
            table.add(List.of(
                    work,
                    "`" + scaled + "`",
                    String.valueOf(graph.edgeCount()),
                    steady.text(),
                    Double.isFinite(exponent) ? String.format(Locale.ROOT, "%.2f", exponent) : "",
                    readings.median("first").text()));
            lastEdges = graph.edgeCount();
            lastSeconds = seconds;
        }
    }
}
