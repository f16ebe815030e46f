package io.github.copse.cli.internal;

import io.github.copse.Copse;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.internal.output.TextOutput;
import io.github.copse.text.internal.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import picocli.CommandLine;

@CommandLine.Command(
        header = "copse info examples/woodland.csv",
        description = "Show how the file is read, what the graph is like, and how it would be sampled.")
final class InfoCommand extends GraphCommand {
    @Override
    Set<String> settingsInUse() {
        return Set.of();
    }

    @Override
    boolean takesShiftedWeights() {
        return true;
    }

    @Override
    void run(NamedGraph input, Invocation invocation, Results results) throws IOException {
        Graph graph = input.graph();
        List<Integer> sizes = ComponentSizes.of(graph, invocation.copse());
        List<String> lines = new ArrayList<>();
        input.description().forEach((aspect, value) -> lines.add(line(aspect, value)));
        lines.add(line("vertices", graph.vertexCount()));
        lines.add(line("edges", graph.edgeCount()));
        lines.add(line(
                "components",
                sizes.size() == 1 ? "1" : sizes.size() + ", of sizes " + Naming.abridged(sizes, String::valueOf)));
        lines.add(line("weight range", weightRange(input)));
        results.lines(lines); // These are worth having while a large graph is planned.
        results.lines(List.of(line("plan", plan(graph, invocation.copse()))));
    }

    private static String weightRange(NamedGraph input) {
        Graph graph = input.graph();
        if (graph.edgeCount() == 0) {
            return "none";
        }
        DoubleSummaryStatistics weights =
                IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).summaryStatistics();
        if (weights.getMin() == weights.getMax()) {
            return "all " + spelt(weights.getMin(), input);
        }
        double decades = Math.log10(weights.getMax()) - Math.log10(weights.getMin());
        return String.format(
                Locale.ROOT,
                "%s to %s (%.1f decades)",
                spelt(weights.getMin(), input),
                spelt(weights.getMax(), input),
                decades);
    }

    private static String spelt(double weight, NamedGraph input) {
        return input.logWeightShift() == 0
                ? TextOutput.format(weight)
                : Decimals.ofExp(Math.log(weight) + input.logWeightShift());
    }

    private static String plan(Graph graph, Copse copse) {
        try {
            return copse.describePlan(graph);
        } catch (LimitExceededException refusal) {
            return "none: " + Advice.message(refusal);
        }
    }

    private static String line(String aspect, Object value) {
        return aspect + ": " + value;
    }
}
