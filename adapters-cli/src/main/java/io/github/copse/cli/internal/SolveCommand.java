package io.github.copse.cli.internal;

import io.github.copse.Copse;
import io.github.copse.Result;
import io.github.copse.error.InvalidInputException;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.internal.output.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.random.RandomGenerator;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "copse solve examples/woodland.csv --rhs currents.csv",
        description = "Solve the Laplacian system: the potentials that given currents set up.")
final class SolveCommand extends GraphCommand {
    @Option(
            names = "--rhs",
            required = true,
            paramLabel = "FILE",
            description = "Rows of vertex,value. Other vertices get 0.")
    Path rhs = Path.of("");

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            converter = Tolerance.class,
            description = "The largest error in a potential, as a share of their range. Default: 1e-8.")
    double tolerance = 1e-8;

    @Override
    Set<String> settingsInUse() {
        return FOR_RANDOM_WORK;
    }

    @Override
    void run(NamedGraph input, Invocation invocation, Results results) throws IOException {
        double[] potentials = solve(input, sideFiles(input, invocation).values(rhs), invocation);
        CsvWriter table = results.table("vertex", "potential");
        for (int vertex = 0; vertex < potentials.length; vertex++) {
            table.text(input.name(vertex)).number(potentials[vertex]).endRow();
        }
        table.flush();
    }

    private double[] solve(NamedGraph input, double[] currents, Invocation invocation) {
        Copse copse = invocation.copse();
        RandomGenerator random = invocation.repeatableRandom();
        try {
            Result<double[]> result =
                    invocation.stats().compute(() -> copse.solve(input.graph(), currents, tolerance, random));
            invocation.stats().put("method", result.factored() ? "factorisation" : "conjugate gradients");
            invocation.stats().putAll(result.statistics());
            if (result.factored()) {
                invocation.note("the iteration could not prove the tolerance, so the graph was factored");
            }
            return result.value();
        } catch (InvalidInputException unbalanced) {
            // Everything else about the arguments has been checked, and the library cannot give the vertex's name.
            throw new InvalidInputException(imbalance(input, currents, copse.components(input.graph())), unbalanced);
        }
    }

    /** Describes the component whose sum is furthest from zero, for the size of its values. */
    private String imbalance(NamedGraph input, double[] currents, int[] components) {
        double[] sums = new double[currents.length];
        double[] magnitudes = new double[currents.length];
        for (int vertex = 0; vertex < currents.length; vertex++) {
            sums[components[vertex]] += currents[vertex];
            magnitudes[components[vertex]] += Math.abs(currents[vertex]);
        }
        int worst = 0;
        double worstShare = 0;
        for (int vertex = 0; vertex < currents.length; vertex++) {
            double share = Math.abs(sums[components[vertex]]) / magnitudes[components[vertex]];
            if (currents[vertex] != 0 && share > worstShare) {
                worst = vertex;
                worstShare = share;
            }
        }
        return rhs + ": the values must sum to zero on every component, but sum to " + sums[components[worst]]
                + " on that of vertex " + Naming.vertex(input, worst);
    }
}
