package io.github.copse.internal.sampling.bridge;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Degrees;
import java.util.Arrays;

/** A split of the vertices into clusters, with a root in each. No cluster may reach into two components. */
public final class Clusters {
    private final int[] clusterOf;
    private final int[] roots;

    /** Takes each vertex's cluster, from 0, and each cluster's root. */
    public Clusters(int[] clusterOf, int[] roots) {
        this.clusterOf = clusterOf.clone();
        this.roots = roots.clone();
    }

    /** Makes a cluster of each label in use, and roots it at its heaviest vertex, which walks find soonest. */
    public static Clusters labelled(Graph graph, int[] labels) {
        Degrees degrees = Degrees.of(graph);
        int[] clusterOfLabel = new int[Arrays.stream(labels).max().orElse(0) + 1];
        Arrays.fill(clusterOfLabel, -1);
        int[] clusterOf = new int[labels.length];
        int[] roots = new int[labels.length];
        int count = 0;
        for (int vertex = 0; vertex < labels.length; vertex++) {
            if (clusterOfLabel[labels[vertex]] < 0) {
                roots[count] = vertex;
                clusterOfLabel[labels[vertex]] = count++;
            }
            int cluster = clusterOfLabel[labels[vertex]];
            clusterOf[vertex] = cluster;
            if (degrees.at(vertex) > degrees.at(roots[cluster])) {
                roots[cluster] = vertex;
            }
        }
        return new Clusters(clusterOf, Arrays.copyOf(roots, count));
    }

    public int count() {
        return roots.length;
    }

    public int[] roots() {
        return roots.clone();
    }

    int root(int cluster) {
        return roots[cluster];
    }

    int of(int vertex) {
        return clusterOf[vertex];
    }
}
