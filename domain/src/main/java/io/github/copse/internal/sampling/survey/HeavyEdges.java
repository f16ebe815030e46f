package io.github.copse.internal.sampling.survey;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.graph.EdgesByWeight;
import io.github.copse.internal.graph.UnionFind;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * Thins a dense graph to few edges that still hold its clusters together, so that Kruskal's algorithm need not sort them
 * all. This is the filter of Karger, Klein and Tarjan (J. ACM 42, 1995): an edge is left out if a random sample of edges
 * joins its ends by a path that is nowhere much lighter.
 *
 * <p>Kruskal's algorithm on the sample lines the vertices up so that each cluster is a run, with each merge's weight in the
 * gap between its two sides. The best path between two vertices is then as heavy as the lightest gap between them.
 */
final class HeavyEdges {
    private static final int SAMPLED_PER_VERTEX = 8;

    /** With fewer edges than this for each vertex, sorting them all is as quick. */
    private static final int DENSE_PER_VERTEX = 32;

    /** An edge must beat the path by this factor, which is nothing beside the ratios that hold a walk back. */
    private static final double SLACK = 2;

    private static final long SAMPLE_SEED = 0;
    private static final int EDGES_BETWEEN_CHECKS = 1 << 20;

    private final Graph graph;
    private final int[] places;
    /** At {@code level·n + i}, the least of {@code 2^level} gaps from place i on, times the slack. */
    private final double[] lightestGaps;

    private final Graph.Builder kept;

    private HeavyEdges(Graph graph) {
        this.graph = graph;
        int n = graph.vertexCount();
        places = new int[n];
        lightestGaps = new double[n * (Integer.SIZE - Integer.numberOfLeadingZeros(n))];
        kept = Graph.builder(n, n);
    }

    /** Returns a graph on the same vertices, whose best path between any two is at least half as heavy as the input's. */
    static Graph of(Graph graph) {
        if (graph.edgeCount() / DENSE_PER_VERTEX <= graph.vertexCount()) {
            return graph;
        }
        HeavyEdges filter = new HeavyEdges(graph);
        filter.lineUp(filter.sample());
        filter.tabulate();
        for (int from = 0; from < graph.edgeCount(); from += EDGES_BETWEEN_CHECKS) {
            Cancellation.check();
            filter.keepBetter(from, Math.min(graph.edgeCount(), from + EDGES_BETWEEN_CHECKS));
        }
        return filter.kept.build();
    }

    private Graph sample() {
        Xoshiro random = new Xoshiro(SAMPLE_SEED, 0);
        int size = SAMPLED_PER_VERTEX * places.length;
        Graph.Builder sample = Graph.builder(places.length, size);
        for (int i = 0; i < size; i++) {
            copy(graph, (int) (random.nextDouble() * graph.edgeCount()), sample);
        }
        return sample.build();
    }

    /** Each cluster is a list that starts at its representative. */
    private void lineUp(Graph sample) {
        int n = places.length;
        UnionFind sets = new UnionFind(n);
        int[] next = new int[n];
        Arrays.fill(next, -1);
        int[] last = new int[n];
        Arrays.setAll(last, vertex -> vertex);
        double[] gapAfter = new double[n];
        for (int edge : EdgesByWeight.heaviestFirst(sample)) {
            int a = sets.find(sample.source(edge));
            int b = sets.find(sample.target(edge));
            if (sets.union(a, b)) {
                int front = sets.find(a);
                int back = a + b - front;
                next[last[front]] = back;
                gapAfter[last[front]] = sample.weight(edge);
                last[front] = last[back];
                copy(sample, edge, kept);
            }
        }
        for (int first = 0, place = 0; first < n; first++) {
            for (int vertex = sets.find(first) == first ? first : -1; vertex >= 0; vertex = next[vertex]) {
                lightestGaps[place] = SLACK * gapAfter[vertex];
                places[vertex] = place++;
            }
        }
    }

    private void tabulate() {
        int n = places.length;
        for (int level = 1; 1 << level <= n; level++) {
            int below = (level - 1) * n;
            for (int place = 0; place + (1 << level) <= n; place++) {
                lightestGaps[level * n + place] =
                        Math.min(lightestGaps[below + place], lightestGaps[below + place + (1 << (level - 1))]);
            }
        }
    }

    /** Two runs of one power of two cover the gaps between an edge's ends. */
    private void keepBetter(int from, int to) {
        for (int edge = from; edge < to; edge++) {
            int a = places[graph.source(edge)];
            int b = places[graph.target(edge)];
            int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Math.abs(a - b));
            int row = level * places.length;
            double weight = graph.weight(edge);
            if (weight > lightestGaps[row + Math.min(a, b)]
                    || weight > lightestGaps[row + Math.max(a, b) - (1 << level)]) {
                copy(graph, edge, kept);
            }
        }
    }

    private static void copy(Graph from, int edge, Graph.Builder to) {
        to.addEdge(from.source(edge), from.target(edge), from.weight(edge));
    }
}
