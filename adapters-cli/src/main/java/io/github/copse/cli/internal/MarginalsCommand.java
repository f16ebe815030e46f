package io.github.copse.cli.internal;

import io.github.copse.Conditions;
import io.github.copse.Copse;
import io.github.copse.Settings;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.io.NamedGraph;
import java.io.IOException;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "copse marginals examples/woodland.csv",
        description = "Give each edge's probability of being in the tree.")
final class MarginalsCommand extends TreeLawCommand {
    @Option(
            names = "--error",
            paramLabel = "E",
            description = "Estimate each from sampled trees, off by at most E. For graphs too large to factor.")
    @Nullable
    Double error;

    @Override
    Set<String> settingsInUse() {
        return Estimating.SETTINGS;
    }

    @Override
    void checkUsage(Settings chosen) {
        super.checkUsage(chosen);
        Estimating.checkError(error);
    }

    @Override
    String advise(Remedy remedy) {
        return Estimating.advise(remedy, error, "0.1");
    }

    @Override
    void run(NamedGraph input, Conditions conditions, Invocation invocation, Results results) throws IOException {
        EdgeTable.write(input, "marginal", marginals(input.graph(), conditions, invocation), results);
    }

    private double[] marginals(Graph graph, Conditions conditions, Invocation invocation) {
        Copse copse = invocation.copse();
        if (error == null) {
            invocation.stats().put("method", "elimination");
            return invocation.stats().compute(() -> copse.marginals(graph, conditions));
        }
        double allowed = error;
        RandomGenerator random = invocation.random();
        return Estimating.run(
                "sampling", invocation, () -> copse.estimates().marginals(graph, conditions, allowed, random));
    }
}
