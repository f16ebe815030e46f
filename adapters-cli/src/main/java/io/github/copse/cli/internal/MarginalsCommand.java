package io.github.copse.cli.internal;

import io.github.copse.Conditions;
import io.github.copse.io.NamedGraph;
import java.io.IOException;
import picocli.CommandLine;

@CommandLine.Command(
        header = "copse marginals examples/woodland.csv",
        description = "Give each edge's probability of being in the tree.")
final class MarginalsCommand extends TreeLawCommand {
    @Override
    void run(NamedGraph input, Conditions conditions, Invocation invocation, Results results) throws IOException {
        invocation.stats().put("method", "elimination");
        double[] marginals = invocation.stats().compute(() -> invocation.copse().marginals(input.graph(), conditions));
        EdgeTable.write(input, "marginal", marginals, results);
    }
}
