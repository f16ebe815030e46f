package io.github.copse.internal.estimate;

import static io.github.copse.internal.law.LawFixtures.RESOURCES;
import static io.github.copse.internal.law.LawFixtures.graph;
import static io.github.copse.internal.law.LawFixtures.grid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.graph.Graph;
import io.github.copse.internal.factor.Factor;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightBandsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 15, 30, 100, 240})
    void narrowGraphsGiveTheCountOfAWideOne(double decades) {
        Graph shape = grid(12);
        Graph graph = shape.withWeights(new Random(1)
                .doubles(shape.edgeCount(), -50, decades - 50)
                .map(x -> Math.pow(10, x))
                .toArray());
        WeightBands bands = WeightBands.of(graph);

        assertThat(logCount(bands)).isCloseTo(logCount(graph), within(bands.error() + 1e-10));
        assertThat(bands.error()).isLessThan(1e-7);
        assertThat(IntStream.range(0, bands.added().edgeCount()).mapToDouble(bands.added()::weight))
                .allMatch(weight -> weight >= 0x1p-71 && weight < 2);
    }

    /** A path at the foot of the first band is closed by edges at the head of the third, which is the worst case. */
    @Test
    void theErrorBoundIsNearlyReached() {
        double foot = 0x1p-35;
        double head = 1.99 * 0x1p-72;
        Graph graph = graph(0, 1, 1, 1, 2, foot, 2, 3, foot, 3, 4, foot, 1, 4, head, 1, 4, head);
        WeightBands bands = WeightBands.of(graph);

        assertThat(logCount(graph) - logCount(bands)).isBetween(0.99 * bands.error(), 1.01 * bands.error());
    }

    private static double logCount(WeightBands bands) {
        return logCount(bands.added()) - logCount(bands.subtracted()) + bands.shift();
    }

    private static double logCount(Graph graph) {
        return Factor.of(graph, RESOURCES).logCount();
    }
}
