package io.github.copse.linalg.nd4j.internal;

import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.linalg.jvm.LaplacianAlgebra;
import io.github.copse.linalg.jvm.LibrarySolver;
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

    Nd4jLaplacian(Graph graph, long nativeBytes) {
        int[] firstArcs = firstArcs(graph);
        int[] starts = foldedStarts(firstArcs);
        requireRoom(FOLD * columnsFor(starts[graph.vertexCount()]), graph.edgeCount(), nativeBytes);
        vertexColumns = (int) columnsFor(graph.vertexCount());
        int[] slots = layOut(firstArcs, -1);
        nearVertices = new int[slots.length];
        farVertices = new int[slots.length];
        arcWeights = new double[slots.length];
        placeArcs(slots, graph, firstArcs);
        for (; starts[graph.vertexCount()] > graph.vertexCount(); starts = foldedStarts(starts)) {
            laterRounds.add(layOut(starts, starts[graph.vertexCount()]));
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

    /** Returns where each vertex's arcs start when they are listed by their near vertices, and where the last end. */
    private static int[] firstArcs(Graph graph) {
        int[] starts = new int[graph.vertexCount() + 1];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            starts[graph.source(edge) + 1]++;
            starts[graph.target(edge) + 1]++;
        }
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            starts[vertex + 1] += starts[vertex];
        }
        return starts;
    }

    /** A gap in the list stays an arc of weight 0 from vertex 0 to itself. */
    private void placeArcs(int[] slots, Graph graph, int[] firstArcs) {
        int[] next = firstArcs.clone();
        int[] arcs = new int[2 * graph.edgeCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            arcs[next[graph.source(edge)]++] = 2 * edge;
            arcs[next[graph.target(edge)]++] = 2 * edge + 1;
        }
        for (int column = 0; column < slots.length; column++) {
            if (slots[column] >= 0) {
                int edge = arcs[slots[column]] / 2;
                boolean forward = arcs[slots[column]] % 2 == 0;
                nearVertices[column] = forward ? graph.source(edge) : graph.target(edge);
                farVertices[column] = forward ? graph.target(edge) : graph.source(edge);
                arcWeights[column] = graph.weight(edge);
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
            throw new LimitExceededException(
                    "the back end nd4j cannot solve on " + edgeCount + " edges, which need " + arcColumns
                            + " entries in an array that holds " + MOST_ENTRIES,
                    Remedy.JVM_BACK_END);
        }
        double bytes = (double) MATRICES * Double.BYTES * arcColumns;
        if (bytes > nativeBytes) {
            throw new LimitExceededException(
                    "the back end nd4j needs about " + Math.round(bytes / MEGABYTE)
                            + " MB outside the heap to solve on " + edgeCount + " edges, but may take "
                            + Math.round(nativeBytes / MEGABYTE)
                            + " MB (-Dorg.bytedeco.javacpp.maxBytes sets that)",
                    Remedy.JVM_BACK_END);
        }
    }
}
