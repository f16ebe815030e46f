package io.github.copse.internal.factor;

import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import java.util.function.IntPredicate;

/** Predicts the heap that an elimination needs, the graph included, so that it is refused before it starts. */
final class FactorMemory {
    static final IntPredicate ALL_STORED = node -> true;
    static final IntPredicate NONE_STORED = node -> false;

    /** The widest front whose square is one array. */
    static final int WIDEST_FRONT = (int) Math.sqrt(FactorShape.MAX_ENTRIES);

    // These cover the search for an order, and later the tables with which a stored factor is sampled.
    private static final int BYTES_PER_VERTEX = 120;
    private static final int BYTES_PER_EDGE = 32;
    private static final int BYTES_PER_ROW = 16;

    // With no factor to sample, the search's arrays make way for these.
    private static final int BARE_BYTES_PER_VERTEX = 48;

    private FactorMemory() {}

    static double toPlan(Graph graph) {
        return (double) BYTES_PER_VERTEX * graph.vertexCount() + (double) BYTES_PER_EDGE * graph.edgeCount();
    }

    /** Refuses an elimination that cannot be held with the shares of the {@code stored} supernodes and {@code extraBytes}. */
    static void require(
            Graph graph,
            FactorShape shape,
            IntPredicate stored,
            double extraBytes,
            Resources resources,
            Remedy wayOut) {
        double entries = 0;
        double rows = 0;
        boolean whole = true;
        for (int node = 0; node < shape.top(); node++) {
            entries += stored.test(node) ? (double) shape.entries(node) : 0;
            rows += shape.rowCount(node);
            whole &= stored.test(node);
        }
        if (entries > FactorShape.MAX_ENTRIES || shape.widestFront() > WIDEST_FRONT) {
            throw tooLarge(wayOut);
        }
        double linear = (double) (whole ? BYTES_PER_VERTEX : BARE_BYTES_PER_VERTEX) * graph.vertexCount()
                + (double) BYTES_PER_EDGE * graph.edgeCount()
                + BYTES_PER_ROW * rows;
        resources.requireMemory(
                linear + extraBytes + Double.BYTES * (entries + peakScratch(shape)), "this graph's factor", wayOut);
    }

    /** The refusal of a graph for which no order was found within the heap. */
    static LimitExceededException noOrder(boolean onAnyHeap, Resources resources) {
        return onAnyHeap
                ? tooLarge(Remedy.WITHOUT_FACTOR)
                : new LimitExceededException(
                        "this graph's factor needs more than the heap's " + (resources.memoryBytes() >> 20) + " MB",
                        Remedy.MORE_HEAP,
                        Remedy.WITHOUT_FACTOR);
    }

    /**
     * The most doubles alive at once in a front and in the updates that wait for their parents. It counts a square and
     * a half for each triangle of an update, which on meshes covers the pools' idle arrays too.
     */
    private static double peakScratch(FactorShape shape) {
        double waiting = 0;
        double peak = 0;
        for (int node = 0; node < shape.top(); node++) {
            waiting += (double) shape.rowCount(node) * shape.rowCount(node);
            peak = Math.max(peak, 1.5 * waiting + (double) shape.pivotCount(node) * shape.frontSize(node));
            for (int child = shape.lastChild(node); child >= 0; child = shape.previousSibling(child)) {
                waiting -= (double) shape.rowCount(child) * shape.rowCount(child);
            }
        }
        return peak;
    }

    private static LimitExceededException tooLarge(Remedy wayOut) {
        return new LimitExceededException(
                "this graph's factor would pass the limit of " + FactorShape.MAX_ENTRIES + " entries", wayOut);
    }
}
