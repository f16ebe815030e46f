package io.github.copse.benchmarks.internal.probe;

import io.github.copse.Conditions;
import io.github.copse.Copse;
import io.github.copse.Estimates;
import io.github.copse.Result;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import java.util.SplittableRandom;

/** Times one cold run of a job on all threads, as a command would do it. */
final class NetworkFigures {
    private NetworkFigures() {}

    /** The job is a name and, for those that take one, an error or a number of trees. */
    static void run(Graph graph, String job) {
        String[] words = job.split(" ", -1);
        double amount = words.length > 1 ? Double.parseDouble(words[words.length - 1]) : 0;
        Copse copse = Copse.withDefaults();
        Estimates estimates = copse.estimates();
        SplittableRandom random = new SplittableRandom(1);
        double[] currents = new double[graph.vertexCount()];
        currents[0] = 1;
        currents[currents.length - 1] = -1;
        Object outcome = new Stopwatch().first(() -> switch (words[0]) {
            case "solve" -> copse.solve(graph, currents, 1e-8, random);
            case "trees" ->
                copse.sampler(graph)
                        .samples(1, 0, (long) amount)
                        .mapToLong(SpanningTree::size)
                        .sum();
            case "count" -> estimates.count(graph, Conditions.none(), amount, random);
            case "marginals" ->
                amount == 0 ? copse.marginals(graph) : estimates.marginals(graph, Conditions.none(), amount, random);
            case "centrality" -> amount == 0 ? copse.centrality(graph) : estimates.centrality(graph, amount, random);
            default -> throw new IllegalArgumentException("no such job: " + job);
        });
        if (outcome instanceof Result<?> result) {
            Stopwatch.report("samples", result.samples());
        }
    }
}
