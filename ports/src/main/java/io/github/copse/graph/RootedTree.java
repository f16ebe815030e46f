package io.github.copse.graph;

import io.github.copse.error.InvalidInputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A {@link SpanningTree} hung from a root, so that every other vertex has a parent. In a forest, each of the other
 * trees hangs from its lowest vertex. Immutable.
 *
 * <p>This sums a value over every subtree, in linear time:
 *
 * <pre>{@code
 * int[] order = rooted.order();
 * for (int i = order.length - 1; i > 0; i--) {
 *     total[rooted.parent(order[i])] += total[order[i]];
 * }
 * }</pre>
 *
 * <p>Methods that take a vertex throw {@link IndexOutOfBoundsException} if the graph has no such vertex.
 */
public final class RootedTree {
    /** The parent, and the parent edge, of a root. */
    public static final int NONE = -1;

    private final int[] order;
    private final int[] parents;
    private final int[] parentEdges;
    private final int[] depths;

    RootedTree(Graph graph, int[] edges, int root) {
        int n = graph.vertexCount();
        order = new int[n];
        parents = new int[n];
        parentEdges = new int[n];
        depths = new int[n];
        Arrays.fill(depths, NONE);
        EdgesAtVertices incidence = new EdgesAtVertices(graph, edges);
        int reached = hang(root, 0, incidence);
        int roots = 1;
        for (int vertex = 0; reached < n; vertex++) {
            if (depths[vertex] == NONE) {
                reached = hang(vertex, reached, incidence);
                roots++;
            }
        }
        if (edges.length > n - roots) {
            throw new InvalidInputException("the tree's edges form a cycle in this graph, so it is of another graph");
        }
    }

    /** Returns the root that was asked for. */
    public int root() {
        return order[0];
    }

    /** Returns the next vertex on the way to the root, or {@link #NONE} for a root. */
    public int parent(int vertex) {
        return parents[vertex];
    }

    /** Returns the graph's number for the edge between a vertex and its parent, or {@link #NONE} for a root. */
    public int parentEdge(int vertex) {
        return parentEdges[vertex];
    }

    /** Returns the number of edges between a vertex and its root. */
    public int depth(int vertex) {
        return depths[vertex];
    }

    /** Returns a new array of all vertices, breadth first from the root, so that a parent precedes its children. */
    public int[] order() {
        return order.clone();
    }

    /**
     * Returns the vertices on the path between two, both included, in time linear in its length.
     *
     * @throws InvalidInputException if the two are in different trees of a forest
     */
    public int[] pathVertices(int from, int to) {
        int top = meeting(from, to);
        int[] path = new int[depths[from] + depths[to] - 2 * depths[top] + 1];
        int position = 0;
        for (int vertex = from; vertex != top; vertex = parents[vertex]) {
            path[position++] = vertex;
        }
        path[position] = top;
        position = path.length;
        for (int vertex = to; vertex != top; vertex = parents[vertex]) {
            path[--position] = vertex;
        }
        return path;
    }

    /** Returns the edges that {@link #pathVertices} passes, in the same order. */
    public int[] pathEdges(int from, int to) {
        int[] path = pathVertices(from, to);
        return IntStream.range(1, path.length)
                .map(step -> parentEdges[deeper(path[step - 1], path[step])])
                .toArray();
    }

    private int deeper(int u, int v) {
        return depths[u] >= depths[v] ? u : v;
    }

    private int meeting(int from, int to) {
        int lower = deeper(from, to);
        int other = from + to - lower;
        while (lower != other) {
            int above = parents[lower];
            if (above == NONE) {
                throw new InvalidInputException(
                        "vertices " + from + " and " + to + " are in different trees, so no path joins them");
            }
            lower = deeper(above, other);
            other = above + other - lower;
        }
        return lower;
    }

    /** Appends one tree to the order, which serves as the search's queue, and returns the order's new length. */
    private int hang(int root, int start, EdgesAtVertices incidence) {
        int end = start;
        reach(root, NONE, NONE, end++);
        for (int next = start; next < end; next++) {
            int vertex = order[next];
            for (int slot = incidence.starts[vertex]; slot < incidence.starts[vertex + 1]; slot++) {
                int edge = incidence.edges[slot];
                int neighbour = incidence.graph.source(edge) + incidence.graph.target(edge) - vertex;
                if (depths[neighbour] == NONE) {
                    reach(neighbour, vertex, edge, end++);
                }
            }
        }
        return end;
    }

    private void reach(int vertex, int parent, int edge, int position) {
        order[position] = vertex;
        parents[vertex] = parent;
        parentEdges[vertex] = edge;
        depths[vertex] = parent == NONE ? 0 : depths[parent] + 1;
    }

    /** The tree's edges at vertex v are {@code edges[starts[v]]} up to {@code edges[starts[v + 1]]}. */
    private static final class EdgesAtVertices {
        private final Graph graph;
        private final int[] starts;
        private final int[] edges;

        EdgesAtVertices(Graph graph, int[] treeEdges) {
            this.graph = graph;
            starts = new int[graph.vertexCount() + 1];
            edges = new int[2 * treeEdges.length];
            for (int edge : treeEdges) {
                starts[graph.source(edge)]++;
                starts[graph.target(edge)]++;
            }
            for (int vertex = 1; vertex < starts.length; vertex++) {
                starts[vertex] += starts[vertex - 1];
            }
            for (int edge : treeEdges) {
                edges[--starts[graph.source(edge)]] = edge;
                edges[--starts[graph.target(edge)]] = edge;
            }
        }
    }
}
