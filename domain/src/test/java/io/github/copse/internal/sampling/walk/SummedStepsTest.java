package io.github.copse.internal.sampling.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Degrees;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SummedStepsTest {
    private static final int POINT_BITS = 14;

    /** Evenly spaced points stand in for random ones, so each edge's count is right to within one. */
    @Test
    void eachEdgeTakesItsShareOfTheRandomBits() {
        SplittableRandom random = new SplittableRandom(1);
        int n = 40;
        Graph.Builder builder = Graph.builder();
        for (int u = 1; u < n; u++) {
            for (int copy = 0; copy < u; copy++) {
                builder.addEdge(u, random.nextInt(u), Math.pow(10, 3 * random.nextDouble()));
            }
        }
        Graph graph = builder.build();
        Degrees degrees = Degrees.of(graph);
        SummedSteps steps = new SummedSteps(graph);
        for (int vertex = 0; vertex < n; vertex++) {
            double[] counts = new double[graph.edgeCount()];
            for (long point = 0; point < 1 << POINT_BITS; point++) {
                int step = steps.choose(vertex, point << (Long.SIZE - POINT_BITS));
                int edge = steps.edge(step);
                counts[edge] += steps.destination(step) == graph.source(edge) + graph.target(edge) - vertex ? 1 : 0;
            }
            double[] expected = new double[counts.length];
            for (int edge = 0; edge < counts.length; edge++) {
                boolean own = graph.source(edge) == vertex || graph.target(edge) == vertex;
                expected[edge] = own ? graph.weight(edge) / degrees.at(vertex) * (1 << POINT_BITS) : 0;
            }
            assertThat(counts).containsExactly(expected, within(1.0));
        }
    }
}
