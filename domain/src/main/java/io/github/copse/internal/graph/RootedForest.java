package io.github.copse.internal.graph;

import io.github.copse.graph.Graph;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * Acyclic edges of a graph, with all its vertices as nodes numbered in preorder. So a parent comes before its children,
 * and the subtree of a node is the nodes from itself up to {@link #end}.
 */
public final class RootedForest {
    /** The parent of a root. */
    public static final int NONE = -1;

    private final Graph graph;
    private final int[] nodes;
    private final int[] vertices;
    private final int[] parents;
    private final int[] edges;
    private final int[] ends;

    private RootedForest(Graph graph, int[] forestEdges, int[] roots) {
        int n = graph.vertexCount();
        this.graph = graph;
        nodes = new int[n];
        vertices = new int[n];
        parents = new int[n];
        edges = new int[n];
        ends = new int[n];
        numberInPreorder(forestEdges, roots);
        for (int node = n - 1; node >= 0; node--) {
            ends[node] = Math.max(ends[node], node + 1);
            if (parents[node] != NONE) {
                ends[parents[node]] = Math.max(ends[parents[node]], ends[node]);
            }
        }
    }

    public static RootedForest of(Graph graph, int[] forestEdges) {
        return new RootedForest(graph, forestEdges, new int[0]);
    }

    /** Returns a maximum spanning forest, up to ties among weights that agree to six digits. */
    public static RootedForest heaviest(Graph graph) {
        return heaviest(graph, new int[0]);
    }

    /** The same, hung from the given vertices. A component that holds none of them hangs from its lowest. */
    public static RootedForest heaviest(Graph graph, int[] roots) {
        UnionFind sets = new UnionFind(graph.vertexCount());
        int[] chosen = new int[graph.vertexCount()];
        int count = 0;
        for (int edge : EdgesByWeight.heaviestFirst(graph)) {
            Cancellation.check();
            if (count < chosen.length - 1 && sets.union(graph.source(edge), graph.target(edge))) {
                chosen[count++] = edge;
            }
        }
        return new RootedForest(graph, Arrays.copyOf(chosen, count), roots);
    }

    public int size() {
        return nodes.length;
    }

    public int nodeOf(int vertex) {
        return nodes[vertex];
    }

    public int vertexAt(int node) {
        return vertices[node];
    }

    public int parent(int node) {
        return parents[node];
    }

    public boolean isRoot(int node) {
        return parents[node] == NONE;
    }

    /** Returns the edge from a node that is no root to its parent. */
    public int edgeAbove(int node) {
        return edges[node];
    }

    public double weightAbove(int node) {
        return graph.weight(edges[node]);
    }

    /** Returns the first node after the subtree of {@code node}. */
    public int end(int node) {
        return ends[node];
    }

    /** Tells whether {@code other} is {@code node} or lies below it. */
    public boolean covers(int node, int other) {
        return node <= other && other < ends[node];
    }

    /** Returns the largest ratio of two weights in one tree, or 1 if there is none. */
    public double weightRange() {
        double range = 1;
        for (int root = 0; root < size(); root = ends[root]) {
            double lightest = Double.MAX_VALUE;
            double heaviest = 0;
            for (int node = root + 1; node < ends[root]; node++) {
                lightest = Math.min(lightest, weightAbove(node));
                heaviest = Math.max(heaviest, weightAbove(node));
            }
            range = Math.max(range, heaviest / lightest);
        }
        return range;
    }

    /** Arc {@code 2i} leaves the source of forest edge i, and arc {@code 2i + 1} its target. */
    private void numberInPreorder(int[] forestEdges, int[] roots) {
        int[] firstArc = new int[size()];
        int[] nextArc = new int[2 * forestEdges.length];
        Arrays.fill(firstArc, NONE);
        for (int arc = 0; arc < nextArc.length; arc++) {
            int tail = tail(forestEdges, arc);
            nextArc[arc] = firstArc[tail];
            firstArc[tail] = arc;
        }
        Arrays.fill(nodes, NONE);
        int count = 0;
        for (int next = 0; next < roots.length + size(); next++) {
            int root = next < roots.length ? roots[next] : next - roots.length;
            int current = nodes[root] == NONE ? visit(root, count++, NONE, NONE) : NONE;
            while (current != NONE) {
                Cancellation.check();
                int arc = firstArc[vertices[current]];
                if (arc == NONE) {
                    current = parents[current];
                    continue;
                }
                firstArc[vertices[current]] = nextArc[arc];
                int head = tail(forestEdges, arc ^ 1);
                if (nodes[head] == NONE) {
                    current = visit(head, count++, current, forestEdges[arc / 2]);
                }
            }
        }
    }

    private int tail(int[] forestEdges, int arc) {
        return arc % 2 == 0 ? graph.source(forestEdges[arc / 2]) : graph.target(forestEdges[arc / 2]);
    }

    private int visit(int vertex, int node, int parent, int edge) {
        nodes[vertex] = node;
        vertices[node] = vertex;
        parents[node] = parent;
        edges[node] = edge;
        return node;
    }
}
