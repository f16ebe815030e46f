package io.github.copse.estimators.internal.combinatorial;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.UnionFind;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * A spanning forest with short paths between the ends of most edges, after Alon, Karp, Peleg and West. Each round admits
 * the next class of weights, covers the clusters so far with breadth-first balls that few edges leave, and contracts
 * the balls.
 */
final class LowStretchForest {
    private static final int NONE = -1;
    private static final double CLASS_RATIO = 3;

    /** A ball stops growing once it holds this many edges for each that leaves it. */
    private static final double INSIDE_PER_LEAVING = 1;

    private final Graph graph;
    private final UnionFind clusters;
    private final int[] chosen;
    private int chosenCount;

    /** The admitted edges between clusters, and the two clusters of each, side by side. */
    private final int[] active;

    private final int[] ends;

    /** Cluster c owns the arcs {@code firstArc[c]..endArc[c]-1}, each of which has a head and an edge. */
    private final int[] firstArc;

    private final int[] endArc;
    private final int[] heads;
    private final int[] arcEdges;
    private final int[] ballOf;
    private final int[] queue;
    private int activeCount;

    private LowStretchForest(Graph graph, int edgeCount) {
        int n = graph.vertexCount();
        this.graph = graph;
        clusters = new UnionFind(n);
        chosen = new int[n];
        active = new int[edgeCount];
        ends = new int[2 * edgeCount];
        heads = new int[2 * edgeCount];
        arcEdges = new int[2 * edgeCount];
        endArc = new int[n];
        firstArc = new int[n];
        ballOf = new int[n];
        queue = new int[n];
    }

    /** Returns a spanning forest of the given edges, which come heaviest first. */
    static int[] of(Graph graph, int[] edges) {
        LowStretchForest forest = new LowStretchForest(graph, edges.length);
        int admitted = 0;
        double threshold = Double.POSITIVE_INFINITY;
        while ((admitted < edges.length || forest.activeCount > 0) && forest.chosenCount < graph.vertexCount() - 1) {
            Cancellation.check();
            threshold = (forest.activeCount == 0 ? graph.weight(edges[admitted]) : threshold) / CLASS_RATIO;
            while (admitted < edges.length && graph.weight(edges[admitted]) >= threshold) {
                Cancellation.check();
                forest.active[forest.activeCount++] = edges[admitted++];
            }
            forest.contractBalls();
        }
        return Arrays.copyOf(forest.chosen, forest.chosenCount);
    }

    private void contractBalls() {
        dropEdgesWithinClusters();
        layOutArcs();
        for (int end = 0; end < 2 * activeCount; end++) {
            if (ballOf[ends[end]] == NONE) {
                growBall(ends[end]);
            }
        }
    }

    private void dropEdgesWithinClusters() {
        int kept = 0;
        for (int i = 0; i < activeCount; i++) {
            Cancellation.check();
            int u = clusters.find(graph.source(active[i]));
            int v = clusters.find(graph.target(active[i]));
            if (u != v) {
                ends[2 * kept] = u;
                ends[2 * kept + 1] = v;
                active[kept++] = active[i];
                firstArc[u] = firstArc[v] = ballOf[u] = ballOf[v] = NONE;
                endArc[u] = endArc[v] = 0;
            }
        }
        activeCount = kept;
    }

    /** A round may involve few of the clusters, so this goes by the edges. {@code endArc} first holds the degrees. */
    private void layOutArcs() {
        for (int end = 0; end < 2 * activeCount; end++) {
            endArc[ends[end]]++;
        }
        int used = 0;
        for (int end = 0; end < 2 * activeCount; end++) {
            Cancellation.check();
            int cluster = ends[end];
            if (firstArc[cluster] == NONE) {
                firstArc[cluster] = used;
                used += endArc[cluster];
                endArc[cluster] = firstArc[cluster];
            }
            heads[endArc[cluster]] = ends[end ^ 1];
            arcEdges[endArc[cluster]++] = active[end / 2];
        }
    }

    private void growBall(int centre) {
        ballOf[centre] = centre;
        queue[0] = centre;
        int layerStart = 0;
        int layerEnd = 1;
        long inside = 0;
        while (layerStart < layerEnd) {
            long leaving = countArcs(layerStart, layerEnd, NONE);
            inside += countArcs(layerStart, layerEnd, centre);
            if (inside >= INSIDE_PER_LEAVING * leaving) {
                return;
            }
            int grown = absorbNeighbours(layerStart, layerEnd, centre);
            layerStart = layerEnd;
            layerEnd = grown;
        }
    }

    /** Counts the arcs from a layer into the given ball. */
    private int countArcs(int layerStart, int layerEnd, int ball) {
        int count = 0;
        for (int i = layerStart; i < layerEnd; i++) {
            Cancellation.check();
            for (int arc = firstArc[queue[i]]; arc < endArc[queue[i]]; arc++) {
                count += ballOf[heads[arc]] == ball ? 1 : 0;
            }
        }
        return count;
    }

    /** Queues the next layer, and returns where it ends. */
    private int absorbNeighbours(int layerStart, int layerEnd, int centre) {
        int end = layerEnd;
        for (int i = layerStart; i < layerEnd; i++) {
            Cancellation.check();
            for (int arc = firstArc[queue[i]]; arc < endArc[queue[i]]; arc++) {
                int head = heads[arc];
                if (ballOf[head] == NONE) {
                    ballOf[head] = centre;
                    queue[end++] = head;
                    clusters.union(centre, head);
                    chosen[chosenCount++] = arcEdges[arc];
                }
            }
        }
        return end;
    }
}
