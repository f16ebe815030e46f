package io.github.copse.internal.law.conditioning;

import static io.github.copse.internal.law.LawFixtures.graph;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TreeProbabilityTest {
    @Test
    void edgesThatAreNoSpanningTreeHaveNoProbability() {
        Graph graph = graph(0, 1, 1, 1, 2, 1, 2, 0, 1, 2, 3, 1);
        Map.of(
                        SpanningTree.of(0, 1, 2), "edge 2 closes a cycle",
                        SpanningTree.of(0, 1), "does not connect vertices 2 and 3",
                        SpanningTree.of(0, 1, 4), "holds edge 4")
                .forEach((edges, reason) -> assertThatThrownBy(() -> TreeProbability.log(graph, edges, 0))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining(reason));
    }
}
