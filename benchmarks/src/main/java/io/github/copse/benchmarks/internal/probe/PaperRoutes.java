package io.github.copse.benchmarks.internal.probe;

import io.github.copse.Copse;
import io.github.copse.ResistanceMethod;
import io.github.copse.Result;
import io.github.copse.SamplingMethod;
import io.github.copse.Settings;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.graph.VertexPairs;
import java.util.Locale;
import java.util.SplittableRandom;

/** Times the paper's procedures and their rivals, once each and on all cores, as a command would run them. */
final class PaperRoutes {
    private static final double EPSILON = 0.3;

    private PaperRoutes() {}

    /** Takes a method and a number of random pairs, with a space between. No pairs means every edge. */
    static void resistances(Graph graph, String request) {
        String[] words = request.split(" ", -1);
        int count = Integer.parseInt(words[1]);
        SplittableRandom random = new SplittableRandom(1);
        VertexPairs pairs = count == 0
                ? VertexPairs.edgesOf(graph)
                : VertexPairs.of(
                        random.ints(count, 0, graph.vertexCount()).toArray(),
                        random.ints(count, 0, graph.vertexCount()).toArray());
        Copse copse = Copse.withDefaults();
        if (words[0].equals("exact")) {
            new Stopwatch().first(() -> count == 0 ? copse.resistances(graph) : copse.resistances(graph, pairs));
            return;
        }
        ResistanceMethod method = ResistanceMethod.valueOf(words[0].toUpperCase(Locale.ROOT));
        Result<double[]> result =
                new Stopwatch().first(() -> copse.approximations().resistances(graph, pairs, method, EPSILON, random));
        Stopwatch.report("sampled", result.sampledSchurCalls());
    }

    /** Prepares the recursion and draws one tree. */
    static void recursion(Graph graph, double epsilon) {
        Copse copse = new Copse(
                Settings.defaults().withMethod(SamplingMethod.RECURSION).withEpsilon(epsilon));
        SpanningTree tree = new Stopwatch().first(() -> copse.sampler(graph).sample(new SplittableRandom(1)));
        Stopwatch.report("tree", tree.hashCode());
    }
}
