package io.github.copse.internal.sampling.survey;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.UnionFind;
import java.util.Arrays;

/** Shows in linear time, where it can, that walks would be long. That saves building their tables. */
public final class Bottlenecks {
    /** Edges within this ratio of the heaviest hold a cluster together. */
    private static final double HEAVY = 1e-3;

    private Bottlenecks() {}

    /**
     * A lower bound on the mean steps of Wilson's algorithm from any root. The resistance from a cluster to a root
     * outside it is at least one over its cut, so the cluster costs at least its volume over its cut.
     */
    public static double leastSteps(Graph graph) {
        double heaviest = 0;
        double lightest = Double.MAX_VALUE;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double weight = graph.weight(edge);
            heaviest = weight > heaviest ? weight : heaviest;
            lightest = weight < lightest ? weight : lightest;
        }
        if (lightest >= HEAVY * heaviest) {
            return 0;
        }
        UnionFind sets = new UnionFind(graph.vertexCount());
        int clusters = graph.vertexCount();
        for (int edge = 0; edge < graph.edgeCount() && clusters > 1; edge++) {
            if (graph.weight(edge) >= HEAVY * heaviest && sets.union(graph.source(edge), graph.target(edge))) {
                clusters--;
            }
        }
        return clusters == 1 ? 0 : costOutsideRoots(graph, sets);
    }

    /** Each component's root may lie in its dearest cluster, so that one is left out. */
    private static double costOutsideRoots(Graph graph, UnionFind sets) {
        int n = graph.vertexCount();
        int[] clusterOf = new int[n];
        Arrays.setAll(clusterOf, sets::find);
        double[] volumes = new double[n];
        double[] cuts = new double[n];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int a = clusterOf[graph.source(edge)];
            int b = clusterOf[graph.target(edge)];
            double weight = graph.weight(edge);
            volumes[a] += weight;
            volumes[b] += weight;
            if (a != b) {
                cuts[a] += weight;
                cuts[b] += weight;
            }
        }
        double[] costs = new double[n];
        Arrays.setAll(costs, cluster -> cuts[cluster] > 0 ? volumes[cluster] / cuts[cluster] : 0);
        for (int dearest : Components.of(graph).bestVertices(vertex -> costs[vertex])) {
            costs[dearest] = 0;
        }
        return Arrays.stream(costs).sum();
    }
}
