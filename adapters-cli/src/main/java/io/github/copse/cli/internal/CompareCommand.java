package io.github.copse.cli.internal;

import io.github.copse.Copse;
import io.github.copse.Settings;
import io.github.copse.compare.Comparison;
import io.github.copse.compare.SchurTrial;
import io.github.copse.compare.Trial;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.internal.output.CsvWriter;
import io.github.copse.spi.Backend;
import io.github.copse.spi.Estimator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "copse compare examples/ponds.csv --seed 1",
        description = {
            "Give every back end and estimator the same work, and measure the results.",
            "The flags --backend and --estimator narrow the field to one. --epsilon defaults to 0.5."
        })
final class CompareCommand extends GraphCommand {
    private static final List<String> FIGURES = List.of(
            "leverage_seconds",
            "bound_sum",
            "tightness",
            "least_ratio",
            "sparsify_seconds",
            "sparsifier_edges",
            "measured_error");
    private static final List<String> SCHUR_FIGURES =
            List.of("schur_seconds", "schur_edges", "schur_error", "resistance_seconds", "resistance_error");

    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write one page with plots.")
    @Nullable
    Path report;

    @Override
    Set<String> settingsInUse() {
        return FOR_APPROXIMATION;
    }

    @Override
    boolean takesShiftedWeights() {
        return true;
    }

    @Override
    void checkUsage(Settings chosen) {
        super.checkUsage(chosen);
        requireApartFromReport("the table", output == null ? Path.of("-") : output);
        requireApartFromReport("--stats", settings.stats);
        requireApartFromReport("the graph", Results.isStandardStream(graphFile) ? null : graphFile);
    }

    @Override
    void run(NamedGraph input, Invocation invocation, Results results) throws IOException {
        if (report == null) {
            writeTable(compare(input.graph(), invocation), results);
            return;
        }
        invocation.write(report, file -> {
            Comparison comparison = compare(input.graph(), invocation);
            writeTable(comparison, results);
            file.page(comparison.report(title()));
        });
    }

    private void requireApartFromReport(String what, @Nullable Path other) {
        if (report != null && other != null && resolved(report).equals(resolved(other))) {
            throw new UsageException(
                    "--report and " + what + " both name " + report + ": give the report its own file");
        }
    }

    /** Only a flag narrows the field: a configured back end is the one for everyday use, and here the judge. */
    private Comparison compare(Graph graph, Invocation invocation) {
        Settings chosen = invocation.settings();
        List<Backend> backends = Copse.installedBackends().stream()
                .filter(backend -> settings.backend == null || backend.name().equals(chosen.backend()))
                .toList();
        List<Estimator> estimators = Copse.installedEstimators().stream()
                .filter(estimator ->
                        settings.estimator == null || estimator.name().equals(chosen.estimator()))
                .toList();
        Comparison comparison =
                Comparison.of(graph, chosen, backends, estimators, invocation.progress(), invocation.random());
        comparison.refusals().forEach(refusal -> invocation.note(describe(refusal)));
        if (comparison.trials().isEmpty()) {
            throw new LimitExceededException(
                    "no pair did the work; " + describe(comparison.refusals().get(0)));
        }
        return comparison;
    }

    private static String describe(Comparison.Refusal refusal) {
        return refusal.backend() + " with " + refusal.estimator() + " has no figures: " + refusal.reason();
    }

    private static void writeTable(Comparison comparison, Results results) throws IOException {
        CsvWriter table =
                results.table(Stream.of(List.of("backend", "estimator"), FIGURES, List.of("problem"), SCHUR_FIGURES)
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        for (Trial trial : comparison.trials()) {
            table.text(trial.backend()).text(trial.estimator());
            table.number(trial.leverageTime().toNanos() / 1e9);
            table.number(trial.boundSum()).number(trial.tightness()).number(trial.leastRatio());
            table.number(trial.sparsifyTime().toNanos() / 1e9);
            table.integer(trial.sparsifierEdges()).number(trial.measuredError());
            table.text(trial.schurProblem().orElse(""));
            if (trial.schur().isPresent()) {
                SchurTrial schur = trial.schur().get();
                table.number(schur.schurTime().toNanos() / 1e9);
                table.integer(schur.schurEdges()).number(schur.schurError());
                table.number(schur.resistanceTime().toNanos() / 1e9).number(schur.resistanceError());
            } else {
                leaveEmpty(table, SCHUR_FIGURES);
            }
            table.endRow();
        }
        for (Comparison.Refusal refusal : comparison.refusals()) {
            table.text(refusal.backend()).text(refusal.estimator());
            leaveEmpty(table, FIGURES);
            table.text(refusal.reason());
            leaveEmpty(table, SCHUR_FIGURES);
            table.endRow();
        }
        table.flush();
    }

    private static void leaveEmpty(CsvWriter table, List<String> columns) throws IOException {
        for (int column = 0; column < columns.size(); column++) {
            table.text("");
        }
    }

    private String title() {
        return Results.isStandardStream(graphFile) ? "standard input" : String.valueOf(graphFile.getFileName());
    }
}
