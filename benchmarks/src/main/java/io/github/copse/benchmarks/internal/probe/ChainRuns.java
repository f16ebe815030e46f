package io.github.copse.benchmarks.internal.probe;

import io.github.copse.ChainSchedule;
import io.github.copse.Copse;
import io.github.copse.PartitionRules;
import io.github.copse.PartitionSampler;
import io.github.copse.Settings;
import io.github.copse.graph.Graph;
import io.github.copse.io.GraphFiles;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.ReadOptions;
import java.nio.file.Path;

/** A map to be cut at an imbalance of 1%, and the timing of its chains through the public library. */
public record ChainRuns(Graph map, PartitionRules rules) {
    private static final int VERTICES_PER_RUN = 2_000_000;
    private static final int WARM_UP_RUNS = 5;
    private static final int RUNS = 7;
    private static final int BURN_IN_PER_PART = 10;

    /** Takes no population for one in each vertex. */
    public static ChainRuns read(Path file, int parts, String population) {
        NamedGraph input = GraphFiles.read(file, ReadOptions.defaults().withAttributes(population));
        PartitionRules rules = PartitionRules.ofParts(parts);
        return new ChainRuns(
                input.graph(),
                population.isEmpty()
                        ? rules
                        : rules.withPopulations(input.attributes().numbers(population)));
    }

    /** Takes the parts and the population, with a space between. */
    static void time(Path file, String request) {
        String[] words = request.split(" ", 2);
        read(file, Integer.parseInt(words[0]), words[1]).time();
    }

    /** Returns a plan from which the search for a start has worn off. */
    public int[] typicalPlan() {
        long steps = (long) BURN_IN_PER_PART * rules.parts();
        return Copse.withDefaults()
                .partitions(map, rules)
                .plans(1, ChainSchedule.ofSteps(steps).withThin(steps))
                .findFirst()
                .orElseThrow()
                .assignment();
    }

    /**
     * Runs one chain and then two in turn, so that a drift in the machine's speed meets both alike. Every step's plan is
     * handed out, and each run pays for setting up its chains.
     */
    private void time() {
        PartitionSampler sampler =
                new Copse(Settings.defaults().withThreads(2)).partitions(map, rules.withStart(typicalPlan()));
        ChainSchedule one =
                ChainSchedule.ofSteps(Math.max(1, (long) VERTICES_PER_RUN * rules.parts() / (2L * map.vertexCount())));
        for (int run = 0; run < WARM_UP_RUNS; run++) {
            secondsPerStep(sampler, -1 - run, one);
        }
        for (int run = 0; run < RUNS; run++) {
            Stopwatch.report("one", secondsPerStep(sampler, run, one));
            Stopwatch.report("two", secondsPerStep(sampler, run, one.withChains(2)));
        }
    }

    private static double secondsPerStep(PartitionSampler sampler, long seed, ChainSchedule schedule) {
        long start = System.nanoTime();
        long steps = sampler.plans(seed, schedule).count();
        return Stopwatch.since(start) / (double) steps;
    }
}
