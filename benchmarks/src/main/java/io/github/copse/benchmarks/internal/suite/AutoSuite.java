package io.github.copse.benchmarks.internal.suite;

import io.github.copse.benchmarks.internal.harness.Bench;
import io.github.copse.benchmarks.internal.harness.Figure;
import io.github.copse.benchmarks.internal.harness.Readings;
import io.github.copse.benchmarks.internal.probe.Probe;
import io.github.copse.io.GraphFiles;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whether {@code auto} stays within twice the time of the best explicit method, preparation and warm-up included. */
final class AutoSuite {
    private static final List<String> GRAPHS = List.of(
            "grid 1000 0",
            "grid 300 6",
            "grid 1000 12",
            "cube 40 12",
            "social 200000 0",
            "social 200000 30",
            "complete 2000 6",
            "clusters 4000 100",
            "barbell 1000 9");
    private static final List<String> METHODS = List.of("wilson", "elimination", "recursion");
    private static final double TARGET = 0.5;
    /** Lets methods that lose by little show by how much. */
    private static final double GRACE_SECONDS = 2;

    private final Bench bench;
    private final MarkdownTable table;

    AutoSuite(Bench bench, PrintStream out) {
        this.bench = bench;
        List<String> headings = new ArrayList<>(List.of("graph", "trees", "plan", "auto, s"));
        METHODS.forEach(method -> headings.add(method + ", s"));
        headings.addAll(List.of("best / auto", "target", "verdict"));
        out.println(
                "\nTimes are cold, with preparation. Trees not drawn within 2 s of the first count at the pace of the last second.");
        table = new MarkdownTable(out, headings);
    }

    void runFamilies() {
        for (String graph : GRAPHS) {
            String scaled = bench.settings().scaled(graph);
            compare(scaled, bench.graphs().packed(scaled));
        }
    }

    void runFile(Path file) {
        compare(
                String.valueOf(file.getFileName()),
                bench.graphs().packed(GraphFiles.read(file).largestComponent().graph()));
    }

    private void compare(String name, Path graph) {
        Readings auto = bench.ours(Probe.HUNDRED_TREES, graph, "auto");
        List<Readings> explicit = METHODS.stream()
                .map(method -> bench.ours(List.of(), cutOff(auto, method), Probe.HUNDRED_TREES, graph, method))
                .toList();
        addRow(name, 1, "first", auto, explicit);
        addRow(name, 100, "hundred", auto, explicit);
    }

    /** A method whose first tree takes longer than this cannot be the best for either number of trees. */
    private double cutOff(Readings auto, String method) {
        Figure rival = auto.median(startsAfresh(method) ? "first" : "hundred");
        double limit = bench.settings().cutOff();
        return rival.isMeasured() ? Math.min(limit, rival.seconds() + GRACE_SECONDS) : limit;
    }

    /** The recursion prepares next to nothing, so a bound on one tree's time holds for each. */
    private static boolean startsAfresh(String method) {
        return method.equals("recursion");
    }

    private void addRow(String name, int trees, String key, Readings auto, List<Readings> explicit) {
        List<Figure> others = new ArrayList<>();
        for (int i = 0; i < METHODS.size(); i++) {
            Figure figure = explicit.get(i).median(key);
            boolean boundsEach = figure.kind() == Figure.Kind.CUT_OFF && startsAfresh(METHODS.get(i));
            others.add(boundsEach ? Figure.cutOff(trees * figure.seconds()) : figure);
        }
        Contest contest = new Contest(name, auto.median(key), "", others, TARGET);
        List<String> cells = new ArrayList<>(List.of(
                "`" + name + "`",
                String.valueOf(trees),
                auto.text("method").orElse(""),
                contest.ours().text()));
        others.forEach(other -> cells.add(other.text()));
        cells.addAll(List.of(contest.ratioText(), Figure.rounded(TARGET), contest.verdict()));
        table.add(cells);
    }
}
