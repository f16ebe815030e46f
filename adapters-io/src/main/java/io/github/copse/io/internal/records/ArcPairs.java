package io.github.copse.io.internal.records;

import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Steps through the pairs of vertices that arcs join. Loops and zero weights are not arcs. */
public final class ArcPairs {
    private final RecordStore records;

    /** Each arc's higher end and record number, grouped by its lower end and sorted. */
    private final long[] arcs;

    private int start;
    private int end;
    private int steps;

    public ArcPairs(RecordStore records, BitSet isArc, int vertexCount) {
        this.records = records;
        int[] next = new int[vertexCount + 1];
        for (int arc = isArc.nextSetBit(0); arc >= 0; arc = isArc.nextSetBit(arc + 1)) {
            RecordStore.checkCancellation(steps++);
            next[lowerEnd(arc) + 1]++;
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            next[vertex + 1] += next[vertex];
        }
        arcs = new long[next[vertexCount]];
        for (int arc = isArc.nextSetBit(0); arc >= 0; arc = isArc.nextSetBit(arc + 1)) {
            RecordStore.checkCancellation(steps++);
            arcs[next[lowerEnd(arc)]++] = (long) Math.max(records.source(arc), records.target(arc)) << 32 | arc;
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            Cancellation.check();
            Arrays.sort(arcs, vertex == 0 ? 0 : next[vertex - 1], next[vertex]);
        }
    }

    /** Moves to the next pair. After the last it returns false, and starts again. */
    public boolean advance() {
        RecordStore.checkCancellation(steps++);
        start = end;
        if (start == arcs.length) {
            end = 0;
            return false;
        }
        do {
            end++;
        } while (end < arcs.length
                && arcs[end] >>> 32 == arcs[start] >>> 32
                && lowerEnd((int) arcs[end]) == lowerEnd((int) arcs[start]));
        return true;
    }

    /** Returns the number of arcs between the current pair. */
    public int size() {
        return end - start;
    }

    /** Returns the record of one of the pair's arcs, which are in file order. */
    public int arc(int index) {
        return (int) arcs[start + index];
    }

    /** Tells whether an arc points the same way as the pair's first. */
    public boolean isForward(int index) {
        return records.source(arc(index)) == records.source(arc(0));
    }

    public boolean runsBothWays() {
        for (int i = 1; i < size(); i++) {
            if (!isForward(i)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the sum of the weights of the arcs that point the same way as the pair's first, or the other way. */
    public double total(boolean forward) {
        double total = 0;
        for (int i = 0; i < size(); i++) {
            total += isForward(i) == forward ? records.weight(arc(i)) : 0;
        }
        return total;
    }

    public boolean totalsAgree(double tolerance) {
        return agree(total(true), total(false), tolerance);
    }

    /**
     * Matches as many of the pair's arcs as it can with reversed ones whose weights agree to a relative tolerance, and
     * tells whether none is left over. The later arc of each match gets the earlier one as its {@code keeper}.
     */
    public boolean matchMirrors(int[] keeper, double tolerance) {
        if (size() <= 2) {
            boolean match = runsBothWays() && totalsAgree(tolerance);
            keeper[arc(size() - 1)] = arc(match ? 0 : size() - 1);
            return match;
        }
        int[] forward = byWeight(true);
        int[] backward = byWeight(false);
        int matches = 0;
        for (int i = 0, j = 0; i < forward.length && j < backward.length; ) {
            double there = records.weight(forward[i]);
            double back = records.weight(backward[j]);
            boolean match = agree(there, back, tolerance);
            if (match) {
                keeper[Math.max(forward[i], backward[j])] = Math.min(forward[i], backward[j]);
                matches++;
            }
            i += match || there < back ? 1 : 0;
            j += match || back < there ? 1 : 0;
        }
        return 2 * matches == size();
    }

    private static boolean agree(double a, double b, double tolerance) {
        return Math.abs(a - b) <= tolerance * Math.min(a, b);
    }

    private int[] byWeight(boolean forward) {
        return IntStream.range(0, size())
                .filter(index -> isForward(index) == forward)
                .mapToObj(this::arc)
                .sorted(Comparator.comparingDouble(records::weight))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int lowerEnd(int arc) {
        return Math.min(records.source(arc), records.target(arc));
    }
}
