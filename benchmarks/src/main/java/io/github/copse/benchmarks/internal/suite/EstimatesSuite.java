package io.github.copse.benchmarks.internal.suite;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.benchmarks.internal.harness.Bench;
import io.github.copse.benchmarks.internal.harness.Figure;
import io.github.copse.benchmarks.internal.harness.Readings;
import io.github.copse.benchmarks.internal.probe.Probe;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** Centrality and the estimates, each against the plainer job that it is built from. */
final class EstimatesSuite {
    private static final List<String> SMALL_HEAP = List.of("-Xmx2g");

    private final Bench bench;
    private final MarkdownTable table;

    EstimatesSuite(Bench bench, PrintStream out) {
        this.bench = bench;
        table = new MarkdownTable(
                out, List.of("graph", "work", "samples", "cold, s", "against", "cold, s", "ours over that"));
    }

    void run() {
        Subject social = subject("social 200000 0", SMALL_HEAP);
        Readings marginals = measure(social, "marginals --error 0.1");
        String trees = "trees " + marginals.text("samples").orElse("1");
        add(social, "marginals --error 0.1", marginals, trees, measure(social, trees));
        Readings solve = measure(social, "solve");
        for (String job : List.of("count --error 200", "centrality --epsilon 0.3")) {
            add(social, job, measure(social, job), "solve", solve);
        }
        Subject grid = subject("grid 1000 12", List.of());
        add(grid, "centrality", measure(grid, "centrality"), "marginals", measure(grid, "marginals"));
    }

    private Subject subject(String name, List<String> flags) {
        String scaled = bench.settings().scaled(name);
        return new Subject(scaled, bench.graphs().packed(Families.make(scaled)), flags);
    }

    private Readings measure(Subject subject, String job) {
        return bench.ours(subject.flags(), Bench.PATIENCE, Probe.NETWORK, subject.file(), job);
    }

    private void add(Subject subject, String job, Readings ours, String baseJob, Readings base) {
        Figure time = ours.median("first");
        Figure baseTime = base.median("first");
        table.add(List.of(
                "`" + subject.name() + "`",
                "`" + job + "`",
                ours.text("samples").orElse(""),
                time.text(),
                baseJob,
                baseTime.text(),
                time.isMeasured() && baseTime.isMeasured() ? Figure.rounded(time.seconds() / baseTime.seconds()) : ""));
    }

    private record Subject(String name, Path file, List<String> flags) {}
}
