package io.github.copse.cli.internal;

import io.github.copse.Copse;
import io.github.copse.graph.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The number of vertices in each of a graph's components. */
final class ComponentSizes {
    private ComponentSizes() {}

    /** Returns the largest first. */
    static List<Integer> of(Graph graph, Copse copse) {
        int[] sizes = new int[graph.vertexCount()];
        for (int component : copse.components(graph)) {
            sizes[component]++;
        }
        return Arrays.stream(sizes)
                .takeWhile(size -> size > 0)
                .boxed()
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
