package io.github.copse.internal.testing;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.UnionFind;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Lists spanning trees by trying every set of edges. */
public final class AllTrees {
    private AllTrees() {}

    /** Returns the weight of each tree, by its edges, of the vertices whose bits are set. */
    public static Map<BitSet, Double> on(Graph graph, int vertices) {
        int[] inside = IntStream.range(0, graph.edgeCount())
                .filter(edge -> (vertices >> graph.source(edge) & vertices >> graph.target(edge) & 1) == 1)
                .toArray();
        Map<BitSet, Double> trees = new HashMap<>();
        for (int subset = 0; subset < 1 << inside.length; subset++) {
            if (Integer.bitCount(subset) == Integer.bitCount(vertices) - 1) {
                UnionFind joined = new UnionFind(graph.vertexCount());
                BitSet edges = new BitSet();
                BitSet.valueOf(new long[] {subset}).stream().forEach(place -> edges.set(inside[place]));
                if (edges.stream().allMatch(edge -> joined.union(graph.source(edge), graph.target(edge)))) {
                    trees.put(edges, edges.stream().mapToDouble(graph::weight).reduce(1, (a, b) -> a * b));
                }
            }
        }
        return trees;
    }
}
