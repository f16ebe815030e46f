package io.github.copse.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.graph.Graph;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgesByWeightTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 100, 10_000})
    void edgesComeHeaviestFirstAndEqualOnesInTheirOrder(int edgeCount) {
        SplittableRandom random = new SplittableRandom(1);
        Graph.Builder builder = Graph.builder();
        for (int edge = 0; edge < edgeCount; edge++) {
            builder.addEdge(0, 1, Math.scalb(1.0 + random.nextInt(5000), 250 * random.nextInt(-4, 5)));
        }
        Graph graph = builder.build();

        assertThat(EdgesByWeight.heaviestFirst(graph))
                .isEqualTo(IntStream.range(0, edgeCount)
                        .boxed()
                        .sorted(Comparator.comparingDouble(edge -> -graph.weight(edge)))
                        .mapToInt(edge -> edge)
                        .toArray());
    }
}
