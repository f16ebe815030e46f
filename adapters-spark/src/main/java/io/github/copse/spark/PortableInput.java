package io.github.copse.spark;

import io.github.copse.Settings;
import io.github.copse.graph.Graph;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A graph and the settings, in plain values that any of Spark's serialisers can carry. */
final class PortableInput implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int vertexCount;
    private final int[] sources;
    private final int[] targets;
    private final double[] weights;
    private final Map<String, String> settings;

    PortableInput(Graph graph, Settings settings) {
        vertexCount = graph.vertexCount();
        sources = IntStream.range(0, graph.edgeCount()).map(graph::source).toArray();
        targets = IntStream.range(0, graph.edgeCount()).map(graph::target).toArray();
        weights =
                IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).toArray();
        this.settings = new HashMap<>(settings.toMap());
    }

    Graph graph() {
        Graph.Builder graph = Graph.builder(vertexCount, weights.length);
        for (int edge = 0; edge < weights.length; edge++) {
            graph.addEdge(sources[edge], targets[edge], weights[edge]);
        }
        return graph.build();
    }

    Settings settings() {
        Settings result = Settings.defaults();
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            result = result.with(setting.getKey(), setting.getValue());
        }
        return result;
    }
}
