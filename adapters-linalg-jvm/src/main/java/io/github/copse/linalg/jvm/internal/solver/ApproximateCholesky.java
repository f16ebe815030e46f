package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.graph.Star;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * The AC2 elimination of Gao, Kyng and Spielman (arXiv:2303.00709), in which each pivot leaves a {@link RandomClique}.
 * Components stay connected and nothing is subtracted. The result is a preconditioner, not an ε-approximation.
 *
 * <p>They take a pivot of least degree each time, which jumps about in memory. Here each round takes the half of the
 * vertices with the lower degrees, in the graph's own order. That gives as good a preconditioner, and sooner.
 */
final class ApproximateCholesky {
    private static final int PIVOTS_BETWEEN_CHECKS = 256;
    private static final int UNPLACED = -1;

    /** So many degrees give their median closely enough. */
    private static final int SAMPLE = 255;

    /** Each vertex's place in the elimination order. */
    final int[] positions;

    /** By position, one over the pivot's degree, and 0 for a root. */
    final double[] inversePivots;

    final Shares shares;

    private final ShrinkingGraph remaining;
    private final Star star;
    private final Ranking ranking = new Ranking();
    private final RandomClique clique;
    private final Xoshiro random;
    private int eliminated;

    /**
     * Factors {@code graph} with its weights times {@code scale}. The roots, one a component, go last.
     *
     * @param thinning the leverage below which {@link LightEdges} samples an edge
     */
    ApproximateCholesky(Graph graph, double scale, int[] roots, double thinning, Xoshiro random) {
        int n = graph.vertexCount();
        this.random = random;
        remaining = LightEdges.thinned(graph, scale, roots, thinning, random);
        star = new Star(n);
        clique = new RandomClique(random);
        shares = new Shares(Math.min(graph.edgeCount(), n + graph.edgeCount() / 2));
        inversePivots = new double[n];
        positions = new int[n];
        Arrays.fill(positions, UNPLACED);
        for (int i = 0; i < roots.length; i++) {
            positions[roots[i]] = n - roots.length + i;
        }
        eliminateAll();
        shares.renumber(positions);
    }

    private void eliminateAll() {
        int[] waiting = new int[positions.length];
        int[] pivots = new int[positions.length];
        int[] degrees = new int[positions.length];
        Arrays.setAll(waiting, vertex -> vertex);
        for (int count = keepUnplaced(waiting, waiting.length); count > 0; count = keepUnplaced(waiting, count)) {
            for (int i = 0; i < count; i++) {
                degrees[waiting[i]] = 0;
            }
            remaining.countDegrees(degrees);
            int chosen = chooseLowerHalf(waiting, count, degrees, pivots);
            remaining.startRound(pivots, chosen, degrees);
            for (int i = 0; i < chosen; i++) {
                if (i % PIVOTS_BETWEEN_CHECKS == 0) {
                    Cancellation.check();
                }
                visit(pivots[i]);
            }
        }
    }

    private int keepUnplaced(int[] vertices, int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            vertices[kept] = vertices[i];
            kept += positions[vertices[i]] >>> 31;
        }
        return kept;
    }

    /** Chooses the vertices whose degree is at most the median. The first of them always has room in its bin. */
    private int chooseLowerHalf(int[] waiting, int count, int[] degrees, int[] chosen) {
        int[] sample = new int[Math.min(count, SAMPLE)];
        Arrays.setAll(sample, i -> degrees[waiting[count <= SAMPLE ? i : random.nextInt(count)]]);
        Arrays.sort(sample);
        int median = sample[(sample.length - 1) / 2];
        int size = 0;
        for (int i = 0; i < count; i++) {
            chosen[size] = waiting[i];
            size += (degrees[waiting[i]] - median - 1) >>> 31;
        }
        return size;
    }

    private void visit(int pivot) {
        if (!remaining.remove(pivot, star)) {
            return;
        }
        if (star.size() > 0) {
            ranking.sort(star);
            inversePivots[eliminated] = 1 / ranking.weightFrom(0);
            shares.addRow(eliminated, pivot, ranking);
            clique.add(ranking, remaining);
        }
        positions[pivot] = eliminated++;
    }
}
