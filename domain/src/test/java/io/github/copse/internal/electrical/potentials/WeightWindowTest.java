package io.github.copse.internal.electrical.potentials;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.RootedForest;
import java.util.List;
import org.junit.jupiter.api.Test;

class WeightWindowTest {
    @Test
    void aLightEdgeOutsideTheForestNeedsNoWindowOfItsOwn() {
        ScaledNetwork network = new ScaledNetwork(Graph.builder()
                .addEdge(0, 1, 1)
                .addEdge(1, 2, 1e-11)
                .addEdge(2, 0, 1e-90)
                .build());

        assertThat(WeightWindow.covering(network))
                .singleElement()
                .extracting(WeightWindow::graph)
                .isSameAs(network.graph);
    }

    @Test
    void eachWindowIsConnectedWithinTwelveDecadesAndEmptyScalesAreSkipped() {
        Graph.Builder path = Graph.builder();
        double[] weights = {1, 1e-100, 1e-3, 1e-200, 1e-103};
        for (int edge = 0; edge < weights.length; edge++) {
            path.addEdge(edge, edge + 1, weights[edge]);
        }

        List<WeightWindow> windows = WeightWindow.covering(new ScaledNetwork(path.build()));

        assertThat(windows).hasSizeBetween(3, 6).extracting(WeightWindow::graph).allSatisfy(graph -> {
            assertThat(graph.components()).containsOnly(0);
            assertThat(RootedForest.heaviest(graph).weightRange()).isLessThan(3e12);
        });
        assertThat(windows.get(windows.size() - 1).graph().vertexCount()).isEqualTo(2);
    }
}
