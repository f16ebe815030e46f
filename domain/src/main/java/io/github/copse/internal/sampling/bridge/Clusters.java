package io.github.copse.internal.sampling.bridge;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A split of the vertices into clusters, with a root in each. No cluster may reach into two components. */
public final class Clusters {
    private final int[] clusterOf;
    private final int[] roots;

    /** Takes the root of each vertex's cluster. A root's own root is itself. */
    public Clusters(int[] rootOf) {
        roots = IntStream.range(0, rootOf.length)
                .filter(vertex -> rootOf[vertex] == vertex)
                .toArray();
        clusterOf = new int[rootOf.length];
        for (int cluster = 0; cluster < roots.length; cluster++) {
            clusterOf[roots[cluster]] = cluster;
        }
        Arrays.setAll(clusterOf, vertex -> clusterOf[rootOf[vertex]]);
    }

    /** Returns the same clusters on fewer vertices, which are given in rising order and include the roots. */
    public Clusters on(int[] kept) {
        return new Clusters(Arrays.stream(kept)
                .map(vertex -> Arrays.binarySearch(kept, roots[clusterOf[vertex]]))
                .toArray());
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
