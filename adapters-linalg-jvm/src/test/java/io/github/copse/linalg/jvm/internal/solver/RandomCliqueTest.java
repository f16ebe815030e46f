package io.github.copse.linalg.jvm.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.graph.Star;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomCliqueTest {
    private static final int TRIALS = 20_000;

    /**
     * In one trial a pair gets at most the lighter of its weights, up to the fifth by which ranks may be off. So
     * Hoeffding's bound gives each of the 300 or so pairs a false alarm with probability below 1e-10.
     */
    @ParameterizedTest
    @ValueSource(ints = {2, 5, 24})
    void itsMeanIsTheExactClique(int size) {
        Xoshiro random = new Xoshiro(1, size);
        double[] weights = random.doubles(size).map(u -> Math.pow(100, u)).toArray();
        double degree = Arrays.stream(weights).sum();
        double[][] means = new double[size][size];
        RandomClique clique = new RandomClique(random);

        for (int trial = 0; trial < TRIALS; trial++) {
            addOneClique(weights, clique, means);
        }

        for (int u = 0; u < size; u++) {
            for (int v = u + 1; v < size; v++) {
                assertThat(means[u][v])
                        .isCloseTo(weights[u] * weights[v] / degree, within(0.03 * Math.min(weights[u], weights[v])));
            }
        }
    }

    /** The pivot is vertex 0, and every third neighbour has a single copy. */
    private static void addOneClique(double[] weights, RandomClique clique, double[][] means) {
        int n = weights.length + 1;
        ShrinkingGraph graph = new ShrinkingGraph(n, 2 * n);
        int[] degrees = new int[n];
        Arrays.fill(degrees, 2 * n);
        graph.startRound(IntStream.range(0, n).toArray(), n, degrees);
        Star star = new Star(n);
        graph.remove(0, star);
        IntStream.range(1, n).forEach(leaf -> star.add(leaf, weights[leaf - 1], leaf % 3 == 0 ? 1 : 2));
        Ranking ranking = new Ranking();
        ranking.sort(star);

        clique.add(ranking, graph);

        for (int u = 1; u < n; u++) {
            assertThat(graph.remove(u, star)).isTrue();
            for (int i = 0; i < star.size(); i++) {
                means[u - 1][star.neighbour(i) - 1] += star.weight(i) / TRIALS;
            }
        }
    }
}
