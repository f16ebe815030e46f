package io.github.copse.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.error.InvalidInputException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RootedTreeTest {
    /** The square 0-1-2-3 with vertex 4 hanging from 1, and the edge 5-6 apart from it. */
    private static final Graph GRAPH = Graph.builder()
            .addEdge(0, 1, 2)
            .addEdge(2, 1, 3)
            .addEdge(2, 3, 5)
            .addEdge(3, 0, 7)
            .addEdge(4, 1, 1e300)
            .addEdge(6, 5, 1e300)
            .build();

    private static final SpanningTree FOREST = SpanningTree.of(5, 4, 2, 1, 0);

    @Test
    void everyVertexKnowsItsWayToTheRoot() {
        RootedTree rooted = FOREST.rootedAt(GRAPH, 2);

        assertThat(rooted.root()).isEqualTo(2);
        assertThat(IntStream.range(0, 7).map(rooted::parent)).containsExactly(1, 2, -1, 2, 1, -1, 5);
        assertThat(IntStream.range(0, 7).map(rooted::parentEdge)).containsExactly(0, 1, -1, 2, 4, -1, 5);
        assertThat(IntStream.range(0, 7).map(rooted::depth)).containsExactly(2, 1, 0, 1, 2, 0, 1);
        assertThat(rooted.order())
                .hasSize(7)
                .startsWith(2)
                .containsSubsequence(1, 0)
                .containsSubsequence(1, 4, 5, 6);
    }

    @Test
    void aPathIsTheSameFromEveryRoot() {
        for (int root = 0; root < 7; root++) {
            RootedTree rooted = FOREST.rootedAt(GRAPH, root);

            assertThat(rooted.pathVertices(4, 3)).containsExactly(4, 1, 2, 3);
            assertThat(rooted.pathEdges(3, 0)).containsExactly(2, 1, 0);
            assertThat(rooted.pathVertices(6, 6)).containsExactly(6);
            assertThat(rooted.pathEdges(6, 6)).isEmpty();
            assertThatThrownBy(() -> rooted.pathVertices(0, 6)).hasMessageContaining("different trees");
        }
    }

    @Test
    void aLongPathNeedsNoStack() {
        int n = 200_000;
        Graph.Builder path = Graph.builder();
        IntStream.range(1, n).forEach(vertex -> path.addEdge(vertex - 1, vertex));

        RootedTree rooted = SpanningTree.of(IntStream.range(0, n - 1).toArray()).rootedAt(path.build(), n - 1);

        assertThat(rooted.pathEdges(0, n - 1))
                .isEqualTo(IntStream.range(0, n - 1).toArray());
    }

    @Test
    void aTreeGivesItsEdgesAndAWeightBeyondTheDoubles() {
        assertThat(FOREST).containsExactly(0, 1, 2, 4, 5);
        assertThat(FOREST.stream()).containsExactly(0, 1, 2, 4, 5);
        assertThat(FOREST.logWeight(GRAPH)).isCloseTo(Math.log(30) + 600 * Math.log(10), within(1e-11));
    }

    @Test
    void aTreeOfAnotherGraphIsRefused() {
        assertThatThrownBy(() -> SpanningTree.of(0, 1, 2, 3).rootedAt(GRAPH, 0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("cycle");
        assertThatThrownBy(() -> SpanningTree.of(0, 6).logWeight(GRAPH)).hasMessageContaining("edge 6");
        assertThatThrownBy(() -> FOREST.rootedAt(GRAPH, 7)).hasMessageContaining("vertex 7");
    }

    @Test
    void componentsAreNumberedByTheirLowestVertices() {
        Graph graph = Graph.builder(7, 4)
                .addEdge(5, 3)
                .addEdge(4, 0)
                .addEdge(3, 1)
                .addEdge(6, 5)
                .build();

        assertThat(graph.components()).containsExactly(0, 1, 2, 1, 0, 1, 1);
    }
}
