package io.github.copse.benchmarks.internal.probe;

import io.github.copse.ChainSchedule;
import io.github.copse.Copse;
import io.github.copse.Partition;
import io.github.copse.PartitionRules;
import io.github.copse.PartitionSampler;
import io.github.copse.Settings;
import io.github.copse.graph.Graph;
import io.github.copse.io.GraphFiles;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.ReadOptions;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;

/** A map to be cut at an imbalance of 1%, and the timing of its chains through the public library. */
public record ChainRuns(Graph map, PartitionRules rules) {
    private static final int VERTICES_PER_RUN = 2_000_000;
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

    /** Takes the parts, the chains and the population, with spaces between. Each chain has a thread. */
    static void time(Path file, String request) {
        String[] words = request.split(" ", 3);
        read(file, Integer.parseInt(words[0]), words[2]).time(Integer.parseInt(words[1]));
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

    /** Every step's plan is handed out, and each run pays for setting up its chains. */
    private void time(int chains) {
        PartitionSampler sampler =
                new Copse(Settings.defaults().withThreads(chains)).partitions(map, rules.withStart(typicalPlan()));
        int steps = (int) Math.max(1, (long) VERTICES_PER_RUN * rules.parts() / (2L * map.vertexCount()));
        ChainSchedule schedule = ChainSchedule.ofSteps(steps).withChains(chains);
        AtomicLong seeds = new AtomicLong();
        new Stopwatch().first(() -> sampler.start(0, 0));
        Stopwatch.steady(
                () -> sampler.plans(seeds.incrementAndGet(), schedule)
                        .mapToLong(Partition::cutEdges)
                        .sum(),
                steps * chains);
    }
}
