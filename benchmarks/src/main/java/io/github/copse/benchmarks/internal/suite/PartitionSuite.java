package io.github.copse.benchmarks.internal.suite;

import io.github.copse.benchmarks.internal.harness.Bench;
import io.github.copse.benchmarks.internal.harness.Figure;
import io.github.copse.benchmarks.internal.harness.Peer;
import io.github.copse.benchmarks.internal.harness.Readings;
import io.github.copse.benchmarks.internal.probe.ChainRuns;
import io.github.copse.benchmarks.internal.probe.Probe;
import io.github.copse.graph.Graph;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A whole step of a chain against Boost's time for just the tree, and two chains on two threads against one. */
record PartitionSuite(Bench bench, Path file, String name, int parts, String population) {
    private static final int UNIONS = 5;

    static PartitionSuite onGrid(Bench bench) {
        String grid = bench.settings().scaled("grid 316 0");
        return new PartitionSuite(
                bench, bench.graphs().edgeList(grid), grid, bench.settings().scaled(20, 1), "");
    }

    void addTo(MarkdownTable table) {
        String work = "a step on `" + name + "` in " + parts + " parts";
        Readings ours = bench.ours(Probe.CHAINS, file, parts + " " + population);
        Figure one = ours.median("one");
        table.add(new Contest(work, one, "", List.of(boostOnUnions()), 1).cells("partition"));
        table.add(new Contest(
                        work + ", two chains on two threads", ours.median("two"), "", List.of(one.named("one")), 1.8)
                .cells("partition"));
    }

    /** Boost's mean time over unions of adjacent parts of a typical plan, which it is given ready-made. */
    private Figure boostOnUnions() {
        ChainRuns runs = ChainRuns.read(file, parts, population);
        Graph map = runs.map();
        int[] plan = runs.typicalPlan();
        List<List<Integer>> pairs = IntStream.range(0, map.edgeCount())
                .filter(edge -> plan[map.source(edge)] != plan[map.target(edge)])
                .mapToObj(edge -> IntStream.of(plan[map.source(edge)], plan[map.target(edge)])
                        .sorted()
                        .boxed()
                        .toList())
                .distinct()
                .toList();
        List<Figure> times = IntStream.range(0, UNIONS)
                .mapToObj(index -> pairs.get(index * pairs.size() / UNIONS))
                .map(pair -> bench.graphs().packed(induced(map, vertex -> pair.contains(plan[vertex]))))
                .map(union -> bench.peer(Peer.BOOST, union, 1))
                .toList();
        return times.stream()
                .filter(time -> !time.isMeasured())
                .findFirst()
                .orElseGet(() -> Figure.measured(
                                times.stream().mapToDouble(Figure::seconds).sum() / UNIONS)
                        .named("Boost's tree of a union"));
    }

    private static Graph induced(Graph graph, IntPredicate kept) {
        int[] numbers = new int[graph.vertexCount()];
        for (int vertex = 0, count = 0; vertex < numbers.length; vertex++) {
            numbers[vertex] = kept.test(vertex) ? count++ : -1;
        }
        Graph.Builder induced = Graph.builder();
        IntStream.range(0, graph.edgeCount())
                .filter(edge -> numbers[graph.source(edge)] >= 0 && numbers[graph.target(edge)] >= 0)
                .forEach(edge ->
                        induced.addEdge(numbers[graph.source(edge)], numbers[graph.target(edge)], graph.weight(edge)));
        return induced.build();
    }
}
