package io.github.copse.cli.internal;

import io.github.copse.Settings;
import io.github.copse.graph.Graph;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.WriteOptions;
import java.io.IOException;
import java.util.Set;
import java.util.random.RandomGenerator;
import picocli.CommandLine;

@CommandLine.Command(
        header = "copse sparsify examples/woodland.csv --epsilon 0.5 --seed 1",
        description = "Thin the graph, keeping its Laplacian within --epsilon.")
final class SparsifyCommand extends GraphCommand {
    @Override
    Set<String> settingsInUse() {
        return FOR_APPROXIMATION;
    }

    @Override
    void checkUsage(Settings chosen) {
        super.checkUsage(chosen);
        if (chosen.epsilon().isEmpty()) {
            throw new UsageException("sparsify needs the error to allow, such as --epsilon 0.5");
        }
    }

    @Override
    void run(NamedGraph input, Invocation invocation, Results results) throws IOException {
        WriteOptions format = results.graphFormat();
        double epsilon = invocation.settings().epsilon().orElseThrow();
        invocation.stats().put("method", invocation.settings().estimator());
        RandomGenerator random = invocation.random();
        Graph sparse = invocation
                .stats()
                .account(() -> invocation.copse().approximations().sparsify(input.graph(), epsilon, random));
        results.graph(input.withGraph(sparse), format);
    }
}
