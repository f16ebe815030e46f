package io.github.copse.internal.sampling.plan;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.EdgesByWeight;
import io.github.copse.internal.graph.UnionFind;
import java.util.Arrays;

/**
 * Finds where heavy edges hold a walk back. Kruskal's algorithm merges clusters from the heaviest edge down, and the
 * <em>main line</em> follows the larger side of each merge from the top. A merge of weight {@code w} within a cluster
 * that joins the main line at weight {@code b} is crossed about {@code w/b} times before a walk escapes: its
 * <em>depth</em>.
 *
 * <p>Each cluster is headed by its vertex with the most edges, and a merge's depth goes to the head that steps down.
 * Eliminating that one vertex folds it into the other, which removes the trap and spares the hubs.
 */
final class Traps {
    private static final int NONE = -1;

    private final double[] depths;

    /** One merge of Kruskal's algorithm. Its sides are earlier merges, or {@link #NONE} for single vertices. */
    private record Merge(double weight, int largerSide, int smallerSide, int formerHead) {}

    Traps(Graph graph) {
        depths = new double[graph.vertexCount()];
        Arrays.fill(depths, 1);
        Merge[] merges = mergeAll(graph);
        double[] exitWeights = new double[merges.length];
        for (int index = merges.length - 1; index >= 0; index--) {
            Merge merge = merges[index];
            boolean onMainLine = exitWeights[index] == 0;
            if (!onMainLine) {
                depths[merge.formerHead] = merge.weight / exitWeights[index];
            }
            if (merge.largerSide != NONE) {
                exitWeights[merge.largerSide] = exitWeights[index];
            }
            if (merge.smallerSide != NONE) {
                exitWeights[merge.smallerSide] = onMainLine ? merge.weight : exitWeights[index];
            }
        }
    }

    double depth(int vertex) {
        return depths[vertex];
    }

    private static Merge[] mergeAll(Graph graph) {
        Clusters clusters = new Clusters(graph);
        Merge[] merges = new Merge[graph.vertexCount()];
        int count = 0;
        for (int edge : EdgesByWeight.heaviestFirst(graph)) {
            int a = clusters.sets.find(graph.source(edge));
            int b = clusters.sets.find(graph.target(edge));
            if (a != b) {
                merges[count] = clusters.merge(a, b, graph.weight(edge), count);
                count++;
            }
        }
        return Arrays.copyOf(merges, count);
    }

    /** What is known of each cluster, under its representative. */
    private static final class Clusters {
        final UnionFind sets;
        private final int[] degrees;
        private final int[] heads;
        private final int[] lastMerges;

        Clusters(Graph graph) {
            int n = graph.vertexCount();
            sets = new UnionFind(n);
            degrees = new int[n];
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                degrees[graph.source(edge)]++;
                degrees[graph.target(edge)]++;
            }
            heads = new int[n];
            Arrays.setAll(heads, vertex -> vertex);
            lastMerges = new int[n];
            Arrays.fill(lastMerges, NONE);
        }

        Merge merge(int a, int b, double weight, int index) {
            sets.union(a, b);
            int larger = sets.find(a);
            int smaller = a + b - larger;
            int head = degrees[heads[a]] >= degrees[heads[b]] ? heads[a] : heads[b];
            Merge merge = new Merge(weight, lastMerges[larger], lastMerges[smaller], heads[a] + heads[b] - head);
            heads[larger] = head;
            lastMerges[larger] = index;
            return merge;
        }
    }
}
