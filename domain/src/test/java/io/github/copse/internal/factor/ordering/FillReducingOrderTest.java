package io.github.copse.internal.factor.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.factor.Meshes;
import io.github.copse.internal.graph.Adjacency;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FillReducingOrderTest {
    private static final SizeLimit ANY = SizeLimit.onEntries(Double.POSITIVE_INFINITY);
    private static final int[] NONE = {};

    /** It is just large enough to be dissected. */
    private static final Graph CUBE = Meshes.cube(32);

    @Test
    void theColumnCountsAreThoseOfEliminatingOneByOne() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 100; round++) {
            int n = 2 + random.nextInt(150);
            Graph graph = Meshes.random(n, random.nextInt(4 * n), random);
            int[] kept = random.ints(random.nextInt(n), 0, n).distinct().toArray();
            EliminationTree tree = find(graph, kept, ANY).orElseThrow();

            assertHasEveryVertex(tree, kept);
            assertThat(IntStream.range(0, n).map(tree::laterNeighbours).toArray())
                    .isEqualTo(countsByElimination(graph, order(tree)));
        }
    }

    @Test
    void aTreeHasNoFill() {
        Graph tree = Meshes.random(5000, 0, new SplittableRandom(1));
        assertThat(find(tree, NONE, ANY).orElseThrow().entries()).isEqualTo(4999);
    }

    @Test
    void aCubeIsDissectedInTheSameWayOnAnyThreadsAndWhereMinimumDegreeGivesUp() {
        EliminationTree tree = find(CUBE, NONE, ANY).orElseThrow();
        SizeLimit tight = SizeLimit.onEntries(greedy(ANY).entries() - 1);
        Workers three = new Workers(ForkJoinPool.commonPool(), 3);

        assertThat(greedy(tight).finished()).isFalse();
        assertThat(tree.entries()).isLessThan(5_000_000);
        assertThat(FillReducingOrder.find(Adjacency.of(CUBE), NONE, tight, three)
                        .map(FillReducingOrderTest::order))
                .hasValue(order(tree));
        assertThat(find(CUBE, NONE, SizeLimit.onFronts(300))).isEmpty();
    }

    @Test
    void dissectionCopesWithHubsKeptVerticesAndOtherComponents() {
        Graph.Builder graph = Meshes.addCube(Meshes.addCube(Graph.builder(), 0, 32), 32_768, 10);
        int hub = 33_769;
        IntStream.range(0, 3200).forEach(i -> graph.addEdge(hub, 10 * i).addEdge(hub + 1, 10 * i + 1));
        int[] kept = {13_965, hub, 5, 33_000, hub - 1};
        EliminationTree tree = find(graph.build(), kept, ANY).orElseThrow();

        assertHasEveryVertex(tree, kept);
        assertThat(tree.entries()).isLessThan(5_200_000);
    }

    @Test
    void anExpanderHasNoSeparatorWorthTaking() {
        Adjacency expander = Adjacency.of(Meshes.random(2000, 40_000, new SplittableRandom(1)));
        assertThat(NestedDissection.separators(expander, NONE, ANY, Workers.serial()))
                .isEmpty();
    }

    private static MinimumDegree.Tally greedy(SizeLimit limit) {
        int n = CUBE.vertexCount();
        return new MinimumDegree(Adjacency.of(CUBE), new boolean[n], new boolean[n], new int[n]).run(limit);
    }

    private static Optional<EliminationTree> find(Graph graph, int[] kept, SizeLimit limit) {
        return FillReducingOrder.find(Adjacency.of(graph), kept, limit, Workers.serial());
    }

    private static int[] order(EliminationTree tree) {
        return IntStream.range(0, tree.size()).map(tree::vertex).toArray();
    }

    private static void assertHasEveryVertex(EliminationTree tree, int[] kept) {
        assertThat(Arrays.stream(order(tree)).sorted().toArray())
                .isEqualTo(IntStream.range(0, tree.size()).toArray());
        assertThat(IntStream.range(0, tree.size())
                        .filter(tree::isKept)
                        .map(tree::vertex)
                        .toArray())
                .containsExactlyInAnyOrder(kept);
    }

    private static int[] countsByElimination(Graph graph, int[] order) {
        int[] rankOf = EliminationTree.inverse(order);
        BitSet[] neighbours = new BitSet[order.length];
        Arrays.setAll(neighbours, rank -> new BitSet());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            neighbours[rankOf[graph.source(edge)]].set(rankOf[graph.target(edge)]);
            neighbours[rankOf[graph.target(edge)]].set(rankOf[graph.source(edge)]);
        }
        int[] counts = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            BitSet later = neighbours[rank];
            later.clear(0, rank + 1);
            counts[rank] = later.cardinality();
            later.stream().forEach(other -> neighbours[other].or(later));
        }
        return counts;
    }
}
