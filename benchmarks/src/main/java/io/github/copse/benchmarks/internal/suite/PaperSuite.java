package io.github.copse.benchmarks.internal.suite;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.benchmarks.internal.harness.Bench;
import io.github.copse.benchmarks.internal.harness.Readings;
import io.github.copse.benchmarks.internal.probe.Probe;
import io.github.copse.graph.Graph;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Where exact elimination, projection and the paper's route each win, and what sampling costs the recursion. */
final class PaperSuite {
    private static final int PAIRS = 2000;
    private static final int EVERY_EDGE = 0;

    private final Bench bench;
    private final PrintStream out;

    PaperSuite(Bench bench, PrintStream out) {
        this.bench = bench;
        this.out = out;
    }

    void run() {
        MarkdownTable table = new MarkdownTable(
                out, List.of("graph", "edges", "request", "`exact`", "`jl`", "`schur`", "sampled calls"));
        table.add(resistances("grid 300 3", PAIRS));
        table.add(resistances("complete 600 1", EVERY_EDGE));
        table.add(resistances("social 60000 0", EVERY_EDGE));
        table.add(resistances("social 60000 0", PAIRS));
        table.add(resistances("random 40000 0", PAIRS));
        new MarkdownTable(out, List.of("graph", "recursion at ε = 0", "at ε = 0.5", "same tree"))
                .add(recursion("complete 600 1"));
    }

    private List<String> resistances(String name, int fullPairs) {
        String scaled = bench.settings().scaled(name);
        Graph graph = Families.make(scaled);
        Path file = bench.graphs().packed(graph);
        int pairs = fullPairs == EVERY_EDGE ? EVERY_EDGE : bench.settings().scaled(fullPairs, 1);
        Function<String, Readings> by = method ->
                bench.ours(List.of(), bench.settings().cutOff(), Probe.RESISTANCES, file, method + " " + pairs);
        Readings schur = by.apply("schur");
        return List.of(
                "`" + scaled + "`",
                String.valueOf(graph.edgeCount()),
                pairs == EVERY_EDGE ? "every edge" : pairs + " pairs",
                seconds(by.apply("exact")),
                seconds(by.apply("jl")),
                seconds(schur),
                schur.text("sampled").orElse(""));
    }

    private List<String> recursion(String name) {
        String scaled = bench.settings().scaled(name);
        Path file = bench.graphs().packed(Families.make(scaled));
        Readings exact = bench.ours(Probe.RECURSION, file, 0);
        Readings sampled = bench.ours(Probe.RECURSION, file, 0.5);
        boolean same = exact.text("tree").isPresent() && exact.text("tree").equals(sampled.text("tree"));
        return List.of("`" + scaled + "`", seconds(exact), seconds(sampled), same ? "yes" : "no");
    }

    private static String seconds(Readings readings) {
        return readings.median("first").text();
    }
}
