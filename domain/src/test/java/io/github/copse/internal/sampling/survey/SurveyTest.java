package io.github.copse.internal.sampling.survey;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.graph.RootedForest;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurveyTest {
    private static final int CORE = 5000;

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void aSearchBurstsInARandomGraphButNotInABand() {
        assertThat(Zones.whole(Adjacency.of(core().build())).anyBursts()).isTrue();
        assertThat(Zones.whole(Adjacency.of(band(Graph.builder(), 0, CORE, 5).build()))
                        .anyBursts())
                .isFalse();
    }

    @Test
    void aChainIsPeeledWhole() {
        Graph.Builder graph = band(core(), CORE, 1000, 1).addEdge(0, CORE).addEdge(1, CORE + 999);

        assertThat(coreOf(graph)).isEqualTo(IntStream.range(0, CORE).toArray());
    }

    /** Its vertices have more edges than the core's, so only its distance gives it away. */
    @Test
    void aThickBandIsPeeledWhereItIsFarFromTheCore() {
        Graph.Builder graph = band(core(), CORE, 6000, 12).addEdge(0, CORE).addEdge(1, CORE + 5999);

        assertThat(coreOf(graph)).startsWith(IntStream.range(0, CORE).toArray()).hasSizeLessThan(CORE + 1000);
    }

    @Test
    void aShortChainIsLeftAlone() {
        assertThat(coreOf(band(core(), CORE, 40, 1).addEdge(0, CORE))).hasSize(CORE + 40);
    }

    @Test
    void theFilterOfADenseGraphKeepsEachMergeWithinAFactorOfTwo() {
        int n = 300;
        Graph.Builder builder = Graph.builder();
        for (int u = 0; u < n; u++) {
            for (int v = 0; v < u; v++) {
                builder.addEdge(u, v, Math.pow(10, 300 * random.nextDouble()));
            }
        }
        Graph graph = builder.build();
        RootedForest exact = RootedForest.heaviest(graph);
        double[] weights =
                IntStream.range(1, n).mapToDouble(exact::weightAbove).sorted().toArray();
        Merges merges = new Merges(graph);

        assertThat(merges.graph().edgeCount()).isLessThan(graph.edgeCount() / 4);
        for (int merge = 0; merge < n - 1; merge++) {
            assertThat(merges.weight(merge) / weights[n - 2 - merge]).isBetween(0.5, 1.0);
        }
    }

    @Test
    void weaklyTiedCliquesAreTheClustersAndLeaveNoTrap() {
        Graph.Builder graph = Graph.builder();
        for (int clique = 0; clique < 4; clique++) {
            band(graph, 20 * clique, 20, 20).addEdge(20 * clique + 3, (20 * clique + 27) % 80, 1e-6 * (1 + clique));
        }
        Merges merges = new Merges(graph.build());
        Seats seats = Seats.choices(merges).get(0);
        int[] labels = seats.labels();

        assertThat(IntStream.range(0, 80)).allMatch(vertex -> labels[vertex] / 20 == vertex / 20);
        assertThat(Arrays.stream(labels).distinct()).hasSize(4);
        assertThat(seats.proposals()).isLessThan(1.001);
        assertThat(new Traps(merges, seats).stepsUpTo(Double.MAX_VALUE)).isLessThan(300);
        assertThat(new Traps(merges, Seats.none(merges)).stepsUpTo(Double.MAX_VALUE))
                .isGreaterThan(1e7);
    }

    private static int[] coreOf(Graph.Builder graph) {
        Adjacency adjacency = Adjacency.of(graph.build());
        return ThinParts.core(adjacency, Zones.whole(adjacency));
    }

    private Graph.Builder core() {
        Graph.Builder graph = Graph.builder();
        for (int edge = 0; edge < 5 * CORE; edge++) {
            graph.addEdge(edge % CORE, (edge + random.nextInt(1, CORE)) % CORE);
        }
        return graph;
    }

    /** Joins each of a run of vertices to the next few. */
    private static Graph.Builder band(Graph.Builder graph, int first, int size, int reach) {
        for (int u = 0; u < size; u++) {
            for (int v = u + 1; v < size && v <= u + reach; v++) {
                graph.addEdge(first + u, first + v);
            }
        }
        return graph;
    }
}
