package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.internal.graph.Star;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * The multigraph that is left during approximate elimination, which goes in rounds.
 *
 * <p>A round opens a <em>bin</em> for each of its pivots, and visits them in rising order. Each edge is stored once: in
 * the bin of its lower end, or else of its higher end, or else in the <em>pool</em> that waits for a later round. So a
 * pivot finds all its edges in its own bin, and a mesh is read and written in a few rising streams. A bin that has
 * filled up takes no more edges, and its vertex waits for a later round, since its degree is no longer low.
 *
 * <p>Seen from one end, an edge is one word. The top bit tells whether it has two copies, the next 31 are the leading
 * bits of its weight, and the rest is its far end. That keeps a double's range, and six digits are ample here.
 */
final class ShrinkingGraph {
    private static final long WEIGHT_BITS = 0x7FFF_FFFF_0000_0000L;
    private static final long HALF_OF_LAST_DIGIT = 1L << 31;
    private static final int BATCH = 1024;
    private static final byte OPEN = -1;

    /** For each vertex, all ones if its bin takes edges, and otherwise zero. */
    private final byte[] open;

    /** Two entries a vertex: where its bin's next edge goes, and where the bin ends. */
    private final int[] cursors;

    /** The edges of one batch that are on their way to a bin, each with that bin's vertex. */
    private final int[] owners = new int[BATCH];

    private final long[] leaving = new long[BATCH];

    private long[] bins = {};
    private int nextBin;

    private int[] nearEnds;
    private long[] pool;

    /** The pool's edges up to here have been offered to the open bins. */
    private int offered;

    private int pooled;

    /** Starts with no edges, and with room to {@link #join} so many. */
    ShrinkingGraph(int vertexCount, int edgeCount) {
        open = new byte[vertexCount];
        cursors = new int[Math.multiplyExact(2, vertexCount)];
        nearEnds = new int[Capacity.toHold(edgeCount)];
        pool = new long[nearEnds.length];
    }

    /** Adds each vertex's number of edges to its entry. This is for between rounds. */
    void countDegrees(int[] degrees) {
        for (int at = 0; at < pooled; at++) {
            degrees[nearEnds[at]]++;
            degrees[(int) pool[at]]++;
        }
    }

    /**
     * Opens bins for the first {@code count} pivots, which must rise, and moves their edges there from the pool. A bin
     * has room for the degree to grow by half.
     */
    void startRound(int[] pivots, int count, int[] degrees) {
        nextBin = 0;
        long end = 0;
        for (int i = 0; i < count; i++) {
            open[pivots[i]] = OPEN;
            cursors[2 * pivots[i]] = (int) end;
            end += 3L * degrees[pivots[i]] / 2 + 2;
            cursors[2 * pivots[i] + 1] = (int) end;
        }
        if (end > bins.length) {
            bins = new long[Capacity.toHold(end)];
        }
        offered = 0;
        offerTheRest();
    }

    /**
     * Closes the round's next bin. Unless it is full, this removes the pivot and leaves its edges in the star. Up to
     * twice as many edges may then be joined.
     */
    boolean remove(int pivot, Star star) {
        offerTheRest();
        int start = nextBin;
        int end = cursors[2 * pivot];
        nextBin = cursors[2 * pivot + 1];
        open[pivot] = 0;
        reserve(2L * (end - start));
        if (end == nextBin) {
            Arrays.fill(nearEnds, pooled, pooled + end - start, pivot);
            System.arraycopy(bins, start, pool, pooled, end - start);
            pooled += end - start;
            return false;
        }
        star.clear();
        for (int slot = start; slot < end; slot++) {
            long edge = bins[slot];
            star.add((int) edge, Double.longBitsToDouble(edge & WEIGHT_BITS), (int) (1 + (edge >>> 63)));
        }
        return true;
    }

    /**
     * Adds an edge, unless its weight has underflowed. The flags are numbers, since branches on them would be guesses.
     *
     * @param twoCopies 1 if the weight is that of two copies, and 0 if of one
     * @param wanted 1 to add the edge, and 0 to do nothing
     */
    void join(int u, int v, double weight, int twoCopies, int wanted) {
        if (weight >= Double.MIN_NORMAL) {
            long rounded = (Double.doubleToRawLongBits(weight) + HALF_OF_LAST_DIGIT) & WEIGHT_BITS;
            nearEnds[pooled] = u;
            pool[pooled] = (long) twoCopies << 63 | rounded | v;
            pooled += wanted;
        }
    }

    private void offerTheRest() {
        int from = offered;
        for (; pooled - from > BATCH; from += BATCH) {
            Cancellation.check();
            deliver(pickOut(from, from + BATCH));
        }
        deliver(pickOut(from, pooled));
        pooled = offered;
    }

    /**
     * Lists the edges that have an open bin, closes up the others, and returns the number listed. The processor could
     * not guess which is which, so each is written to both places, and a mask decides which write counts.
     */
    private int pickOut(int from, int to) {
        int kept = offered;
        int count = 0;
        for (int at = from; at < to; at++) {
            int near = nearEnds[at];
            long edge = pool[at];
            int far = (int) edge;
            int farOwns = open[far] & (~open[near] | ((far - near) >> 31));
            int swap = (near ^ far) & farOwns;
            int taken = open[near] | farOwns;
            owners[count] = near ^ swap;
            leaving[count] = edge ^ swap;
            count -= taken;
            nearEnds[kept] = near;
            pool[kept] = edge;
            kept += 1 + taken;
        }
        offered = kept;
        return count;
    }

    /** A bin may fill up within a batch, and then its edges try their other ends, or go back to the pool. */
    private void deliver(int count) {
        for (int i = 0; i < count; i++) {
            int owner = owners[i];
            long edge = leaving[i];
            int far = (int) edge;
            if (!put(owner, edge) && !(open[far] == OPEN && put(far, edge - far + owner))) {
                nearEnds[offered] = owner;
                pool[offered++] = edge;
            }
        }
    }

    private boolean put(int vertex, long edge) {
        int slot = cursors[2 * vertex];
        if (slot == cursors[2 * vertex + 1]) {
            open[vertex] = 0;
            return false;
        }
        bins[slot] = edge;
        cursors[2 * vertex] = slot + 1;
        return true;
    }

    private void reserve(long more) {
        if (pooled + more > pool.length) {
            nearEnds = Arrays.copyOf(nearEnds, Capacity.toHold(pooled + more));
            pool = Arrays.copyOf(pool, nearEnds.length);
        }
    }
}
