package io.github.copse.internal.partition;

import static io.github.copse.internal.testing.Lattices.grid;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.testing.Frequencies;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the chain against full enumeration. Without its acceptance step it must fail the same tests. */
class ChainLawTest {
    private static final int BATCHES = 100;

    /** Student's t with 99 degrees of freedom passes this with probability 3e-9, and no map has 300 common plans. */
    private static final double MOST_STANDARD_ERRORS = 6.5;

    static Stream<SmallMap> maps() {
        return Stream.of(
                SmallMap.of("weights and loose bounds", grid(3, 3, 1), 3, 0.4, 1, 1, 1, 1, 1, 1, 1, 1, 1),
                SmallMap.of("four parts, whose pairs vary", grid(2, 5, 0), 4, 0.7, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1),
                SmallMap.of(
                        "parallel edges and an empty vertex",
                        grid(2, 4, 0)
                                .addEdge(1, 2, 3)
                                .addEdge(2, 1)
                                .addEdge(0, 4)
                                .addEdge(1, 6),
                        3,
                        0.5,
                        0.1,
                        0.2,
                        0,
                        0.3,
                        0.2,
                        0.1,
                        0.1,
                        0.2),
                SmallMap.of("regions", grid(3, 3, 0), 2, 0.6, 3, 1, 2, 1, 1, 1, 2, 1, 3)
                        .withRegions(0.2, 0, 0, 1, 0, 0, 1, 2, 2, 1),
                SmallMap.of(
                                "regions so light that trees come by elimination",
                                grid(3, 3, 0.5),
                                3,
                                0.7,
                                1,
                                1,
                                1,
                                1,
                                1,
                                1,
                                1,
                                1,
                                1)
                        .withRegions(1e-9, 0, 0, 1, 0, 0, 1, 0, 0, 1));
    }

    /** Each short chain starts from an exact draw of its own, so their ends are independent, and must follow the law. */
    @ParameterizedTest
    @MethodSource("maps")
    void stepsKeepTheLaw(SmallMap map) {
        assertThat(keepsTheLaw(map, true)).as("with the acceptance step").isTrue();
        assertThat(keepsTheLaw(map, false)).as("without it").isFalse();
    }

    /**
     * The steps of one chain are correlated, so the error of each plan's frequency is taken from the means of batches
     * that are far longer than the chain's memory. If those are normal, a false alarm has probability below 1e-6.
     */
    @ParameterizedTest
    @MethodSource("maps")
    void oneLongChainReachesTheLaw(SmallMap map) {
        assertThat(worstDeviation(map, true)).as("with the acceptance step").isLessThan(MOST_STANDARD_ERRORS);
        assertThat(worstDeviation(map, false)).as("without it").isGreaterThan(MOST_STANDARD_ERRORS);
    }

    private static boolean keepsTheLaw(SmallMap map, boolean corrected) {
        Map<List<Integer>, Double> law = map.law();
        NavigableMap<Double, int[]> bySum = new TreeMap<>();
        double sum = 0;
        for (Map.Entry<List<Integer>, Double> plan : law.entrySet()) {
            bySum.put(sum, map.assignment(plan.getKey()));
            sum += plan.getValue();
        }
        double total = sum;
        PartitionProblem problem = map.problem();
        Xoshiro random = new Xoshiro(1, 0);
        return Frequencies.fit(
                law,
                () -> {
                    int[] start = bySum.floorEntry(random.nextDouble(total)).getValue();
                    RecomChain chain = new RecomChain(problem, start, corrected, List.of(), random);
                    chain.advance(8);
                    return map.planOf(chain);
                },
                corrected ? 30_000 : 10_000);
    }

    private static double worstDeviation(SmallMap map, boolean corrected) {
        Map<List<Integer>, Double> law = map.law();
        PartitionProblem problem = map.problem();
        Xoshiro random = new Xoshiro(2, 0);
        RecomChain chain = new RecomChain(problem, StartSearch.find(problem, random), corrected, List.of(), random);
        int plansPerBatch = 400;
        Map<List<Integer>, double[]> shares = new HashMap<>();
        law.keySet().forEach(plan -> shares.put(plan, new double[BATCHES]));
        chain.advance(1000);
        for (int plan = 0; plan < BATCHES * plansPerBatch; plan++) {
            chain.advance(4);
            shares.get(map.planOf(chain))[plan / plansPerBatch] += 1.0 / plansPerBatch;
        }
        double total = law.values().stream().mapToDouble(weight -> weight).sum();
        return law.entrySet().stream()
                .filter(plan -> plan.getValue() / total > 0.01)
                .mapToDouble(plan -> standardErrors(shares.get(plan.getKey()), plan.getValue() / total))
                .max()
                .orElseThrow();
    }

    private static double standardErrors(double[] batches, double exact) {
        double mean = Arrays.stream(batches).average().orElseThrow();
        double variance =
                Arrays.stream(batches).map(share -> Math.pow(share - mean, 2)).sum() / (BATCHES - 1);
        return Math.abs(mean - exact) / Math.sqrt(variance / BATCHES);
    }
}
