package io.github.copse.internal.factor;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import java.util.stream.IntStream;

/** Plans the elimination of a graph whose last vertex, the hub, is joined to every other, so that the hub is the root. */
final class HubShape {
    private HubShape() {}

    /** The hub is a row of every front in any order. So the rest is planned without it, and it becomes the top supernode. */
    static FactorShape fitting(Graph graph, Resources resources) {
        int hub = graph.vertexCount() - 1;
        FactorShape rest = FactorShape.fitting(without(graph, hub), new int[0], resources);
        int top = rest.top();
        return new FactorShape(
                followedBy(IntStream.range(0, hub).map(rest::vertexAt), hub),
                followedBy(IntStream.rangeClosed(0, top).map(rest::firstPivot), hub + 1),
                followedBy(IntStream.range(0, top).map(rest::parent), top + 1),
                followedBy(IntStream.range(0, top).map(node -> rest.rowCount(node) + 1), 0));
    }

    private static Graph without(Graph graph, int hub) {
        Graph.Builder rest = Graph.builder(hub, graph.edgeCount() - hub);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (graph.source(edge) != hub && graph.target(edge) != hub) {
                rest.addEdge(graph.source(edge), graph.target(edge));
            }
        }
        return rest.build();
    }

    private static int[] followedBy(IntStream values, int last) {
        return IntStream.concat(values, IntStream.of(last)).toArray();
    }
}
