package io.github.copse.cli.internal;

import io.github.copse.Conditions;
import io.github.copse.SamplingMethod;
import io.github.copse.Settings;
import io.github.copse.TreeSampler;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.io.NamedGraph;
import java.io.IOException;
import java.util.Iterator;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "copse sample examples/woodland.csv -n 3 --seed 1",
        description = "Draw spanning trees, each as likely as the product of its weights.")
final class SampleCommand extends SamplerCommand {
    @Option(
            names = {"-n", "--samples"},
            paramLabel = "K",
            description = "How many trees. Default: 1.")
    long samples = 1;

    @Override
    void checkUsage(Settings chosen) {
        super.checkUsage(chosen);
        if (samples < 0) {
            throw new UsageException("-n must be 0 or more, not " + samples);
        }
        if (samples - 1 > Long.MAX_VALUE - first) {
            throw new UsageException("--first and -n lead past the last tree, which is number " + Long.MAX_VALUE);
        }
    }

    @Override
    void run(NamedGraph input, Conditions conditions, Invocation invocation, Results results) throws IOException {
        if (settings.epsilon != null && invocation.settings().method() != SamplingMethod.RECURSION) {
            invocation.note(
                    "--epsilon has no effect without --method recursion: the other methods approximate nothing");
        }
        RunStats stats = invocation.stats();
        TreeSampler sampler = prepare(input.graph(), conditions, invocation);
        stats.put("samples", samples);
        long seed = invocation.seed();
        if (samples == 1 && results.asksForGraph() && input.logWeightShift() == 0) {
            SpanningTree tree = stats.time("sampleSeconds", () -> sampler.sample(seed, first));
            results.graph(input.withGraph(subgraph(input.graph(), tree)), results.graphFormat());
        } else {
            try (Stream<SpanningTree> trees = sampler.samples(seed, first, samples)) {
                stats.putDuration("sampleSeconds", write(trees.iterator(), new TreeTable(input, samples, results)));
            }
        }
        stats.putAll(sampler.statistics());
    }

    /** Returns the nanoseconds spent drawing. */
    private long write(Iterator<SpanningTree> trees, TreeTable table) throws IOException {
        long drawing = 0;
        for (long done = 0; done < samples; done++) {
            long start = System.nanoTime();
            SpanningTree tree = trees.next();
            drawing += System.nanoTime() - start;
            table.add(first + done, tree);
        }
        table.flush();
        return drawing;
    }

    private static Graph subgraph(Graph graph, SpanningTree tree) {
        Graph.Builder subgraph = Graph.builder(graph.vertexCount(), tree.size());
        for (int edge : tree.edges()) {
            subgraph.addEdge(graph.source(edge), graph.target(edge), graph.weight(edge));
        }
        return subgraph.build();
    }
}
