package io.github.copse.cli.internal;

import io.github.copse.ChainDiagnostics;
import io.github.copse.ChainSchedule;
import io.github.copse.Partition;
import io.github.copse.PartitionSampler;
import io.github.copse.Settings;
import io.github.copse.ensemble.EnsembleReport;
import io.github.copse.error.ImpossiblePartitionException;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.Picture;
import io.github.copse.io.PlanWriter;
import io.github.copse.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "copse partition examples/riverland.json --parts 5 --population people --seed 1 -o parts.csv",
        description = {
            "Cut a map into connected parts of equal population, in many random ways.",
            "The plans come from a Markov chain, so they are not an exact sample: run several, and see --report."
        })
final class PartitionCommand extends GraphCommand {
    @Mixin
    ChainOptions chains = new ChainOptions();

    @Option(
            names = "--plans",
            paramLabel = "FILE",
            description = "Also write each plan there, as JSON Lines. .gz and .xz compress.")
    @Nullable
    Path plans;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write one page with plots and diagnostics.")
    @Nullable
    Path report;

    @Option(
            names = "--share-of",
            paramLabel = "A",
            split = ",",
            description =
                    "The report shows tallies as shares of these tallies' sum, or of 'population'. Default: of all, or of population if there is one tally.")
    List<String> shareOf = new ArrayList<>();

    /** Takes each plan of a run in turn. */
    interface PlanSink {
        void add(Partition plan) throws IOException;
    }

    private interface Work {
        void run() throws IOException;
    }

    @Override
    Set<String> settingsInUse() {
        return Set.of("--seed", "--threads");
    }

    /** Every plan has as many tree edges as any other, so scaling all weights changes nothing. */
    @Override
    boolean takesShiftedWeights() {
        return true;
    }

    @Override
    ReadOptions readOptions(ReadOptions given) {
        return chains.askFor(report == null ? given : Picture.withUsualAttributes(given));
    }

    @Override
    void checkUsage(Settings chosen) {
        super.checkUsage(chosen);
        chains.checkUsage();
        for (String name : shareOf) {
            if (!chains.tallies.contains(name) && !name.equals(EnsembleReport.POPULATION)) {
                throw new UsageException("--share-of takes 'population' or names from --tally, not '" + name + "'");
            }
        }
        requireFilesApart();
    }

    @Override
    void run(NamedGraph input, Invocation invocation, Results results) throws IOException {
        ChainOptions.Reading read = chains.read(input, sideFiles(input, invocation), invocation::note);
        try {
            PartitionSampler sampler = invocation
                    .stats()
                    .time("prepareSeconds", () -> invocation.copse().partitions(input.graph(), read.rules()));
            List<PlanSink> sinks = new ArrayList<>();
            Work running = () -> runChains(sampler, sinks, invocation, results);
            Work withPlans = () -> writingPlans(input, invocation, sinks, running);
            writingReport(input, sampler, invocation, sinks, withPlans);
        } catch (ImpossiblePartitionException e) {
            throw read.named(e, input);
        }
    }

    private void writingReport(
            NamedGraph input, PartitionSampler sampler, Invocation invocation, List<PlanSink> sinks, Work work)
            throws IOException {
        if (report == null) {
            work.run();
            return;
        }
        invocation.write(report, file -> {
            EnsembleReport ensemble = shareOf.isEmpty()
                    ? new EnsembleReport(sampler, invocation.seed(), chains.schedule())
                    : new EnsembleReport(sampler, invocation.seed(), chains.schedule(), shareOf);
            sinks.add(ensemble::accept);
            work.run();
            String title =
                    Results.isStandardStream(graphFile) ? "standard input" : String.valueOf(graphFile.getFileName());
            file.page(ensemble.page(title, input));
        });
    }

    private void writingPlans(NamedGraph input, Invocation invocation, List<PlanSink> sinks, Work work)
            throws IOException {
        if (plans == null) {
            work.run();
            return;
        }
        invocation.write(plans, file -> {
            PlanWriter lines = new PlanWriter(file.stream(), input);
            sinks.add(plan -> lines.write(plan.assignment()));
            work.run();
            lines.flush();
        });
    }

    private void runChains(PartitionSampler sampler, List<PlanSink> sinks, Invocation invocation, Results results)
            throws IOException {
        ChainSchedule schedule = chains.schedule();
        long start = System.nanoTime();
        try (Stream<Partition> stream = sampler.plans(invocation.seed(), schedule)) {
            ChainDiagnostics diagnostics = new ChainDiagnostics(schedule);
            PartTable table = new PartTable(chains.tallies, results);
            for (Iterator<Partition> all = stream.iterator(); all.hasNext(); ) {
                Partition plan = all.next();
                diagnostics.accept(plan);
                table.add(plan);
                for (PlanSink sink : sinks) {
                    sink.add(plan);
                }
            }
            table.flush();
            invocation.stats().put("treeMethod", sampler.treeMethod());
            invocation.stats().putDuration("sampleSeconds", System.nanoTime() - start);
            account(diagnostics, invocation);
        }
    }

    private void account(ChainDiagnostics diagnostics, Invocation invocation) {
        RunStats stats = invocation.stats();
        stats.put("steps", diagnostics.steps());
        stats.put("moves", diagnostics.moves());
        if (chains.chains > 1) {
            stats.put("rHat", diagnostics.rHat());
            stats.put("effectiveSampleSize", diagnostics.effectiveSampleSize());
        }
        if (chains.chains > 1 || diagnostics.moves() == 0) {
            diagnostics.warning().ifPresent(invocation::note);
        }
    }

    private void requireFilesApart() {
        Map<Path, String> users = new HashMap<>();
        claim(users, "the graph", Results.isStandardStream(graphFile) ? null : graphFile);
        claim(users, "--vertices", reading.vertices);
        claim(users, "the table", output == null ? Path.of("-") : output);
        claim(
                users,
                "--stats",
                settings.stats == null || Results.isStandardStream(settings.stats) ? null : settings.stats);
        claim(users, "--report", report);
        claim(
                users,
                "--start",
                chains.start == null
                        ? null
                        : new PlanSource(chains.start).file().orElse(null));
        claim(users, "--plans", plans);
    }

    private static void claim(Map<Path, String> users, String user, @Nullable Path file) {
        String earlier = file == null ? null : users.put(resolved(file), user);
        if (earlier != null) {
            throw new UsageException(user + " and " + earlier + " both name " + file + ": give each its own file");
        }
    }
}
