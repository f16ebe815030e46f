package io.github.copse.internal.law.conditioning;

import io.github.copse.error.ImpossibleConditionException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.graph.UnionFind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Edges that a tree must and must not hold, checked so that some tree obeys them. */
final class Condition {
    private final Graph graph;
    private final BitSet included;
    private final BitSet excluded;
    private final UnionFind contracted;

    Condition(Graph graph, int[] included, int[] excluded) {
        this.graph = graph;
        this.included = edgeSet(graph, included, "included");
        this.excluded = edgeSet(graph, excluded, "excluded");
        this.contracted = new UnionFind(graph.vertexCount());
        refuseContradiction();
        contractOrRefuseCycle();
        refuseCut();
    }

    int[] included() {
        return included.stream().toArray();
    }

    /** Tells whether the edge is left to chance: it is not excluded, and the included edges do not join its ends. */
    boolean isFree(int edge) {
        return !excluded.get(edge) && contracted.find(graph.source(edge)) != contracted.find(graph.target(edge));
    }

    /** Returns the same vertex for all those that the included edges join. */
    int representative(int vertex) {
        return contracted.find(vertex);
    }

    private static BitSet edgeSet(Graph graph, int[] edges, String role) {
        BitSet set = new BitSet();
        for (int edge : edges) {
            if (edge < 0 || edge >= graph.edgeCount()) {
                throw new InvalidInputException("edge " + edge + " cannot be " + role + ": the graph has "
                        + graph.edgeCount() + " edges, numbered from 0");
            }
            set.set(edge);
        }
        return set;
    }

    private void refuseContradiction() {
        int[] both = included.stream().filter(excluded::get).toArray();
        if (both.length > 0) {
            throw new ImpossibleConditionException("an edge cannot be both included and excluded", both);
        }
    }

    private void contractOrRefuseCycle() {
        for (int edge : included()) {
            if (!contracted.union(graph.source(edge), graph.target(edge))) {
                throw new ImpossibleConditionException(
                        "the included edges form a cycle, which no tree holds", cycleClosedBy(edge));
            }
        }
    }

    /** The included edges below {@code closing} form a forest, with one path between its ends. */
    private int[] cycleClosedBy(int closing) {
        int[] arrivedBy = searchForest(graph.source(closing), closing);
        IntStream.Builder cycle = IntStream.builder().add(closing);
        int vertex = graph.target(closing);
        while (vertex != graph.source(closing)) {
            int edge = arrivedBy[vertex];
            cycle.add(edge);
            vertex = graph.source(edge) == vertex ? graph.target(edge) : graph.source(edge);
        }
        return cycle.build().toArray();
    }

    private int[] searchForest(int start, int edgeLimit) {
        Adjacency adjacency = Adjacency.of(graph);
        int[] arrivedBy = new int[graph.vertexCount()];
        Arrays.fill(arrivedBy, -1);
        int[] queue = new int[graph.vertexCount()];
        int queued = 0;
        queue[queued++] = start;
        for (int head = 0; head < queued; head++) {
            int vertex = queue[head];
            for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
                int edge = adjacency.edge(slot);
                if (edge < edgeLimit && included.get(edge) && edge != arrivedBy[vertex]) {
                    arrivedBy[adjacency.neighbour(slot)] = edge;
                    queue[queued++] = adjacency.neighbour(slot);
                }
            }
        }
        return arrivedBy;
    }

    /** Names a minimal cut, so that allowing any one of its edges again mends it. */
    private void refuseCut() {
        UnionFind pieces = new UnionFind(graph.vertexCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (!excluded.get(edge)) {
                pieces.union(graph.source(edge), graph.target(edge));
            }
        }
        int[] crossing = excluded.stream().filter(edge -> crosses(pieces, edge)).toArray();
        if (crossing.length == 0) {
            return;
        }
        for (int edge : crossing) {
            if (!joinsSamePieces(pieces, edge, crossing[0])) {
                pieces.union(graph.source(edge), graph.target(edge));
            }
        }
        throw new ImpossibleConditionException(
                "the excluded edges form a cut, which every tree must cross",
                Arrays.stream(crossing).filter(edge -> crosses(pieces, edge)).toArray());
    }

    private boolean crosses(UnionFind pieces, int edge) {
        return pieces.find(graph.source(edge)) != pieces.find(graph.target(edge));
    }

    private boolean joinsSamePieces(UnionFind pieces, int edge, int other) {
        int u = pieces.find(graph.source(edge));
        int v = pieces.find(graph.target(edge));
        int x = pieces.find(graph.source(other));
        int y = pieces.find(graph.target(other));
        return (u == x && v == y) || (u == y && v == x);
    }
}
