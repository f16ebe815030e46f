package io.github.copse.cli.internal;

import io.github.copse.error.ImpossibleMarginalsException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.WriteOptions;
import java.io.IOException;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "copse fit marginals.csv --weight marginal",
        description = "Read the weights as edge marginals, and find the weights that have them.")
final class FitCommand extends GraphCommand {
    @Option(
            names = "--tolerance",
            paramLabel = "T",
            converter = Tolerance.class,
            description = "The largest error in a marginal. Default: 1e-6.")
    double tolerance = 1e-6;

    @Override
    void run(NamedGraph input, Invocation invocation, Results results) throws IOException {
        WriteOptions format = results.graphFormat();
        Graph graph = input.graph();
        double[] targets =
                IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).toArray();
        invocation.stats().put("method", "newton");
        try {
            double[] weights =
                    invocation.stats().account(() -> invocation.copse().fit(graph, targets, tolerance));
            results.graph(input.withWeights(weights), format);
        } catch (ImpossibleMarginalsException e) {
            throw new InvalidInputException(explain(e, input), e);
        }
    }

    private String explain(ImpossibleMarginalsException failure, NamedGraph input) {
        String edges = failure.edges().isEmpty() ? "" : ": " + Naming.edges(input, failure.edges());
        String vertices = failure.vertices().isEmpty() ? "" : ": " + Naming.vertices(input, failure.vertices());
        String hint = reading.weight == null
                ? "; if the targets are in another column, name it, as in --weight marginal"
                : "";
        return failure.reason() + edges + vertices + hint;
    }
}
