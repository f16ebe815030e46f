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

    /** The admitted edges between clusters. Arc {@code 2i} leaves the source of the i-th, and {@code 2i + 1} its target. */
    private final int[] active;

    private final int[] tails;
    private final int[] nextArc;
    private final int[] firstArc;
    private final int[] ballOf;
    private final int[] queue;
    private int activeCount;

    private LowStretchForest(Graph graph, int edgeCount) {
        int n = graph.vertexCount();
        this.graph = graph;
        clusters = new UnionFind(n);
        chosen = new int[n];
        active = new int[edgeCount];
        tails = new int[2 * edgeCount];
        nextArc = new int[2 * edgeCount];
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
                forest.active[forest.activeCount++] = edges[admitted++];
            }
            forest.contractBalls();
        }
        return Arrays.copyOf(forest.chosen, forest.chosenCount);
    }

    private void contractBalls() {
        dropEdgesWithinClusters();
        for (int arc = 2 * activeCount - 1; arc >= 0; arc--) {
            nextArc[arc] = firstArc[tails[arc]];
            firstArc[tails[arc]] = arc;
        }
        for (int arc = 0; arc < 2 * activeCount; arc++) {
            if (ballOf[tails[arc]] == NONE) {
                growBall(tails[arc]);
            }
        }
    }

    private void dropEdgesWithinClusters() {
        int kept = 0;
        for (int i = 0; i < activeCount; i++) {
            int u = clusters.find(graph.source(active[i]));
            int v = clusters.find(graph.target(active[i]));
            if (u != v) {
                tails[2 * kept] = u;
                tails[2 * kept + 1] = v;
                active[kept++] = active[i];
                firstArc[u] = firstArc[v] = ballOf[u] = ballOf[v] = NONE;
            }
        }
        activeCount = kept;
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
            for (int arc = firstArc[queue[i]]; arc != NONE; arc = nextArc[arc]) {
                count += ballOf[tails[arc ^ 1]] == ball ? 1 : 0;
            }
        }
        return count;
    }

    /** Queues the next layer, and returns where it ends. */
    private int absorbNeighbours(int layerStart, int layerEnd, int centre) {
        int end = layerEnd;
        for (int i = layerStart; i < layerEnd; i++) {
            for (int arc = firstArc[queue[i]]; arc != NONE; arc = nextArc[arc]) {
                int head = tails[arc ^ 1];
                if (ballOf[head] == NONE) {
                    ballOf[head] = centre;
                    queue[end++] = head;
                    clusters.union(centre, head);
                    chosen[chosenCount++] = active[arc / 2];
                }
            }
        }
        return end;
    }
}
