package io.github.copse.io.internal.records;

import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.io.internal.text.Limits;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Records in file order. They lie in chunks, so growing copies nothing, and weights of 1 take no room. */
public final class RecordStore {
    private static final int SHIFT = 13;
    private static final int CHUNK = 1 << SHIFT;
    private static final int MASK = CHUNK - 1;

    /** A record's ends here, and its place in the finished graph. */
    private static final int LEAST_BYTES_PER_RECORD = 24;

    private int[][] ends = new int[1][];
    private double[] @Nullable [] weights = new double[1][];
    private int size;

    public void add(int source, int target, double weight) {
        int slot = size & MASK;
        if (slot == 0) {
            addChunk();
        }
        int[] chunk = ends[size >>> SHIFT];
        chunk[2 * slot] = source;
        chunk[2 * slot + 1] = target;
        setWeight(size++, weight);
    }

    public int size() {
        return size;
    }

    public int source(int record) {
        return ends[record >>> SHIFT][2 * (record & MASK)];
    }

    public int target(int record) {
        return ends[record >>> SHIFT][2 * (record & MASK) + 1];
    }

    public double weight(int record) {
        double[] chunk = weights[record >>> SHIFT];
        return chunk == null ? 1 : chunk[record & MASK];
    }

    public void setWeight(int record, double weight) {
        double[] chunk = weights[record >>> SHIFT];
        if (chunk == null) {
            if (weight == 1) {
                return;
            }
            chunk = new double[CHUNK];
            Arrays.fill(chunk, 1);
            weights[record >>> SHIFT] = chunk;
        }
        chunk[record & MASK] = weight;
    }

    /** Lets a loop over the records notice an interrupt, at next to no cost. */
    public static void checkCancellation(int record) {
        if ((record & MASK) == 0) {
            Cancellation.check();
        }
    }

    /** Tells whether a record can be in a tree: it is no loop, and weighs something. */
    public boolean isUsable(int record) {
        return source(record) != target(record) && weight(record) != 0;
    }

    /** Adds every record to a graph, a chunk at a time, which is faster than asking for each. */
    public void addAllTo(Graph.Builder builder) {
        for (int first = 0; first < size; first += CHUNK) {
            Cancellation.check();
            addChunkTo(builder, ends[first >>> SHIFT], weights[first >>> SHIFT], Math.min(CHUNK, size - first));
        }
    }

    /** Tells whether every record is usable. */
    public boolean areAllUsable() {
        for (int first = 0; first < size; first += CHUNK) {
            Cancellation.check();
            if (!areUsable(ends[first >>> SHIFT], weights[first >>> SHIFT], Math.min(CHUNK, size - first))) {
                return false;
            }
        }
        return true;
    }

    private static boolean areUsable(int[] chunk, double @Nullable [] weights, int count) {
        for (int i = 0; i < count; i++) {
            if (chunk[2 * i] == chunk[2 * i + 1] || (weights != null && weights[i] == 0)) {
                return false;
            }
        }
        return true;
    }

    private static void addChunkTo(Graph.Builder builder, int[] chunk, double @Nullable [] weights, int count) {
        for (int i = 0; i < count; i++) {
            builder.addEdge(chunk[2 * i], chunk[2 * i + 1], weights == null ? 1 : weights[i]);
        }
    }

    /** Replaces every end, in file order. */
    void replaceEnds(IntUnaryOperator replacement) {
        for (int first = 0; first < size; first += CHUNK) {
            Cancellation.check();
            replace(ends[first >>> SHIFT], 2 * Math.min(CHUNK, size - first), replacement);
        }
    }

    private static void replace(int[] chunk, int count, IntUnaryOperator replacement) {
        for (int i = 0; i < count; i++) {
            chunk[i] = replacement.applyAsInt(chunk[i]);
        }
    }

    private void addChunk() {
        Cancellation.check();
        if (size > Graph.MAX_SIZE - CHUNK) {
            throw new LimitExceededException("there are more records than the limit of " + Graph.MAX_SIZE);
        }
        Limits.requireHeap((long) size * LEAST_BYTES_PER_RECORD, "the records read so far");
        int index = size >>> SHIFT;
        if (index == ends.length) {
            ends = Arrays.copyOf(ends, 2 * index);
            weights = Arrays.copyOf(weights, 2 * index);
        }
        ends[index] = new int[2 * CHUNK];
    }
}
