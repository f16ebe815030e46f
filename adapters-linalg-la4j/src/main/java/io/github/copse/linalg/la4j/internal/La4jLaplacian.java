package io.github.copse.linalg.la4j.internal;

import io.github.copse.error.LimitExceededException;
import io.github.copse.linalg.jvm.Incidence;
import io.github.copse.linalg.jvm.LaplacianAlgebra;
import io.github.copse.linalg.jvm.LibrarySolver;
import io.github.copse.linalg.jvm.UpperRows;
import java.util.Arrays;
import org.la4j.Matrix;
import org.la4j.Vector;
import org.la4j.matrix.sparse.CRSMatrix;
import org.la4j.vector.dense.BasicVector;

/**
 * The Laplacian as Bᵀ·W·B, for the signed incidence matrix B. Both B and Bᵀ are laid out here, because la4j's own ways
 * to build and transpose a sparse matrix take quadratic time.
 */
final class La4jLaplacian implements LibrarySolver.Laplacian {
    /** The two matrices, the weights, and the drops and currents of one product. */
    private static final double BYTES_PER_EDGE = 80;

    /** A solve's vectors, and the new ones that each of la4j's operations returns. */
    private static final double BYTES_PER_VERTEX = 80;

    private static final double MEGABYTE = 1 << 20;

    private final Matrix dropsOfPotentials;
    private final Matrix outflowsOfCurrents;
    private final Vector weights;

    La4jLaplacian(UpperRows edges, long heapBytes) {
        requireRoom(edges, heapBytes);
        Incidence incidence = new Incidence(edges);
        dropsOfPotentials = byEdge(edges, incidence);
        outflowsOfCurrents = byVertex(edges, incidence);
        weights = new BasicVector(Arrays.copyOf(edges.values(), edges.entryCount()));
    }

    /** la4j has no fast product of a sparse matrix with several vectors. */
    @Override
    public int mostLanes() {
        return 1;
    }

    @Override
    public LaplacianAlgebra<?> open(int lanes) {
        return new La4jAlgebra(dropsOfPotentials, weights, outflowsOfCurrents);
    }

    private static void requireRoom(UpperRows edges, long heapBytes) {
        double bytes = BYTES_PER_EDGE * edges.entryCount() + BYTES_PER_VERTEX * edges.size();
        if (bytes > heapBytes) {
            throw new LimitExceededException("the back end la4j needs about " + Math.round(bytes / MEGABYTE)
                    + " MB to solve on " + edges.entryCount() + " edges, but the heap holds "
                    + Math.round(heapBytes / MEGABYTE)
                    + " MB: raise the heap limit (-Xmx), or choose the back end jvm");
        }
    }

    private static Matrix byEdge(UpperRows edges, Incidence incidence) {
        int[] starts = new int[edges.entryCount() + 1];
        int[] ends = new int[2 * edges.entryCount()];
        double[] signs = new double[ends.length];
        Arrays.setAll(starts, edge -> 2 * edge);
        Arrays.setAll(ends, slot -> slot % 2 == 0 ? incidence.tails()[slot / 2] : edges.columns()[slot / 2]);
        Arrays.setAll(signs, slot -> slot % 2 == 0 ? 1 : -1);
        return new CRSMatrix(edges.entryCount(), edges.size(), signs.length, signs, ends, starts);
    }

    private static Matrix byVertex(UpperRows edges, Incidence incidence) {
        int[] starts = incidence.starts();
        double[] signs = new double[incidence.edges().length];
        for (int vertex = 0; vertex < edges.size(); vertex++) {
            for (int slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
                signs[slot] = incidence.tails()[incidence.edges()[slot]] == vertex ? 1 : -1;
            }
        }
        return new CRSMatrix(edges.size(), edges.entryCount(), signs.length, signs, incidence.edges(), starts);
    }
}
