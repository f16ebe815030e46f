package io.github.copse.internal.sampling.survey;

import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.sampling.survey.Zones.Zone;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the chains, strips and meshes that are tied to a well-connected core. A walk is slow to cross them, and
 * eliminating them adds few edges. It reads the graph's shape alone, never its weights.
 *
 * <p>There are two ways to tell a thin part from the core, and each sees some that the other misses: it unravels sooner
 * when vertices of low degree are stripped away, or it lies far from every place where a search bursts.
 */
public final class ThinParts {
    /** Planar graphs unravel at 5, and three-dimensional meshes not much later. */
    private static final int HIGHEST_DEGREE = 8;

    private static final int BAND_LAYERS = 16;

    /** A walk crosses a smaller part in a few steps for each vertex. */
    private static final int LEAST_SIZE = 32;

    private static final int CLIQUE_EDGES_PER_EDGE = 4;

    private final Adjacency adjacency;
    private final boolean[] thin;
    /** Crossing a chain takes the square of its length, and no thin part takes much more than that of its size. */
    private double mostSteps;

    private ThinParts(Adjacency adjacency) {
        this.adjacency = adjacency;
        thin = new boolean[adjacency.vertexCount()];
    }

    /** Returns the vertices outside the thin parts, or all of them if a walk would hardly notice those parts. */
    public static int[] core(Adjacency adjacency, Zones components) {
        ThinParts parts = new ThinParts(adjacency);
        parts.unravel();
        parts.takeFarBands(components);
        boolean matters = parts.mostSteps >= adjacency.vertexCount();
        return IntStream.range(0, adjacency.vertexCount())
                .filter(vertex -> !(matters && parts.thin[vertex]))
                .toArray();
    }

    /** For each degree in turn, strips the vertices that have no more edges left than that. */
    private void unravel() {
        int n = thin.length;
        int[] degrees = new int[n];
        Arrays.setAll(degrees, adjacency::degree);
        int[] labels = new int[n];
        Arrays.fill(labels, Zones.OUTSIDE);
        int[] stripped = new int[n];
        int count = 0;
        for (int degree = 2; degree <= HIGHEST_DEGREE; degree++) {
            int before = count;
            for (int vertex = 0; vertex < n; vertex++) {
                if (labels[vertex] < 0 && degrees[vertex] <= degree) {
                    count = stripFrom(vertex, degree, degrees, labels, stripped, count);
                }
            }
            if (count == n) {
                return;
            }
            if (count > before) {
                take(new Zones(adjacency, labels));
            }
        }
    }

    private int stripFrom(int start, int degree, int[] degrees, int[] labels, int[] stripped, int countBefore) {
        int count = countBefore;
        labels[start] = 0;
        stripped[count++] = start;
        for (int next = countBefore; next < count; next++) {
            for (int slot = adjacency.start(stripped[next]); slot < adjacency.end(stripped[next]); slot++) {
                int neighbour = adjacency.neighbour(slot);
                if (--degrees[neighbour] <= degree && labels[neighbour] < 0) {
                    labels[neighbour] = 0;
                    stripped[count++] = neighbour;
                }
            }
        }
        return count;
    }

    /**
     * Cuts the layers of a search into bands. A connected part of a band belongs to the core if it bursts, or if it
     * touches one that does, since it may hold the first layers of that burst.
     */
    private void takeFarBands(Zones components) {
        int[] labels = new int[thin.length];
        Arrays.setAll(labels, vertex -> components.layerOf(vertex) / BAND_LAYERS);
        if (Arrays.stream(labels).max().orElse(0) < 2) {
            return;
        }
        Zones bands = new Zones(adjacency, labels);
        boolean[] nearBurst = new boolean[thin.length];
        bands.list().stream()
                .filter(Zone::bursts)
                .forEach(part -> bands.members(part).forEach(vertex -> markNeighbours(vertex, nearBurst)));
        int[] far = new int[thin.length];
        for (Zone part : bands.list()) {
            if (bands.members(part).anyMatch(vertex -> nearBurst[vertex])) {
                bands.members(part).forEach(vertex -> far[vertex] = Zones.OUTSIDE);
            }
        }
        take(new Zones(adjacency, far));
    }

    private void markNeighbours(int vertex, boolean[] marks) {
        for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
            marks[adjacency.neighbour(slot)] = true;
        }
    }

    private void take(Zones zones) {
        for (Zone zone : zones.list()) {
            if (zone.size() >= LEAST_SIZE && !zone.bursts() && zone.clique() <= CLIQUE_EDGES_PER_EDGE * zone.edges()) {
                zones.members(zone).forEach(vertex -> thin[vertex] = true);
                mostSteps += (double) zone.size() * zone.size();
            }
        }
    }
}
