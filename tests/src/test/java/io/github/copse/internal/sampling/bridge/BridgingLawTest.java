package io.github.copse.internal.sampling.bridge;

import static io.github.copse.tests.support.LawCheck.assertWholeLaw;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.sampling.plan.Hybrid;
import io.github.copse.internal.sampling.plan.Plan;
import io.github.copse.internal.sampling.walk.Walks;
import io.github.copse.linalg.jvm.internal.kernel.JvmKernel;
import io.github.copse.tests.support.SmallGraphs;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Bridging, forced on clusters that suit it badly, against enumeration. Each check's false-alarm rate is 1e-6. */
class BridgingLawTest {
    private static final Resources RESOURCES = Resources.serial(JvmKernel.create());
    private static final int DRAWS = 20_000;

    /** Each graph comes with the root of each vertex's cluster. Most of these clusters are not even connected. */
    static Stream<Arguments> arbitraryClusters() {
        return Stream.of(
                Arguments.of(SmallGraphs.parallelEdges(), new int[] {0, 3, 0, 3}),
                Arguments.of(SmallGraphs.bridges(), new int[] {0, 4, 0, 0, 4, 4, 4}),
                Arguments.of(Families.make("complete 5 1"), new int[] {2, 1, 2, 1, 4}),
                Arguments.of(Families.make("grid 3 0"), new int[] {0, 0, 8, 0, 8, 0, 6, 6, 8}),
                Arguments.of(
                        SmallGraphs.of(0, 1, 1, 1, 2, 2, 2, 3, 3, 3, 0, 1, 0, 2, 2, 4, 5, 1, 5, 6, 2, 6, 4, 3),
                        new int[] {0, 3, 0, 3, 4, 6, 6}));
    }

    @ParameterizedTest
    @MethodSource("arbitraryClusters")
    void anyClustersGiveTheWholeLaw(Graph graph, int[] rootOf) {
        assertLaw(graph, bridging(graph, new Clusters(rootOf)));
    }

    @ParameterizedTest
    @MethodSource("arbitraryClusters")
    void theSameTestFailsWithoutTheCanonicalCheck(Graph graph, int[] rootOf) {
        Bridging bridging = bridging(graph, new Clusters(rootOf));
        PreparedSampler mutant = random -> {
            Proposal proposal = bridging.propose(random);
            while (!proposal.spans()) {
                proposal = bridging.propose(random);
            }
            return proposal.edges();
        };

        assertThatThrownBy(() -> assertLaw(graph, mutant)).hasMessageContaining("p-value");
    }

    @Test
    void weakLinksGiveTheWholeLawOverThirtyDecades() {
        Graph graph = SmallGraphs.thirtyDecades();
        assertLaw(graph, bridging(graph, new Clusters(new int[] {0, 0, 0, 4, 4, 4, 4})));
    }

    @Test
    void bridgingWhatAHybridLeavesGivesTheWholeLaw() {
        Graph graph = Families.make("grid 3 1");
        int[] kept = {0, 2, 3, 5, 7, 8};
        Hybrid hybrid = Hybrid.keeping(graph, kept, RESOURCES).orElseThrow();
        Clusters clusters = new Clusters(new int[] {0, 0, 8, 8, 0, 5, 0, 0, 8}).on(kept);

        assertLaw(graph, hybrid.around(bridging(hybrid.remainder(), clusters)));
    }

    /** So many parallel edges take the tables for dense graphs, and make many bundles of each pair of clusters. */
    @Test
    void aDenseGraphGivesTheWholeLaw() {
        Graph simple = Families.make("complete 4 1");
        int copies = 100;
        Graph.Builder builder = Graph.builder();
        for (int edge = 0; edge < copies * simple.edgeCount(); edge++) {
            int original = edge % simple.edgeCount();
            double share = (1 + edge / simple.edgeCount()) / 5050.0;
            builder.addEdge(simple.source(original), simple.target(original), share * simple.weight(original));
        }
        Graph dense = builder.build();
        Bridging bridging = bridging(dense, new Clusters(new int[] {0, 3, 0, 3}));

        assertLaw(
                simple,
                random -> Arrays.stream(bridging.draw(random))
                        .map(edge -> edge % simple.edgeCount())
                        .toArray());
    }

    private static Bridging bridging(Graph graph, Clusters clusters) {
        Links links = new Links(graph, clusters);
        return new Bridging(
                graph,
                clusters,
                links,
                Plan.choose(links.graph(), RESOURCES).prepare(),
                Walks.rootedAt(graph, clusters.roots(), RESOURCES).pilot(1e6).orElseThrow());
    }

    private static void assertLaw(Graph graph, PreparedSampler sampler) {
        assertWholeLaw(graph, random -> SpanningTree.of(sampler.draw(random)), DRAWS);
    }
}
