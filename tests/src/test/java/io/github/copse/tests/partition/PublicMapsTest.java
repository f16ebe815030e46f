package io.github.copse.tests.partition;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.ChainSchedule;
import io.github.copse.Copse;
import io.github.copse.Partition;
import io.github.copse.PartitionRules;
import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.UnionFind;
import io.github.copse.io.GraphFiles;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.NamedPlan;
import io.github.copse.io.ReadOptions;
import io.github.copse.tests.support.SharedGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The chain on maps that others have published. These tests skip where the maps are absent. */
class PublicMapsTest {
    private static final int CONNECTICUT_STEPS = 4000;

    /**
     * The exact laws are those of the replication data of Cannon, Duchin, Randall and Rule. The bound on the total
     * variation lies six standard deviations above its mean over other seeds, autocorrelation included, so a false alarm
     * has a probability of the order of 1e-5. With {@code -Dchain.steps=5000000} it is 0.005.
     */
    @ParameterizedTest
    @CsvSource({"5x5_example.json, 5, true_counts_5x5_5.csv", "7x7.json, 7, true_counts_7x7_7.csv"})
    void theCutEdgesOfAGridFollowThePublishedLaw(String file, int parts, String law) throws IOException {
        Graph grid = read(file).graph();
        ChainSchedule schedule = ChainSchedule.ofSteps(Long.getLong("chain.steps", 200_000))
                .withBurnIn(1000)
                .withThin(5)
                .withChains(2);
        double[] errors = new double[grid.edgeCount() + 1];
        Files.readAllLines(SharedGraphs.file("../maps/" + law)).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .forEach(row -> errors[Integer.parseInt(row[0])] = -Double.parseDouble(row[3]) / 100);

        Copse.withDefaults()
                .partitions(grid, PartitionRules.ofParts(parts))
                .plans(1, schedule)
                .forEach(plan -> errors[plan.cutEdges()] += 0.5 / (double) schedule.plansPerChain());

        assertThat(Arrays.stream(errors).map(Math::abs).sum() / 2)
                .isLessThan(0.025 * Math.sqrt(200_000.0 / (double) schedule.steps()));
    }

    /** Other seeds move on 20% ± 0.4% of the steps, and split 6.0 ± 0.2 counties without regions and 3.2 ± 0.2 with them. */
    @Test
    void connecticutsPlansAreValidAndMoveAndRegionsKeepItsCountiesWhole() {
        NamedGraph state = read("CT_pct20.json");
        double[] people = state.attributes().numbers("POP20");
        int[] counties = NamedPlan.of(state, "COUNTY").assignment();
        PartitionRules rules = PartitionRules.ofParts(5).withPopulations(people);

        List<Partition> free = plans(state.graph(), rules);
        List<Partition> byCounty = plans(state.graph(), rules.withRegions(counties, 0.01));

        List.of(free, byCounty)
                .forEach(plans -> plans.forEach(plan -> assertValid(state.graph(), people, plan.assignment())));
        assertThat(free.get(free.size() - 1).moves()).isGreaterThan(CONNECTICUT_STEPS * 15 / 100);
        assertThat(meanSplit(byCounty, counties)).isLessThan(meanSplit(free, counties) - 1);
    }

    private static List<Partition> plans(Graph map, PartitionRules rules) {
        return Copse.withDefaults()
                .partitions(map, rules)
                .plans(1, ChainSchedule.ofSteps(CONNECTICUT_STEPS).withThin(4))
                .toList();
    }

    private static void assertValid(Graph map, double[] people, int[] plan) {
        UnionFind pieces = new UnionFind(plan.length);
        double[] sums = new double[5];
        IntStream.range(0, plan.length).forEach(vertex -> sums[plan[vertex]] += people[vertex]);
        double mean = Arrays.stream(people).sum() / 5;

        assertThat(IntStream.range(0, map.edgeCount())
                        .filter(edge -> plan[map.source(edge)] == plan[map.target(edge)]
                                && pieces.union(map.source(edge), map.target(edge)))
                        .count())
                .isEqualTo(plan.length - 5);
        assertThat(Arrays.stream(sums).allMatch(sum -> Math.abs(sum - mean) <= 0.01 * mean))
                .isTrue();
    }

    private static double meanSplit(List<Partition> plans, int[] counties) {
        return plans.stream()
                .map(Partition::assignment)
                .mapToLong(plan -> {
                    int[] partsMet = new int[plan.length];
                    IntStream.range(0, plan.length).forEach(vertex -> partsMet[counties[vertex]] |= 1 << plan[vertex]);
                    return IntStream.of(partsMet)
                            .filter(parts -> Integer.bitCount(parts) > 1)
                            .count();
                })
                .average()
                .orElseThrow();
    }

    private static NamedGraph read(String name) {
        return GraphFiles.read(
                SharedGraphs.file("../maps/" + name), ReadOptions.defaults().withAttributes("POP20", "COUNTY"));
    }
}
