package io.github.copse.cli.internal;

import io.github.copse.Approximations;
import io.github.copse.Copse;
import io.github.copse.ResistanceMethod;
import io.github.copse.Settings;
import io.github.copse.config.internal.Values;
import io.github.copse.error.ConvergenceException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.NamedRegions;
import io.github.copse.io.Raster;
import io.github.copse.io.internal.output.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "copse resistance examples/woodland.csv",
        description = "Give effective resistances, across every edge or between chosen vertices.")
final class ResistanceCommand extends GraphCommand {
    private static final double DEFAULT_EPSILON = 0.2;
    private static final double DEFAULT_TOLERANCE = 1e-8;

    enum Method {
        EXACT,
        JL,
        SCHUR,
        SOLVE
    }

    @Mixin
    SiteOptions regions = new SiteOptions();

    @Option(
            names = "--pairs",
            paramLabel = "FILE",
            description = "The pairs to serve: two names, or ids of sites, a line.")
    @Nullable
    Path pairsFile;

    @Option(
            names = "--among",
            paramLabel = "FILE",
            description = "Serve every pair of these vertices, one name a line.")
    @Nullable
    Path amongFile;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "exact (default); solve, within --tolerance; or jl or schur, within --epsilon.")
    Method method = Method.EXACT;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            converter = Tolerance.class,
            description = "The largest relative error of --method solve. Default: 1e-8.")
    @Nullable
    Double tolerance;

    @Override
    Set<String> settingsInUse() {
        return FOR_SCHUR_COMPLEMENTS;
    }

    @Override
    void checkUsage(Settings chosen) {
        super.checkUsage(chosen);
        if (pairsFile != null && amongFile != null) {
            throw new UsageException("give --pairs or --among, not both");
        }
        if (regions.sites == null && regions.merge != null) {
            throw new UsageException("--merge needs --sites");
        }
        if (regions.sites != null && (amongFile != null || method != Method.EXACT)) {
            throw new UsageException("--sites gives exact resistances between its own sites, so it takes neither"
                    + " --among nor another --method");
        }
        if (tolerance != null && method != Method.SOLVE) {
            throw new UsageException("--tolerance is for --method solve");
        }
    }

    @Override
    String advise(Remedy remedy) {
        return switch (remedy) {
            case WITHOUT_FACTOR -> "do without a factor: give --method solve for a few pairs, or --method jl for many";
            case EXACT_RESULT -> "give --method exact";
            default -> super.advise(remedy);
        };
    }

    @Override
    boolean takesCells() {
        return regions.sites != null;
    }

    @Override
    void run(Raster input, Invocation invocation, Results results) throws IOException {
        betweenSites(CircuitInput.of(input, regions, reading, invocation), results);
    }

    @Override
    void run(NamedGraph input, Invocation invocation, Results results) throws IOException {
        if (regions.sites != null) {
            betweenSites(CircuitInput.of(input, regions, reading, invocation), results);
            return;
        }
        VertexPairs pairs = pairs(input, invocation);
        invocation.stats().put("method", Values.spelling(method));
        double[] resistances = switch (method) {
            case EXACT -> exact(input.graph(), pairs, invocation);
            case SOLVE -> solved(input.graph(), pairs, invocation);
            case JL -> estimated(input.graph(), pairs, ResistanceMethod.JL, invocation);
            case SCHUR -> estimated(input.graph(), pairs, ResistanceMethod.SCHUR, invocation);
        };
        write(input::name, pairs, resistances, results);
    }

    private void betweenSites(CircuitInput input, Results results) throws IOException {
        NamedRegions sites = input.sites(Objects.requireNonNull(regions.sites));
        VertexPairs pairs = input.pairs(pairsFile, sites);
        RunStats stats = input.invocation().stats();
        stats.put("method", Values.spelling(method));
        write(
                sites.ids()::get,
                pairs,
                stats.compute(() -> input.circuit().resistances(sites.regions(), pairs)),
                results);
    }

    private static void write(IntFunction<String> names, VertexPairs pairs, double[] resistances, Results results)
            throws IOException {
        CsvWriter table = results.table("source", "target", "resistance");
        for (int pair = 0; pair < pairs.size(); pair++) {
            table.text(names.apply(pairs.source(pair))).text(names.apply(pairs.target(pair)));
            table.number(resistances[pair]).endRow();
        }
        table.flush();
    }

    private VertexPairs pairs(NamedGraph input, Invocation invocation) {
        if (pairsFile != null) {
            return sideFiles(input, invocation).pairs(pairsFile);
        }
        return amongFile != null
                ? VertexPairs.among(sideFiles(input, invocation).vertices(amongFile))
                : VertexPairs.edgesOf(input.graph());
    }

    private double[] solved(Graph graph, VertexPairs pairs, Invocation invocation) {
        if (settings.epsilon != null) {
            invocation.note("--method solve makes no use of --epsilon; --tolerance sets its error");
        }
        double error = tolerance == null ? DEFAULT_TOLERANCE : tolerance;
        RandomGenerator random = invocation.repeatableRandom();
        return invocation.stats().compute(() -> invocation.copse().resistances(graph, pairs, error, random));
    }

    private double[] exact(Graph graph, VertexPairs pairs, Invocation invocation) {
        if (settings.epsilon != null && invocation.settings().epsilon().orElse(0) > 0) {
            invocation.note("these resistances are exact; --method jl or schur makes use of --epsilon");
        }
        Copse copse = invocation.copse();
        boolean everyEdge = pairsFile == null && amongFile == null;
        return invocation.stats().compute(() -> everyEdge ? copse.resistances(graph) : copse.resistances(graph, pairs));
    }

    private double[] estimated(Graph graph, VertexPairs pairs, ResistanceMethod estimate, Invocation invocation) {
        OptionalDouble asked = invocation.settings().epsilon();
        if (asked.isEmpty()) {
            invocation.note("estimating within a factor exp(" + DEFAULT_EPSILON + "); --epsilon changes that");
        }
        double epsilon = asked.orElse(DEFAULT_EPSILON);
        RandomGenerator random = invocation.random();
        Approximations approximations = invocation.copse().approximations();
        try {
            return invocation
                    .stats()
                    .account(() -> approximations.resistances(graph, pairs, estimate, epsilon, random));
        } catch (ConvergenceException missed) {
            if (asked.isPresent() || invocation.settings().accuracy().isPresent()) {
                throw missed;
            }
            return exactInstead(missed, graph, pairs, invocation);
        }
    }

    /** One who names no accuracy wants an answer, and weights too wide for a solver still have an exact one. */
    private double[] exactInstead(ConvergenceException missed, Graph graph, VertexPairs pairs, Invocation invocation) {
        try {
            double[] resistances = exact(graph, pairs, invocation);
            invocation.note("the solver failed on these weights, so the resistances are exact instead");
            invocation.stats().put("method", Values.spelling(Method.EXACT));
            return resistances;
        } catch (LimitExceededException noFactor) {
            missed.addSuppressed(noFactor);
            throw missed;
        }
    }
}
