package io.github.copse.cli.internal;

import io.github.copse.Conditions;
import io.github.copse.Copse;
import io.github.copse.Settings;
import io.github.copse.TreeCount;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.internal.output.CsvWriter;
import io.github.copse.text.internal.Decimals;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "copse count examples/woodland.csv",
        description = "Count the spanning trees, each by the product of its weights.")
final class CountCommand extends TreeLawCommand {
    /** From here on, a double cannot tell a whole number from its neighbours. */
    private static final double INEXACT = 0x1p53;

    @Option(names = "--exact", description = "Give every digit. The weights must be whole numbers.")
    boolean exact;

    @Option(
            names = "--error",
            paramLabel = "E",
            description = "Estimate log_count, off by at most E. For graphs too large to factor.")
    @Nullable
    Double error;

    @Option(names = "--forest", description = "Count the forests that have one tree in each component.")
    @Nullable
    Boolean forest;

    @Override
    Set<String> settingsInUse() {
        return Estimating.SETTINGS;
    }

    @Override
    void checkUsage(Settings chosen) {
        super.checkUsage(chosen);
        Estimating.checkError(error);
        if (exact && error != null) {
            throw new UsageException("--exact gives every digit and --error an estimate, so give only one of them");
        }
    }

    @Override
    String advise(Remedy remedy) {
        String advice = Estimating.advise(remedy, error, "200");
        return exact && remedy == Remedy.WITHOUT_FACTOR ? "leave out --exact and " + advice : advice;
    }

    @Override
    Settings adjust(Settings given) {
        return SettingOptions.override(given, "forest", forest);
    }

    @Override
    void run(NamedGraph input, Conditions conditions, Invocation invocation, Results results) throws IOException {
        Copse copse = invocation.copse();
        RunStats stats = invocation.stats();
        stats.put("method", exact ? "modular" : "elimination");
        int components = ComponentSizes.of(input.graph(), copse).size();
        if (components > 1 && !invocation.settings().forest()) {
            invocation.note(
                    "the graph has " + components + " components, so no spanning tree; --forest counts forests, and"
                            + " --largest-component keeps only the largest");
        }
        CsvWriter table = results.table("log_count", "count");
        if (exact) {
            requireWholeWeights(input);
            BigInteger count = stats.compute(() -> copse.exactCount(input.graph(), conditions));
            table.number(log(count)).text(count.toString());
        } else {
            double shift = input.logWeightShift() * (input.graph().vertexCount() - components);
            TreeCount count = count(input.graph(), conditions, invocation);
            table.number(count.log() + shift).text(Decimals.ofExp(count.log() + shift, count.error()));
        }
        table.endRow();
        table.flush();
    }

    private TreeCount count(Graph graph, Conditions conditions, Invocation invocation) {
        Copse copse = invocation.copse();
        if (error == null) {
            return invocation.stats().compute(() -> copse.count(graph, conditions));
        }
        double allowed = error;
        RandomGenerator random = invocation.random();
        return Estimating.run(
                "quadrature", invocation, () -> copse.estimates().count(graph, conditions, allowed, random));
    }

    private static void requireWholeWeights(NamedGraph input) {
        String needs = "--exact needs weights that are whole numbers below 2^53, but ";
        if (input.roundedWeight().isPresent()) {
            throw new InvalidInputException(needs + input.roundedWeight().get() + " is not one");
        }
        Graph graph = input.graph();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double weight = graph.weight(edge);
            if (weight != Math.rint(weight) || weight >= INEXACT) {
                throw new InvalidInputException(needs + Naming.edge(input, edge) + " weighs " + weight);
            }
        }
    }

    private static double log(BigInteger count) {
        int droppedBits = Math.max(0, count.bitLength() - Double.MAX_EXPONENT);
        return Math.log(count.shiftRight(droppedBits).doubleValue()) + droppedBits * Math.log(2);
    }
}
