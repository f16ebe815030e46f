package io.github.copse.internal.law.conditioning;

import static io.github.copse.internal.law.LawFixtures.graph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.copse.error.ImpossibleConditionException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import org.junit.jupiter.api.Test;

class ConditionedGraphTest {
    private static final int[] NONE = {};

    @Test
    void aCycleIsNamedInOrderWithoutTheEdgesThatHangFromIt() {
        Graph graph = graph(0, 1, 1, 2, 3, 1, 1, 4, 1, 1, 2, 1, 3, 0, 1);
        var refusal = refusal(graph, new int[] {0, 1, 2, 3, 4}, NONE);
        assertThat(refusal.edges()).containsExactly(4, 0, 3, 1);
        assertThat(refusal).hasMessage("the included edges form a cycle, which no tree holds: edges 4, 0, 3, 1");
    }

    @Test
    void contradictionsAndUnknownEdgesAreNamed() {
        Graph graph = graph(0, 1, 1, 1, 2, 2, 2, 0, 3, 2, 3, 0.2, 3, 4, 1, 4, 5, 0.5, 5, 3, 4, 5, 6, 7);
        assertThat(refusal(graph, new int[] {0, 1}, new int[] {1, 4}))
                .hasMessage("an edge cannot be both included and excluded: edge 1");
        assertThatThrownBy(() -> ConditionedGraph.of(graph, NONE, new int[] {8}))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("edge 8 cannot be excluded");
    }

    @Test
    void aGraphThatWasDisconnectedAlreadyIsNotBlamedOnTheCondition() {
        Graph graph = graph(0, 1, 1, 0, 1, 2, 2, 3, 1);
        assertThat(ConditionedGraph.of(graph, new int[] {2}, new int[] {0}).lift(new int[] {0}))
                .containsExactlyInAnyOrder(1, 2);
    }

    @Test
    void anIncludedEdgeIsContractedAndItsParallelsCanNoLongerBeDrawn() {
        Graph graph = graph(0, 1, 2, 1, 0, 7, 1, 2, 3, 2, 0, 5, 2, 0, 11);
        ConditionedGraph conditioned = ConditionedGraph.of(graph, new int[] {0}, new int[] {4});

        assertThat(conditioned.graph()).isEqualTo(graph(0, 1, 3, 1, 0, 5));
        assertThat(conditioned.liftMarginals(new double[] {0.375, 0.625})).containsExactly(1, 0, 0.375, 0.625, 0);
        assertThat(conditioned.logIncludedWeight()).isEqualTo(Math.log(2));
    }

    private static ImpossibleConditionException refusal(Graph graph, int[] included, int[] excluded) {
        return catchThrowableOfType(
                ImpossibleConditionException.class, () -> ConditionedGraph.of(graph, included, excluded));
    }
}
