package io.github.copse.internal.law.conditioning;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.internal.graph.UnionFind;
import java.util.Arrays;

/** The chance of drawing one given tree. */
public final class TreeProbability {
    private TreeProbability() {}

    /**
     * Returns the natural logarithm of the tree's weight over the weighted count {@code exp(logCount)}.
     *
     * @throws InvalidInputException unless the edges are a spanning tree of each component
     */
    public static double log(Graph graph, SpanningTree tree, double logCount) {
        int[] edges = tree.edges();
        requireSpanning(graph, joinedBy(graph, edges));
        // Where one tree has nearly all the weight, rounding can push the difference above 0.
        return Math.min(0, logWeight(graph, edges) - logCount);
    }

    static double logWeight(Graph graph, int[] edges) {
        return Arrays.stream(edges)
                .mapToDouble(edge -> Math.log(graph.weight(edge)))
                .sum();
    }

    private static UnionFind joinedBy(Graph graph, int[] edges) {
        UnionFind joined = new UnionFind(graph.vertexCount());
        for (int edge : edges) {
            if (edge >= graph.edgeCount()) {
                throw notATree("it holds edge " + edge + ", and the graph has " + graph.edgeCount() + " edges");
            }
            if (!joined.union(graph.source(edge), graph.target(edge))) {
                throw notATree("edge " + edge + " closes a cycle");
            }
        }
        return joined;
    }

    private static void requireSpanning(Graph graph, UnionFind joined) {
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (joined.find(graph.source(edge)) != joined.find(graph.target(edge))) {
                throw notATree("it does not connect vertices " + graph.source(edge) + " and " + graph.target(edge));
            }
        }
    }

    private static InvalidInputException notATree(String reason) {
        return new InvalidInputException("that is not a spanning tree of the graph: " + reason);
    }
}
