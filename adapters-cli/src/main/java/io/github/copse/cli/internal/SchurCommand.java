package io.github.copse.cli.internal;

import io.github.copse.Copse;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.WriteOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.random.RandomGenerator;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "copse schur examples/woodland.csv --keep three.txt",
        description = "Reduce the graph to some of its vertices, exactly or within --epsilon.")
final class SchurCommand extends GraphCommand {
    @Option(
            names = "--keep",
            required = true,
            paramLabel = "FILE",
            description = "The vertices to keep, one name a line.")
    Path keep = Path.of("");

    @Override
    Set<String> settingsInUse() {
        return FOR_SCHUR_COMPLEMENTS;
    }

    @Override
    String advise(Remedy remedy) {
        return remedy == Remedy.WITHOUT_FACTOR
                ? "approximate without a factor, as in --epsilon 0.5 --accuracy practical"
                : super.advise(remedy);
    }

    @Override
    void run(NamedGraph input, Invocation invocation, Results results) throws IOException {
        WriteOptions format = results.graphFormat();
        int[] kept = sideFiles(input, invocation).vertices(keep);
        results.graph(input.withGraph(reduce(input.graph(), kept, invocation), kept), format);
    }

    private static Graph reduce(Graph graph, int[] kept, Invocation invocation) {
        Copse copse = invocation.copse();
        RunStats stats = invocation.stats();
        double epsilon = invocation.settings().epsilon().orElse(0);
        if (epsilon == 0) {
            stats.put("method", "exact");
            stats.put("exactSchurCalls", 1);
            stats.put("sampledSchurCalls", 0);
            return stats.compute(() -> copse.schurComplement(graph, kept));
        }
        stats.put("method", invocation.settings().estimator());
        RandomGenerator random = invocation.random();
        return stats.account(() -> copse.approximations().schurComplement(graph, kept, epsilon, random));
    }
}
