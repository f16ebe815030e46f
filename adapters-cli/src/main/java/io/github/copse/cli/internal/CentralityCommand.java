package io.github.copse.cli.internal;

import io.github.copse.Centrality;
import io.github.copse.Copse;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.internal.output.CsvWriter;
import java.io.IOException;
import java.util.Set;
import java.util.random.RandomGenerator;
import picocli.CommandLine;

@CommandLine.Command(
        header = "copse centrality examples/woodland.csv",
        description = {
            "Give each vertex's mean resistance to the others, and its inverse, the closeness.",
            "--stats adds the Kirchhoff index and Kemeny's constant. --epsilon serves graphs too large to factor."
        })
final class CentralityCommand extends GraphCommand {
    private double epsilon;

    @Override
    Set<String> settingsInUse() {
        return Set.of("--seed", "--threads", "--backend", "--epsilon", "--delta");
    }

    @Override
    String advise(Remedy remedy) {
        if (remedy != Remedy.WITHOUT_FACTOR) {
            return super.advise(remedy);
        }
        return epsilon == 0 ? "estimate without a factor, as in --epsilon 0.3" : super.advise(Remedy.LARGER_EPSILON);
    }

    @Override
    void run(NamedGraph input, Invocation invocation, Results results) throws IOException {
        epsilon = invocation.settings().epsilon().orElse(0);
        Centrality centrality = centrality(input.graph(), invocation);
        invocation.stats().put("kirchhoffIndex", centrality.kirchhoffIndex());
        invocation.stats().put("kemenyConstant", centrality.kemenyConstant());
        int components = ComponentSizes.of(input.graph(), invocation.copse()).size();
        if (components > 1) {
            invocation.note(
                    "the graph has " + components
                            + " components, and each vertex is measured within its own; --largest-component keeps only the largest");
        }
        CsvWriter table = results.table("vertex", "mean_resistance", "closeness");
        for (int vertex = 0; vertex < input.graph().vertexCount(); vertex++) {
            table.text(input.name(vertex)).number(centrality.meanResistance(vertex));
            table.number(centrality.closeness(vertex)).endRow();
        }
        table.flush();
    }

    private Centrality centrality(Graph graph, Invocation invocation) {
        Copse copse = invocation.copse();
        if (epsilon == 0) {
            invocation.stats().put("method", "elimination");
            return invocation.stats().compute(() -> copse.centrality(graph));
        }
        RandomGenerator random = invocation.random();
        return Estimating.run("projection", invocation, () -> copse.estimates().centrality(graph, epsilon, random));
    }
}
