package io.github.copse.internal.graph;

import io.github.copse.graph.Graph;
import java.util.Arrays;

/**
 * The biconnected blocks of a graph: two edges share a block if some cycle holds both. Blocks meet only at cut vertices.
 *
 * <p>This is the method of Tarjan and Vishkin (SIAM J. Comput. 14, 1985). It works from any spanning forest, so it reads
 * the edges in order and needs memory for the vertices alone. Each node of the forest stands for the edge to its parent.
 * Two nodes share a block if an edge joins them and neither lies below the other, and a node shares its parent's block if
 * an edge leads from the node's subtree out of the parent's.
 */
public final class Blocks {
    private final Graph graph;
    private final RootedForest forest;
    /** By node, and unused at a root. */
    private final int[] blockAbove;

    private final int[] vertexCounts;

    private Blocks(Graph graph) {
        this.graph = graph;
        int[] forestEdges = spanningForest(graph);
        forest = RootedForest.of(graph, forestEdges);
        blockAbove = new int[forest.size()];
        vertexCounts = number(joinNodes(forestEdges.length));
    }

    /** Takes near-linear time, and stops reading edges once they prove that there is one block. */
    public static Blocks of(Graph graph) {
        return new Blocks(graph);
    }

    public int count() {
        return vertexCounts.length;
    }

    public int vertexCount(int block) {
        return vertexCounts[block];
    }

    public int blockOf(int edge) {
        return blockAbove[Math.max(forest.nodeOf(graph.source(edge)), forest.nodeOf(graph.target(edge)))];
    }

    /** Each block owns all its vertices but the one nearest the root. Returns the owner, or -1 for a root. */
    int ownerOf(int vertex) {
        int node = forest.nodeOf(vertex);
        return forest.isRoot(node) ? -1 : blockAbove[node];
    }

    private static int[] spanningForest(Graph graph) {
        UnionFind sets = new UnionFind(graph.vertexCount());
        int[] edges = new int[Math.max(0, graph.vertexCount() - 1)];
        int count = 0;
        for (int edge = 0; edge < graph.edgeCount() && count < edges.length; edge++) {
            if (sets.union(graph.source(edge), graph.target(edge))) {
                edges[count++] = edge;
            }
        }
        return Arrays.copyOf(edges, count);
    }

    private UnionFind joinNodes(int forestEdgeCount) {
        UnionFind sets = new UnionFind(forest.size());
        int[] lowest = new int[forest.size()];
        Arrays.setAll(lowest, node -> node);
        int[] highest = lowest.clone();
        int apart = forestEdgeCount;
        for (int edge = 0; edge < graph.edgeCount() && apart > 1; edge++) {
            int a = forest.nodeOf(graph.source(edge));
            int b = forest.nodeOf(graph.target(edge));
            int earlier = Math.min(a, b);
            int later = Math.max(a, b);
            lowest[later] = Math.min(lowest[later], earlier);
            highest[earlier] = Math.max(highest[earlier], later);
            if (!forest.covers(earlier, later) && sets.union(earlier, later)) {
                apart--;
            }
        }
        joinParents(sets, lowest, highest);
        return sets;
    }

    /** The arrays give each node's lowest and highest neighbours, and end up giving those of its subtree. */
    private void joinParents(UnionFind sets, int[] lowest, int[] highest) {
        for (int node = forest.size() - 1; node >= 0; node--) {
            if (!forest.isRoot(node)) {
                int parent = forest.parent(node);
                if (lowest[node] < parent || highest[node] >= forest.end(parent)) {
                    sets.union(node, parent);
                }
                lowest[parent] = Math.min(lowest[parent], lowest[node]);
                highest[parent] = Math.max(highest[parent], highest[node]);
            }
        }
    }

    private int[] number(UnionFind sets) {
        int[] counts = new int[forest.size()];
        int count = 0;
        Arrays.fill(blockAbove, -1);
        for (int node = 0; node < forest.size(); node++) {
            if (!forest.isRoot(node)) {
                int representative = sets.find(node);
                if (blockAbove[representative] < 0) {
                    counts[count] = 1;
                    blockAbove[representative] = count++;
                }
                blockAbove[node] = blockAbove[representative];
                counts[blockAbove[node]]++;
            }
        }
        return Arrays.copyOf(counts, count);
    }
}
