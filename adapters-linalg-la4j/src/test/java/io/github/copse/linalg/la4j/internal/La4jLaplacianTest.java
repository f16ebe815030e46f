package io.github.copse.linalg.la4j.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import org.junit.jupiter.api.Test;

class La4jLaplacianTest {
    @Test
    void refusesAGraphThatWouldNotFitAndNamesTheWayOut() {
        Graph.Builder path = Graph.builder();
        for (int vertex = 0; vertex < 20_000; vertex++) {
            path.addEdge(vertex, vertex + 1);
        }

        assertThatThrownBy(() -> new La4jLaplacian(path.build(), 1 << 20))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContainingAll("la4j", "20000 edges", " 1 MB", "choose the back end jvm");
    }
}
