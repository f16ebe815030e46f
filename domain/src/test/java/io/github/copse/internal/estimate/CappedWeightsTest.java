package io.github.copse.internal.estimate;

import static io.github.copse.internal.law.LawFixtures.RESOURCES;
import static io.github.copse.internal.law.LawFixtures.graph;
import static io.github.copse.internal.law.LawFixtures.grid;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.graph.Graph;
import io.github.copse.internal.electrical.centrality.ExactCentrality;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.Degrees;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CappedWeightsTest {
    @Test
    void onlyAnEdgeThatHangsByAFarLighterOneIsCapped() {
        Graph path = graph(0, 1, 1e60, 1, 2, 2, 2, 3, 1e50);
        assertThat(CappedWeights.of(path, new int[] {1}, 0.5))
                .isEqualTo(graph(0, 1, 1e60, 1, 2, 2, 2, 3, 2 * 5 * 16 / 0.5));
    }

    @Test
    void noMeanResistanceGrowsByMoreThanTheError() {
        Graph shape = grid(8);
        for (int seed = 0; seed < 20; seed++) {
            Graph graph = shape.withWeights(new Random(seed)
                    .doubles(shape.edgeCount(), 0, 100)
                    .map(x -> Math.pow(10, x))
                    .toArray());
            Graph capped = CappedWeights.of(graph, Components.of(graph).bestVertices(Degrees.of(graph)::at), 0.01);
            double[] before = ExactCentrality.of(graph, RESOURCES).meanResistances();
            double[] after = ExactCentrality.of(capped, RESOURCES).meanResistances();

            assertThat(capped).isNotEqualTo(graph);
            for (int vertex = 0; vertex < before.length; vertex++) {
                assertThat(after[vertex] / before[vertex]).isBetween(1 - 1e-11, 1.01);
            }
        }
    }
}
