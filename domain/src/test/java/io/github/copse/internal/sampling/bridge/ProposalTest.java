package io.github.copse.internal.sampling.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.UnionFind;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The fact on which bridging's exactness rests, by trying every way to split a tree into a forest and links. */
class ProposalTest {
    @Test
    void everyTreeHasExactlyOneAcceptedProposal() {
        SplittableRandom random = new SplittableRandom(1);
        int treesWithAChoice = 0;
        for (int trial = 0; trial < 4000; trial++) {
            int n = random.nextInt(2, 12);
            Graph tree = randomTree(n, random);
            Clusters clusters = randomClusters(n, random.nextInt(1, Math.min(n, 6) + 1), random);
            Proposal[] spanning = IntStream.range(0, 1 << (n - 1))
                    .filter(set -> Integer.bitCount(set) == clusters.count() - 1)
                    .mapToObj(set -> proposal(tree, clusters, set))
                    .filter(proposal -> proposal != null && proposal.spans())
                    .toArray(Proposal[]::new);

            assertThat(spanning).filteredOn(Proposal::isCanonical).hasSize(1);
            treesWithAChoice += spanning.length > 1 ? 1 : 0;
        }
        assertThat(treesWithAChoice).isGreaterThan(200);
    }

    /** Returns null unless the set's edges join the clusters, and the other edges lead every vertex to one root. */
    private static Proposal proposal(Graph tree, Clusters clusters, int set) {
        int[] links = IntStream.range(0, tree.edgeCount())
                .filter(edge -> (set >> edge & 1) == 1)
                .toArray();
        UnionFind joined = new UnionFind(clusters.count());
        if (!Arrays.stream(links)
                .allMatch(link -> joined.union(clusters.of(tree.source(link)), clusters.of(tree.target(link))))) {
            return null;
        }
        int unreached = -2;
        int[] arrows = new int[tree.vertexCount()];
        Arrays.fill(arrows, unreached);
        Arrays.stream(clusters.roots()).forEach(root -> arrows[root] = -1);
        for (int round = 0; round < arrows.length; round++) {
            for (int edge = 0; edge < tree.edgeCount(); edge++) {
                int u = tree.source(edge);
                int v = tree.target(edge);
                if ((set >> edge & 1) == 0 && (arrows[u] == unreached) != (arrows[v] == unreached)) {
                    arrows[arrows[u] == unreached ? u : v] = edge;
                }
            }
        }
        return Arrays.stream(arrows).anyMatch(arrow -> arrow == unreached)
                ? null
                : new Proposal(tree, clusters, arrows, links);
    }

    private static Graph randomTree(int n, SplittableRandom random) {
        int[] order = shuffled(n, random);
        Graph.Builder tree = Graph.builder(n, n - 1);
        for (int place : shuffled(n - 1, random)) {
            tree.addEdge(order[place + 1], order[random.nextInt(place + 1)]);
        }
        return tree.build();
    }

    private static Clusters randomClusters(int n, int count, SplittableRandom random) {
        int[] order = shuffled(n, random);
        int[] rootOf = new int[n];
        for (int place = 0; place < n; place++) {
            rootOf[order[place]] = order[place < count ? place : random.nextInt(count)];
        }
        return new Clusters(rootOf);
    }

    private static int[] shuffled(int n, SplittableRandom random) {
        return random.ints(0, Math.max(1, n)).distinct().limit(n).toArray();
    }
}
