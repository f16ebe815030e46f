package io.github.copse.internal.sampling.survey;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.EdgesByWeight;
import io.github.copse.internal.graph.UnionFind;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * How Kruskal's algorithm merges the vertices into ever larger sets, from the heaviest edge down. Each set is known by one
 * of its vertices, its <em>seat</em>. In a merge the larger side keeps its seat, and the smaller side's seat is
 * <em>lost</em>. Merges are numbered in the order in which they happen.
 */
public final class Merges {
    private static final int NEVER = Integer.MAX_VALUE;
    private static final int EDGES_BETWEEN_CHECKS = 1 << 16;

    private final Graph graph;
    private final int[] edges;
    private final int[] keptSeats;
    private final int[] lostSeats;

    /** By vertex: the merge in which it is lost, and the size and the sum of the merged weights of its set by then. */
    private final int[] lostIn;

    private final int[] sizes;
    private final double[] masses;
    private int count;

    public Merges(Graph input) {
        graph = HeavyEdges.of(input);
        int n = graph.vertexCount();
        edges = new int[n];
        keptSeats = new int[n];
        lostSeats = new int[n];
        lostIn = new int[n];
        sizes = new int[n];
        masses = new double[n];
        Arrays.fill(lostIn, NEVER);
        Arrays.fill(sizes, 1);
        UnionFind sets = new UnionFind(n);
        int[] order = EdgesByWeight.heaviestFirst(graph);
        for (int rank = 0; rank < order.length && count < n - 1; rank++) {
            if (rank % EDGES_BETWEEN_CHECKS == 0) {
                Cancellation.check();
            }
            mergeAlong(order[rank], sets);
        }
    }

    /** Returns the input, or its heavy edges if it is dense. */
    Graph graph() {
        return graph;
    }

    int vertexCount() {
        return lostIn.length;
    }

    int count() {
        return count;
    }

    double weight(int merge) {
        return graph.weight(edges[merge]);
    }

    int source(int merge) {
        return graph.source(edges[merge]);
    }

    int target(int merge) {
        return graph.target(edges[merge]);
    }

    int keptSeat(int merge) {
        return keptSeats[merge];
    }

    int lostSeat(int merge) {
        return lostSeats[merge];
    }

    /** Returns the merge in which a vertex stops being a seat, or a number above all merges. */
    int lostIn(int vertex) {
        return lostIn[vertex];
    }

    int smallerSize(int merge) {
        return sizes[lostSeats[merge]];
    }

    /** Returns how many times heavier the merges within the smaller side are than this one, for each of its vertices. */
    double contrast(int merge) {
        return masses[lostSeats[merge]] / smallerSize(merge) / weight(merge);
    }

    private void mergeAlong(int edge, UnionFind sets) {
        int a = sets.find(graph.source(edge));
        int b = sets.find(graph.target(edge));
        if (sets.union(a, b)) {
            int kept = sets.find(a);
            int lost = a + b - kept;
            sizes[kept] += sizes[lost];
            masses[kept] += masses[lost] + graph.weight(edge);
            edges[count] = edge;
            keptSeats[count] = kept;
            lostSeats[count] = lost;
            lostIn[lost] = count++;
        }
    }
}
