package io.github.copse.internal.law.fit;

import static io.github.copse.internal.law.LawFixtures.RESOURCES;
import static io.github.copse.internal.law.LawFixtures.graph;
import static io.github.copse.internal.law.LawFixtures.grid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.error.ImpossibleMarginalsException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.factor.Factor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeightFitTest {
    private static final double TOLERANCE = 1e-6;

    /** A triangle's tree leaves out one edge, with a probability in proportion to the inverse of its weight. */
    @Test
    void aTrianglesWeightsAreInverseToTheChancesOfBeingLeftOut() {
        Graph triangle = graph(0, 1, 1, 1, 2, 1, 2, 0, 1);
        double[] weights = WeightFit.fit(triangle, new double[] {0.5, 0.7, 0.8}, 1e-11, RESOURCES)
                .weights();

        assertThat(weights[1] / weights[0]).isCloseTo(0.5 / 0.3, within(1e-9));
        assertThat(weights[2] / weights[0]).isCloseTo(0.5 / 0.2, within(1e-9));
    }

    @Test
    void aSlightlyOverfullSquareInALargeGridIsNamed() {
        Graph graph = grid(15);
        double[] targets = Factor.of(graph, RESOURCES).marginals();
        List<Integer> square = List.of(112, 113, 127, 128);
        int[] inside = IntStream.range(0, targets.length)
                .filter(edge -> square.contains(graph.source(edge)) && square.contains(graph.target(edge)))
                .toArray();
        double spread = (3.00002
                        - Arrays.stream(inside)
                                .mapToDouble(edge -> targets[edge])
                                .sum())
                / (targets.length - 4);
        Arrays.setAll(targets, edge -> Arrays.binarySearch(inside, edge) >= 0 ? 0.750005 : targets[edge] - spread);
        assertThat(refusal(graph, targets))
                .hasMessage(
                        "the targets among these 4 vertices sum to 3.00002, but a tree holds at most 3 of the edges among them: vertices 112, 113, 127, 128");
    }

    @Test
    void faultsThatNeedNoFittingAreNamed() {
        Graph kite = graph(0, 1, 1, 1, 2, 1, 2, 0, 1, 2, 3, 1);
        assertThat(refusal(kite, 0.5, 1.5, 0, 1))
                .hasMessage("a target marginal must be from 0 to 1, but this one is 1.5: edge 1");
        assertThat(refusal(kite, 1, 1, Double.NaN, 1).edges()).containsExactly(2);
        assertThat(refusal(kite, 1, 1, -0.1, 1).edges()).containsExactly(2);
        assertThat(refusal(kite, 0.7, 0.7, 0.7, 0.9))
                .hasMessage("every tree holds this bridge, so its target must be 1, not 0.9: edge 3");
        assertThat(refusal(kite, 0, 1, 0, 1))
                .hasMessage(
                        "every tree holds at least 1 of these 2 edges, which form a cut, but their targets sum to 0: edges 0, 2");
        assertThat(refusal(kite, 0.667, 0.667, 0.667, 1))
                .hasMessageStartingWith("the targets sum to 3.001, but every tree on 4 vertices has 3 edges");
        assertThat(refusal(graph(0, 1, 1, 2, 3, 1, 2, 3, 1), 1, 1, 1).vertices())
                .containsExactly(2, 3);
        assertThatThrownBy(() -> WeightFit.fit(kite, new double[3], TOLERANCE, RESOURCES))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> WeightFit.fit(kite, new double[4], 0, RESOURCES))
                .isInstanceOf(InvalidInputException.class);
    }

    private static ImpossibleMarginalsException refusal(Graph shape, double... targets) {
        return catchThrowableOfType(
                ImpossibleMarginalsException.class, () -> WeightFit.fit(shape, targets, TOLERANCE, RESOURCES));
    }
}
