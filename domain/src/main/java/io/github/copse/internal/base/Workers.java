package io.github.copse.internal.base;

import io.github.copse.spi.Cancellation;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntConsumer;

/**
 * Spreads loops over the calling thread and a borrowed executor.
 *
 * <p>The caller works too and never waits for a task that has not begun, so loops may nest and a busy executor cannot
 * cause a deadlock.
 *
 * @param threads the most that work on one loop, the caller included
 */
public record Workers(Executor executor, int threads) {
    public static Workers serial() {
        return new Workers(Runnable::run, 1);
    }

    /** Runs {@code body} for each of {@code 0..count-1}, and rethrows the first failure once all threads are out. */
    public void forEach(int count, IntConsumer body) {
        if (threads == 1 || count <= 1) {
            for (int index = 0; index < count; index++) {
                Cancellation.check();
                body.accept(index);
            }
            return;
        }
        SharedLoop loop = new SharedLoop(count, body);
        int helpers = Math.min(threads, count) - 1;
        while (helpers > 0 && offer(loop::help)) {
            helpers--;
        }
        loop.lead();
    }

    /** A full executor costs only speed, since the caller does whatever nobody else takes. */
    private boolean offer(Runnable task) {
        try {
            executor.execute(task);
            return true;
        } catch (RejectedExecutionException full) {
            return false;
        }
    }
}
