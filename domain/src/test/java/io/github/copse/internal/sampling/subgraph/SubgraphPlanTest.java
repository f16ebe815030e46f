package io.github.copse.internal.sampling.subgraph;

import static io.github.copse.internal.testing.Lattices.NO_KERNEL;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.sampling.walk.Walks;
import io.github.copse.internal.testing.AllTrees;
import io.github.copse.internal.testing.Frequencies;
import io.github.copse.internal.testing.Lattices;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubgraphPlanTest {
    private static final int VERTICES = 12;

    /** In no order, and each connected. One sampler serves them in turn, so stale scratch space would show. */
    private static final int[][] SUBGRAPHS = {{5, 0, 9, 1, 4, 10, 6, 8}, {7}, {3, 2, 6, 7, 11, 10}, {1, 0}};

    @ParameterizedTest
    @CsvSource({
        "wilson, 0, 60000",
        "wilson, 1.5, 60000",
        "elimination, 0, 60000",
        "elimination, 1.5, 60000",
        "elimination, 6, 30000",
        "elimination, 40, 3000",
        "auto, 1.5, 5000"
    })
    void eachWayDrawsASubgraphsTreesInProportionToTheirWeights(String way, double decades, int draws) {
        Graph graph = Lattices.grid(3, 4, decades)
                .addEdge(0, 1)
                .addEdge(0, 10)
                .addEdge(4, 9)
                .addEdge(3, 6)
                .build();
        SubgraphSampler sampler = plan(way, graph).samplers().get();
        Subgraph subgraph = new Subgraph(VERTICES);
        Xoshiro random = new Xoshiro(1, 0);
        int[] parents = new int[VERTICES];
        for (int[] members : SUBGRAPHS) {
            subgraph.clear();
            subgraph.add(members, members.length);

            boolean fits = Frequencies.fit(
                    law(graph, members),
                    () -> {
                        sampler.draw(subgraph, members.length / 2, random, parents);
                        return pairs(members, parents);
                    },
                    members.length > 2 ? draws : 10);

            assertThat(fits).as("%d members", members.length).isTrue();
        }
    }

    @Test
    void evenWeightsAreWalkedAndWideOnesOrLongPathsEliminated() {
        assertThat(chosenFor(Lattices.grid(20, 20, 0).build())).isEqualTo("wilson");
        assertThat(chosenFor(Lattices.grid(20, 20, 9).build())).isEqualTo("elimination");
        assertThat(chosenFor(Lattices.grid(1, 5000, 0).build())).isEqualTo("elimination");
    }

    private static String chosenFor(Graph graph) {
        return SubgraphPlan.choose(graph, Adjacency.of(graph), NO_KERNEL).name();
    }

    private static SubgraphPlan plan(String way, Graph graph) {
        return switch (way) {
            case "wilson" -> SubgraphPlan.walking(new Walks(graph, NO_KERNEL), VERTICES);
            case "elimination" -> SubgraphPlan.eliminating(graph, Adjacency.of(graph), FactorShape.of(graph));
            default -> SubgraphPlan.copying(graph, Adjacency.of(graph), NO_KERNEL);
        };
    }

    /** Trees that differ only in the choice among parallel edges count as one. */
    private static Map<BitSet, Double> law(Graph graph, int[] members) {
        Map<BitSet, Double> law = new HashMap<>();
        AllTrees.on(graph, IntStream.of(members).map(vertex -> 1 << vertex).sum())
                .forEach((edges, weight) -> {
                    BitSet pairs = new BitSet();
                    edges.stream().forEach(edge -> pairs.set(pair(graph.source(edge), graph.target(edge))));
                    law.merge(pairs, weight, Double::sum);
                });
        return law;
    }

    private static BitSet pairs(int[] members, int[] parents) {
        BitSet pairs = new BitSet();
        for (int member = 0; member < members.length; member++) {
            if (parents[member] != SubgraphSampler.NO_PARENT) {
                pairs.set(pair(members[member], members[parents[member]]));
            }
        }
        return pairs;
    }

    private static int pair(int u, int v) {
        return VERTICES * Math.min(u, v) + Math.max(u, v);
    }
}
