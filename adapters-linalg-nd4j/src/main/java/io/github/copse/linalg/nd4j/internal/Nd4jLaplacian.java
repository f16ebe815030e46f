package io.github.copse.linalg.nd4j.internal;

import io.github.copse.error.LimitExceededException;
import io.github.copse.linalg.jvm.Incidence;
import io.github.copse.linalg.jvm.LaplacianAlgebra;
import io.github.copse.linalg.jvm.LibrarySolver;
import io.github.copse.linalg.jvm.UpperRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The Laplacian as gathers and sums, because ND4J has no sparse matrices.
 *
 * <p>A matrix has one row a lane. Each edge is two arcs, and an arc's current leaves its near vertex. The arcs are
 * listed so that adding the {@link #FOLD} equal parts of the list leaves a few partial sums for each vertex. Those are
 * gathered and folded again until each vertex has one, which takes log(largest degree) rounds and linear work in each.
 */
final class Nd4jLaplacian implements LibrarySolver.Laplacian {
    static final int FOLD = 4;

    private static final int MOST_LANES = 8;
    private static final int MOST_ENTRIES = Integer.MAX_VALUE - 8;
    private static final int SIZES_PER_DOUBLING = 8;
    private static final double MEGABYTE = 1 << 20;

    /** Beyond this many entries in a matrix, more lanes only cost memory. */
    private static final int AMPLE_ENTRIES = 1 << 22;

    /** A generous count of the matrices, each as large as the arcs', that one solve holds. */
    private static final int MATRICES = 8;

    private final int vertexColumns;
    private final int[] nearVertices;
    private final int[] farVertices;
    private final double[] arcWeights;
    private final List<int[]> laterRounds = new ArrayList<>();

    Nd4jLaplacian(UpperRows edges, long nativeBytes) {
        Incidence incidence = new Incidence(edges);
        int[] starts = foldedStarts(incidence.starts());
        requireRoom(FOLD * columnsFor(starts[edges.size()]), edges.entryCount(), nativeBytes);
        vertexColumns = (int) columnsFor(edges.size());
        int[] slots = layOut(incidence.starts(), -1);
        nearVertices = new int[slots.length];
        farVertices = new int[slots.length];
        arcWeights = new double[slots.length];
        placeArcs(slots, edges, incidence);
        for (; starts[edges.size()] > edges.size(); starts = foldedStarts(starts)) {
            laterRounds.add(layOut(starts, starts[edges.size()]));
        }
    }

    @Override
    public int mostLanes() {
        return Math.max(1, Math.min(MOST_LANES, AMPLE_ENTRIES / arcWeights.length));
    }

    @Override
    public LaplacianAlgebra<?> open(int lanes) {
        NativeMatrices matrices = new NativeMatrices();
        try {
            return new Nd4jAlgebra(this, lanes, matrices);
        } catch (RuntimeException | Error e) {
            matrices.close();
            throw e;
        }
    }

    int vertexColumns() {
        return vertexColumns;
    }

    int[] nearVertices() {
        return nearVertices;
    }

    int[] farVertices() {
        return farVertices;
    }

    double[] arcWeights() {
        return arcWeights;
    }

    /** Returns, for each round after the first, the columns that it gathers from the last round's sums. */
    List<int[]> laterRounds() {
        return laterRounds;
    }

    /** A gap in the list stays an arc of weight 0 from vertex 0 to itself. */
    private void placeArcs(int[] slots, UpperRows edges, Incidence incidence) {
        int[] owners = new int[incidence.edges().length];
        for (int vertex = 0; vertex < edges.size(); vertex++) {
            Arrays.fill(owners, incidence.starts()[vertex], incidence.starts()[vertex + 1], vertex);
        }
        for (int arc = 0; arc < slots.length; arc++) {
            if (slots[arc] >= 0) {
                int edge = incidence.edges()[slots[arc]];
                int tail = incidence.tails()[edge];
                nearVertices[arc] = owners[slots[arc]];
                farVertices[arc] = nearVertices[arc] == tail ? edges.columns()[edge] : tail;
                arcWeights[arc] = edges.values()[edge];
            }
        }
    }

    /** Lists the terms so that the ones which a fold adds up belong to one vertex. */
    private static int[] layOut(int[] starts, int gap) {
        int[] sums = foldedStarts(starts);
        int part = (int) columnsFor(sums[sums.length - 1]);
        int[] terms = new int[FOLD * part];
        Arrays.fill(terms, gap);
        for (int vertex = 0; vertex + 1 < starts.length; vertex++) {
            for (int rank = 0; rank < starts[vertex + 1] - starts[vertex]; rank++) {
                terms[rank % FOLD * part + sums[vertex] + rank / FOLD] = starts[vertex] + rank;
            }
        }
        return terms;
    }

    /** Returns where each vertex's sums start after one fold. A vertex with no terms keeps one sum, which is zero. */
    private static int[] foldedStarts(int[] starts) {
        int[] folded = new int[starts.length];
        for (int vertex = 0; vertex + 1 < starts.length; vertex++) {
            folded[vertex + 1] = folded[vertex] + Math.max(1, (starts[vertex + 1] - starts[vertex] + FOLD - 1) / FOLD);
        }
        return folded;
    }

    /**
     * Leaves at least one spare column of zeros for gaps to gather. The count is rounded coarsely, because ND4J keeps an
     * index of the columns for every shape that it has ever gathered from.
     */
    private static long columnsFor(int used) {
        long step = Math.max(SIZES_PER_DOUBLING, Integer.highestOneBit(used) / SIZES_PER_DOUBLING);
        return (used / step + 1) * step;
    }

    private static void requireRoom(long arcColumns, int edgeCount, long nativeBytes) {
        if (arcColumns > MOST_ENTRIES) {
            throw new LimitExceededException("the back end nd4j cannot solve on " + edgeCount + " edges, which need "
                    + arcColumns + " entries in an array that holds " + MOST_ENTRIES + ": choose the back end jvm");
        }
        double bytes = (double) MATRICES * Double.BYTES * arcColumns;
        if (bytes > nativeBytes) {
            throw new LimitExceededException("the back end nd4j needs about " + Math.round(bytes / MEGABYTE)
                    + " MB outside the heap to solve on " + edgeCount + " edges, but may take "
                    + Math.round(nativeBytes / MEGABYTE)
                    + " MB: raise -Dorg.bytedeco.javacpp.maxBytes, or choose the back end jvm");
        }
    }
}
