package io.github.copse.io;

import static io.github.copse.io.Reading.edges;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.junit.jupiter.api.Test;

class KeyedGraphTest {
    @Test
    void equalObjectsAreOneVertex() {
        KeyedGraph.Builder<List<Integer>> builder = KeyedGraph.builder();
        for (int i = 0; i < 20; i++) {
            builder.addEdge(List.of(i), List.of(i + 1), i + 1);
        }
        KeyedGraph<List<Integer>> path = builder.build();
        builder.addVertex(List.of(99));

        assertThat(path.graph().vertexCount()).isEqualTo(21);
        assertThat(path.source(19)).containsExactly(19);
        assertThat(path.target(19)).containsExactly(20);
        assertThat(path.vertexNumber(List.of(7))).isEqualTo(7);
        assertThat(edges(path.named())).endsWith("[19]-[20]:20");
        assertThatThrownBy(() -> path.vertexNumber(List.of(99))).hasMessageContaining("'[99]'");
    }

    @Test
    void aBadEdgeIsRefusedByItsEndsAndAddsNoVertex() {
        KeyedGraph.Builder<Integer> builder = KeyedGraph.<Integer>builder().addEdge(1, 2);
        assertThatThrownBy(() -> builder.addEdge(3, 3)).hasMessageContaining("'3' to itself");
        assertThatThrownBy(() -> builder.addEdge(3, 4, -1)).hasMessageContaining("from '3' to '4'");
        assertThatNullPointerException().isThrownBy(() -> builder.addEdge(3, null));
        assertThat(builder.build().byVertex(new double[] {5, 6})).containsExactly(entry(1, 5.0), entry(2, 6.0));
    }
}
