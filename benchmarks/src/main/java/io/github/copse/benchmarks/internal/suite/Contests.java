package io.github.copse.benchmarks.internal.suite;

import static io.github.copse.benchmarks.internal.harness.Peer.BOOST;
import static io.github.copse.benchmarks.internal.harness.Peer.GRAPH_TOOL;
import static io.github.copse.benchmarks.internal.harness.Peer.IGRAPH;

import io.github.copse.benchmarks.internal.harness.Bench;
import io.github.copse.benchmarks.internal.harness.Figure;
import io.github.copse.benchmarks.internal.harness.Peer;
import io.github.copse.benchmarks.internal.harness.Readings;
import io.github.copse.benchmarks.internal.probe.Probe;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The rows of the side-by-side table, by name, each with its target. */
final class Contests {
    private final Bench bench;

    Contests(Bench bench) {
        this.bench = bench;
    }

    /** The rows of a run that names none. */
    static Map<String, Function<Contests, Contest>> standard() {
        Map<String, Function<Contests, Contest>> rows = new LinkedHashMap<>();
        rows.put("tree-grid", run -> run.tree("grid 1000 0", 10, BOOST, IGRAPH, GRAPH_TOOL));
        rows.put("tree-social", run -> run.tree("social 200000 0", 10, BOOST, IGRAPH, GRAPH_TOOL));
        rows.put("tree-weighted", run -> run.tree("grid 300 6", 100, BOOST));
        rows.put("tree-complete", run -> run.tree("complete 2000 6", 200, BOOST));
        rows.put("tree-factored", run -> run.factoredTree("grid 1000 12", "grid 1000 0", 10));
        FactorSuite.rows().forEach((name, row) -> rows.put(name, run -> row.apply(new FactorSuite(run.bench))));
        rows.put("threads", run -> run.threads("grid 300 6", 1.8));
        rows.put("command", run -> run.command("social 34 2", 1));
        return rows;
    }

    /** The rows that run only when they are named. */
    static Map<String, Function<Contests, Contest>> further() {
        Map<String, Function<Contests, Contest>> rows = new LinkedHashMap<>();
        rows.put("hybrid", run -> run.hybrid("social 200000 30", 1));
        rows.put("recursion", run -> run.recursion("grid 20 2", 500));
        rows.put("reading", run -> run.reading("grid 1000 12", 1));
        BottleneckSuite.rows().forEach((name, row) -> rows.put(name, run -> row.apply(run.bench)));
        SolverSuite.rows().forEach((name, row) -> rows.put(name, run -> row.apply(run.bench)));
        LandscapeSuite.rows().forEach((name, row) -> rows.put(name, run -> row.apply(run.bench)));
        return rows;
    }

    private Contest tree(String graph, double target, Peer... peers) {
        Readings ours = bench.ours(Probe.TREES, bench.file(graph), "auto");
        return steady("a tree of " + bench.shown(graph) + by(ours), ours, peers(graph, peers), target);
    }

    /** No peer finishes on weights this wide, so the yardstick is Boost on the same grid with equal weights. */
    private Contest factoredTree(String graph, String easyGraph, double target) {
        Readings ours = bench.ours(Probe.TREES, bench.file(graph), "elimination");
        String work = "a tree of " + bench.shown(graph) + " once factored ("
                + bench.peer(BOOST, bench.file(graph), 1).text() + "), against one of " + bench.shown(easyGraph);
        return steady(work, ours, peers(easyGraph, BOOST), target);
    }

    private Contest threads(String graph, double target) {
        Figure two = bench.ours(Probe.MANY_TREES, bench.file(graph), 2).median("seconds");
        Figure one = bench.ours(Probe.MANY_TREES, bench.file(graph), 1).median("seconds");
        return new Contest(
                "each of many trees of " + bench.shown(graph) + " on two threads",
                two,
                "",
                List.of(one.named("one thread")),
                target);
    }

    private Contest command(String graph, double target) {
        Path file = bench.graphs().edgeList(graph);
        Figure ours = bench.ourCommand("sample", file.toString(), "--seed", "1");
        return new Contest(
                "the whole `copse sample` on `" + graph + "`",
                ours,
                "",
                List.of(bench.peerCommand(Peer.NETWORKX_COMMAND, file)),
                target);
    }

    private Contest hybrid(String graph, double target) {
        Readings ours = bench.ours(List.of("-Xmx4g"), Bench.PATIENCE, Probe.TREES, bench.file(graph), "auto");
        String work = "the first tree of " + bench.shown(graph) + by(ours) + " in a 4 GB heap";
        return cold(work, ours, peers(graph, BOOST, GRAPH_TOOL), target);
    }

    private Contest recursion(String graph, double target) {
        Readings ours = bench.ours(Probe.TREES, bench.file(graph), "recursion");
        return steady("a tree of " + bench.shown(graph) + by(ours), ours, peers(graph, Peer.NETWORKX), target);
    }

    private Contest reading(String graph, double target) {
        Path file = bench.graphs().edgeList(bench.settings().scaled(graph));
        Figure ours = bench.ours(Probe.READ, file).median("first");
        return new Contest(
                "reading " + bench.shown(graph) + " as an edge list, cold",
                ours,
                "",
                List.of(bench.peer(Peer.NUMPY_READ, file, 1)),
                target);
    }

    static Contest steady(String work, Readings ours, List<Figure> others, double target) {
        return new Contest(
                work, ours.median("seconds"), "cold " + ours.median("first").text(), others, target);
    }

    static Contest cold(String work, Readings ours, List<Figure> others, double target) {
        return new Contest(
                work + ", cold",
                ours.median("first"),
                "warm " + ours.median("seconds").text(),
                others,
                target);
    }

    private static String by(Readings readings) {
        return readings.text("method").map(method -> " by " + method).orElse("");
    }

    private List<Figure> peers(String graph, Peer... peers) {
        return Arrays.stream(peers)
                .map(peer -> bench.peer(peer, bench.file(graph), 1))
                .toList();
    }
}
