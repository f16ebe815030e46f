package io.github.copse.cli.internal;

import io.github.copse.io.NamedGraph;
import java.io.IOException;
import java.util.Set;
import java.util.random.RandomGenerator;
import picocli.CommandLine;

@CommandLine.Command(
        header = "copse leverage examples/woodland.csv --seed 1",
        description = "Bound each edge's leverage score from above, with the chosen estimator.")
final class LeverageCommand extends GraphCommand {
    @Override
    Set<String> settingsInUse() {
        return Set.of("--seed", "--threads", "--backend", "--estimator", "--delta");
    }

    @Override
    boolean takesShiftedWeights() {
        return true;
    }

    @Override
    void run(NamedGraph input, Invocation invocation, Results results) throws IOException {
        invocation.stats().put("method", invocation.settings().estimator());
        RandomGenerator random = invocation.random();
        double[] bounds = invocation
                .stats()
                .compute(() -> invocation.copse().approximations().leverageBounds(input.graph(), random));
        EdgeTable.write(input, "bound", bounds, results);
    }
}
