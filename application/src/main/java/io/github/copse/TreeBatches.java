package io.github.copse;

import io.github.copse.graph.SpanningTree;
import io.github.copse.internal.base.Resources;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.Progress;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Hands out numbered trees in order, drawing the next batch on all threads whenever the last is used up.
 *
 * <p>Nothing runs between batches, so a reader that stops early leaves no work behind. The clock only sizes the
 * batches: each tree depends on its number alone.
 */
final class TreeBatches implements Spliterator<SpanningTree> {
    /** With this many tasks for each thread, little time is lost waiting for the last one. */
    private static final int TASKS_PER_THREAD = 32;

    /** A batch that takes this long has paid for waking the threads many times over. */
    private static final long AMPLE_NANOSECONDS = 20_000_000;

    private static final int HEAP_SHARE = 16;
    private static final long BYTES_PER_EMPTY_TREE = 48;
    private static final int MOST_TREES = 1 << 16;

    private final LongFunction<SpanningTree> treeNumbered;
    private final Resources resources;
    private final int largestBatch;
    private long nextNumber;
    private long undrawn;
    private int batchSize;
    private @Nullable SpanningTree[] batch = new SpanningTree[0];
    private int handedOut;
    private Progress.@Nullable Task task;

    TreeBatches(LongFunction<SpanningTree> treeNumbered, long first, long count, int vertices, Resources resources) {
        this.treeNumbered = treeNumbered;
        this.resources = resources;
        this.nextNumber = first;
        this.undrawn = count;
        int threads = resources.workers().threads();
        long fitting = resources.memoryBytes() / HEAP_SHARE / (BYTES_PER_EMPTY_TREE + (long) Integer.BYTES * vertices);
        long evenlyShared = fitting > threads ? fitting - fitting % threads : fitting;
        this.largestBatch = (int) Math.max(1, Math.min(evenlyShared, MOST_TREES));
        this.batchSize = Math.min(threads, largestBatch);
    }

    @Override
    public boolean tryAdvance(Consumer<? super SpanningTree> action) {
        if (handedOut == batch.length) {
            if (undrawn == 0) {
                return false;
            }
            drawBatch();
        }
        SpanningTree tree = batch[handedOut];
        batch[handedOut++] = null;
        action.accept(tree);
        return true;
    }

    /** The drawing is parallel already, and a parallel stream would buffer without bound. */
    @Override
    public @Nullable Spliterator<SpanningTree> trySplit() {
        return null;
    }

    @Override
    public long estimateSize() {
        return undrawn + batch.length - handedOut;
    }

    @Override
    public int characteristics() {
        return ORDERED | SIZED | NONNULL | IMMUTABLE;
    }

    /** Ends the progress task, if one is running. */
    void close() {
        if (task != null) {
            task.close();
            task = null;
        }
    }

    private void drawBatch() {
        if (task == null) {
            task = resources.progress().start("sampling", undrawn);
        }
        SpanningTree[] trees = new SpanningTree[(int) Math.min(batchSize, undrawn)];
        long start = System.nanoTime();
        try {
            fill(trees, task);
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
        growAfter(System.nanoTime() - start);
        batch = trees;
        handedOut = 0;
        nextNumber += trees.length;
        undrawn -= trees.length;
        if (undrawn == 0) {
            close();
        }
    }

    private void fill(SpanningTree[] trees, Progress.Task progress) {
        long first = nextNumber;
        int tasks =
                Math.min(trees.length, TASKS_PER_THREAD * resources.workers().threads());
        resources.workers().forEach(tasks, part -> {
            int from = (int) ((long) trees.length * part / tasks);
            int to = (int) ((long) trees.length * (part + 1) / tasks);
            for (int i = from; i < to; i++) {
                Cancellation.check();
                trees[i] = treeNumbered.apply(first + i);
            }
            progress.advance(to - from);
        });
    }

    /** Starting small brings the first trees soon. A lone thread waits for nobody, so it needs no batch for balance. */
    private void growAfter(long nanoseconds) {
        int threads = resources.workers().threads();
        boolean unbalanced = threads > 1 && batchSize < TASKS_PER_THREAD / 2 * threads;
        if (unbalanced || nanoseconds < AMPLE_NANOSECONDS) {
            batchSize = Math.min(largestBatch, 4 * batchSize);
        }
    }
}
