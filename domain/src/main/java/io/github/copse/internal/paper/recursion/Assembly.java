package io.github.copse.internal.paper.recursion;

import io.github.copse.graph.Graph;
import io.github.copse.internal.paper.recursion.Remainder.EdgeSink;
import java.util.Arrays;

/**
 * Writes out a subproblem as the decisions so far have left it, less the run of edges that is to be decided next. The
 * ends of that run are the terminals, and are numbered after the other vertices, which are the pivots.
 */
final class Assembly {
    /** Up to this size a matrix beats finding a sparse elimination order. */
    private static final int SMALL = 192;

    /** A matrix is also used where it has at most this many entries for each edge. */
    private static final int ENTRIES_PER_EDGE = 16;

    private static final int UNSEEN = -1;
    private static final int TERMINAL = -2;

    private final DecisionOrder edges;
    private final WeightRange range;
    private final Decisions decisions;

    /** By input vertex. Between calls, only the entries of {@link #vertexOf} differ from {@link #UNSEEN}. */
    private final int[] numberOf;

    private final int[] vertexOf;

    /** The number of each vertex of the subproblem's remainder. */
    private final int[] names;

    private Subproblem graph;
    private int runEnd;
    private int size;
    private int pivots;

    Assembly(DecisionOrder edges, WeightRange range, Decisions decisions, Subproblem input) {
        this.range = range;
        this.edges = edges;
        this.decisions = decisions;
        this.graph = input;
        numberOf = new int[edges.vertexCount()];
        vertexOf = new int[edges.vertexCount()];
        names = new int[edges.vertexCount()];
        Arrays.fill(numberOf, UNSEEN);
    }

    /** Turns to a subproblem, and to its edges from the next undecided one up to {@code end}. */
    void load(Subproblem subproblem, int end) {
        for (int number = 0; number < size; number++) {
            numberOf[vertexOf[number]] = UNSEEN;
        }
        graph = subproblem;
        runEnd = end;
        size = 0;
        markTerminals();
        Remainder remainder = graph.remainder();
        for (int i = 0; i < remainder.size(); i++) {
            names[i] = decisions.present(remainder.terminal(i));
            numberIf(UNSEEN, names[i]);
        }
        pivots = size;
        for (int i = 0; i < remainder.size(); i++) {
            numberIf(TERMINAL, names[i]);
            names[i] = numberOf[names[i]];
        }
    }

    /** Returns the most vertices that any subproblem has. */
    int capacity() {
        return vertexOf.length;
    }

    int size() {
        return size;
    }

    int pivots() {
        return pivots;
    }

    /** Returns the input vertices that the numbers from {@link #pivots} up stand for. */
    int[] terminals() {
        return Arrays.copyOfRange(vertexOf, pivots, size);
    }

    /** Tells whether {@link #fill} serves better than {@link #toGraph}. */
    boolean suitsMatrix() {
        return range.needsMatrices() || size <= SMALL || (long) size * size <= ENTRIES_PER_EDGE * edgeCount();
    }

    /** Writes the weights above the diagonal of a {@link #size} × {@link #size} matrix. */
    void fill(double[] matrix) {
        int stride = size;
        Arrays.fill(matrix, 0, size * size, 0);
        copyTo((u, v, weight) -> matrix[Math.min(u, v) * stride + Math.max(u, v)] += weight);
    }

    Graph toGraph() {
        return toBuilder().build();
    }

    /** Returns the whole subproblem, with the run as its last edges. */
    Graph toGraphWithRun() {
        Graph.Builder builder = toBuilder();
        copyEdges(decisions.next(), runEnd, builder::addEdge);
        return builder.build();
    }

    private Graph.Builder toBuilder() {
        Graph.Builder builder = Graph.builder(size, (int) Math.min(Graph.MAX_SIZE, edgeCount()));
        copyTo((u, v, weight) -> {
            if (weight > range.negligible()) {
                builder.addEdge(u, v, weight);
            }
        });
        return builder;
    }

    long edgeCount() {
        return graph.remainder().edgeCount() + graph.end() - runEnd;
    }

    private void markTerminals() {
        for (int edge = decisions.next(); edge < runEnd; edge++) {
            int u = decisions.present(edges.low(edge));
            int v = decisions.present(edges.high(edge));
            if (u != v) {
                numberOf[u] = TERMINAL;
                numberOf[v] = TERMINAL;
            }
        }
    }

    private void numberIf(int mark, int vertex) {
        if (numberOf[vertex] == mark) {
            numberOf[vertex] = size;
            vertexOf[size++] = vertex;
        }
    }

    private void copyTo(EdgeSink sink) {
        graph.remainder().copyTo(sink, names);
        copyEdges(runEnd, graph.end(), sink);
    }

    private void copyEdges(int from, int to, EdgeSink sink) {
        for (int edge = from; edge < to; edge++) {
            int u = decisions.present(edges.low(edge));
            int v = decisions.present(edges.high(edge));
            if (u != v) {
                sink.add(numberOf[u], numberOf[v], edges.weight(edge));
            }
        }
    }
}
