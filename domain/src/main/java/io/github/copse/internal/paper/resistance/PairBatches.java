package io.github.copse.internal.paper.resistance;

import io.github.copse.graph.VertexPairs;
import io.github.copse.spi.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Cuts a list of pairs into few batches, each of which names few vertices. */
final class PairBatches {
    private static final int UNSEEN = -1;

    private PairBatches() {}

    /**
     * Returns the chosen pairs in batches of at most {@code mostVertices} vertices, which is at least 2.
     *
     * <p>Vertices are put into blocks of half a batch as they first appear, and pairs are taken by the two blocks that
     * they join. So a batch of all the pairs among many vertices is a full square of them, and not a thin row.
     */
    static List<int[]> of(VertexPairs pairs, int[] chosen, int vertexCount, int mostVertices) {
        int[] blocks = blocks(pairs, chosen, vertexCount, mostVertices / 2);
        int[] byHigher = sortedBy(chosen, pair -> Math.max(blocks[pairs.source(pair)], blocks[pairs.target(pair)]));
        int[] sorted = sortedBy(byHigher, pair -> Math.min(blocks[pairs.source(pair)], blocks[pairs.target(pair)]));
        List<int[]> batches = new ArrayList<>();
        BitSet named = new BitSet();
        int namedCount = 0;
        int start = 0;
        for (int i = 0; i < sorted.length; i++) {
            int u = pairs.source(sorted[i]);
            int v = pairs.target(sorted[i]);
            namedCount += (named.get(u) ? 0 : 1) + (named.get(v) ? 0 : 1);
            if (namedCount > mostVertices) {
                batches.add(Arrays.copyOfRange(sorted, start, i));
                start = i;
                named.clear();
                namedCount = 2;
            }
            named.set(u);
            named.set(v);
        }
        batches.add(Arrays.copyOfRange(sorted, start, sorted.length));
        return batches;
    }

    private static int[] blocks(VertexPairs pairs, int[] chosen, int vertexCount, int blockSize) {
        int[] blocks = new int[vertexCount];
        Arrays.fill(blocks, UNSEEN);
        int seen = 0;
        for (int pair : chosen) {
            if (blocks[pairs.source(pair)] == UNSEEN) {
                blocks[pairs.source(pair)] = seen++ / blockSize;
            }
            if (blocks[pairs.target(pair)] == UNSEEN) {
                blocks[pairs.target(pair)] = seen++ / blockSize;
            }
        }
        return blocks;
    }

    /** A counting sort, which keeps the order of equal keys. */
    private static int[] sortedBy(int[] values, IntUnaryOperator key) {
        Cancellation.check();
        int[] ends = new int[Arrays.stream(values).map(key).max().orElse(0) + 1];
        for (int value : values) {
            ends[key.applyAsInt(value)]++;
        }
        for (int i = 1; i < ends.length; i++) {
            ends[i] += ends[i - 1];
        }
        int[] sorted = new int[values.length];
        for (int i = values.length - 1; i >= 0; i--) {
            sorted[--ends[key.applyAsInt(values[i])]] = values[i];
        }
        return sorted;
    }
}
