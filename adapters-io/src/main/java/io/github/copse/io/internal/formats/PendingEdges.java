package io.github.copse.io.internal.formats;

import io.github.copse.io.internal.text.Limits;
import io.github.copse.spi.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds edges compactly while what they mean depends on the rest of the file. */
final class PendingEdges {
    private static final int CHUNK = 4096;

    private final List<Chunk> chunks = new ArrayList<>();
    private long bytes;

    interface Visitor {
        void visit(String source, String target, @Nullable String weight, long line);
    }

    void add(String source, String target, @Nullable String weight, long line) {
        if (chunks.isEmpty() || chunks.get(chunks.size() - 1).size == CHUNK) {
            if (!chunks.isEmpty()) {
                bytes += chunks.get(chunks.size() - 1).seal();
                Limits.requireHeap(2 * bytes, "the edges read so far");
            }
            chunks.add(new Chunk());
        }
        chunks.get(chunks.size() - 1).add(source, target, weight, line);
    }

    void forEach(Visitor visitor) {
        for (Chunk chunk : chunks) {
            Cancellation.check();
            chunk.forEach(visitor);
        }
    }

    boolean hasSameEdges(PendingEdges other) {
        boolean same = chunks.size() == other.chunks.size();
        for (int i = 0; same && i < chunks.size(); i++) {
            Chunk mine = chunks.get(i);
            Chunk theirs = other.chunks.get(i);
            same = mine.text.compareTo(theirs.text) == 0 && Arrays.equals(mine.lengths, theirs.lengths);
        }
        return same;
    }

    private static final class Chunk {
        private final StringBuilder text = new StringBuilder();

        /** Three for each edge. That of a weight is -1 if there is none. */
        private final int[] lengths = new int[3 * CHUNK];

        private final long[] lines = new long[CHUNK];
        private int size;

        void add(String source, String target, @Nullable String weight, long line) {
            text.append(source).append(target).append(weight == null ? "" : weight);
            lengths[3 * size] = source.length();
            lengths[3 * size + 1] = target.length();
            lengths[3 * size + 2] = weight == null ? -1 : weight.length();
            lines[size++] = line;
        }

        /** Returns the bytes that the chunk takes. */
        long seal() {
            text.trimToSize();
            return text.length() + (3L * Integer.BYTES + Long.BYTES) * CHUNK;
        }

        void forEach(Visitor visitor) {
            int start = 0;
            for (int edge = 0; edge < size; edge++) {
                int target = start + lengths[3 * edge];
                int weight = target + lengths[3 * edge + 1];
                int end = weight + Math.max(0, lengths[3 * edge + 2]);
                visitor.visit(
                        text.substring(start, target),
                        text.substring(target, weight),
                        lengths[3 * edge + 2] < 0 ? null : text.substring(weight, end),
                        lines[edge]);
                start = end;
            }
        }
    }
}
