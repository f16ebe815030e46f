package io.github.copse.linalg.la4j.internal;

import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.linalg.jvm.LaplacianAlgebra;
import io.github.copse.linalg.jvm.LibrarySolver;
import org.la4j.Matrix;
import org.la4j.Vector;
import org.la4j.matrix.sparse.CCSMatrix;
import org.la4j.matrix.sparse.CRSMatrix;
import org.la4j.vector.dense.BasicVector;

/**
 * The Laplacian as Bᵀ·W·B, for the signed incidence matrix B. B's rows are Bᵀ's columns, so the two share their
 * arrays. These are laid out here, because la4j's own ways to build and transpose a sparse matrix take quadratic time.
 * It has no fast product of a sparse matrix with several vectors, so there is one lane.
 */
final class La4jLaplacian implements LibrarySolver.Laplacian {
    /** The matrix, the weights, and the drops and currents of one product. */
    private static final double BYTES_PER_EDGE = 80;

    /** A solve's vectors, and the new ones that each of la4j's operations returns. */
    private static final double BYTES_PER_VERTEX = 80;

    private static final double MEGABYTE = 1 << 20;

    private final Matrix dropsOfPotentials;
    private final Matrix outflowsOfCurrents;
    private final Vector weights;

    La4jLaplacian(Graph graph, long heapBytes) {
        requireRoom(graph, heapBytes);
        int edges = graph.edgeCount();
        int[] starts = new int[edges + 1];
        int[] ends = new int[2 * edges];
        double[] signs = new double[ends.length];
        double[] conductances = new double[edges];
        for (int edge = 0; edge < edges; edge++) {
            starts[edge + 1] = 2 * edge + 2;
            ends[2 * edge] = Math.min(graph.source(edge), graph.target(edge));
            ends[2 * edge + 1] = Math.max(graph.source(edge), graph.target(edge));
            signs[2 * edge] = 1;
            signs[2 * edge + 1] = -1;
            conductances[edge] = graph.weight(edge);
        }
        dropsOfPotentials = new CRSMatrix(edges, graph.vertexCount(), signs.length, signs, ends, starts);
        outflowsOfCurrents = new CCSMatrix(graph.vertexCount(), edges, signs.length, signs, ends, starts);
        weights = new BasicVector(conductances);
    }

    @Override
    public LaplacianAlgebra<?> open(int lanes) {
        return new La4jAlgebra(dropsOfPotentials, weights, outflowsOfCurrents);
    }

    private static void requireRoom(Graph graph, long heapBytes) {
        double bytes = BYTES_PER_EDGE * graph.edgeCount() + BYTES_PER_VERTEX * graph.vertexCount();
        if (bytes > heapBytes) {
            throw new LimitExceededException(
                    "the back end la4j needs about " + Math.round(bytes / MEGABYTE) + " MB to solve on "
                            + graph.edgeCount() + " edges, but the heap holds " + Math.round(heapBytes / MEGABYTE)
                            + " MB",
                    Remedy.MORE_HEAP,
                    Remedy.JVM_BACK_END);
        }
    }
}
