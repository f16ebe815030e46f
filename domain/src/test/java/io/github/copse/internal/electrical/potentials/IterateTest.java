package io.github.copse.internal.electrical.potentials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.copse.graph.Graph;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** With no currents the true potentials are zero, so whatever is added is all error. */
class IterateTest {
    @Test
    void aShiftAcrossALightEdgeIsSeenThoughItsResidualIsTiny() {
        Iterate iterate = iterateOn(Graph.builder()
                .addEdge(0, 1, 1)
                .addEdge(1, 2, 1e-30)
                .addEdge(2, 3, 1)
                .build());

        iterate.add(new double[] {0, 0, 0.3, 0.3});

        assertThat(iterate.errors()[0].drop()).isCloseTo(0.3, withinPercentage(1e-6));
        assertThat(iterate.errors()[0].energy()).isCloseTo(0.3e-15, withinPercentage(1e-6));
    }

    @Test
    void theBoundsAreNeverBelowTheError() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            int n = random.nextInt(2, 12);
            Graph.Builder builder = Graph.builder().addEdge(0, 1, 1);
            for (int edge = 2, end = random.nextInt(n, 3 * n); edge < end; edge++) {
                int vertex = edge < n ? edge : random.nextInt(1, n);
                builder.addEdge(vertex, random.nextInt(vertex), Math.pow(10, -random.nextDouble(1 + trial % 40)));
            }
            Graph graph = builder.build();
            double[] error = random.doubles(n).toArray();
            double energy = 0;
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                energy += graph.weight(edge) * Math.pow(error[graph.source(edge)] - error[graph.target(edge)], 2);
            }
            var range = Arrays.stream(error).summaryStatistics();
            Iterate iterate = iterateOn(graph);

            iterate.add(error);

            assertThat(iterate.errors()[0].drop()).isGreaterThan((range.getMax() - range.getMin()) * (1 - 1e-12));
            assertThat(iterate.errors()[0].energy()).isGreaterThan(Math.sqrt(energy) * (1 - 1e-12));
        }
    }

    private static Iterate iterateOn(Graph graph) {
        ScaledNetwork network = new ScaledNetwork(graph);
        return new Iterate(network, network.noCurrents(1e-12));
    }
}
