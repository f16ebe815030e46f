package io.github.copse;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The executor for hosts that bring none. Its daemon threads start on demand and end when idle, so it needs no closing. */
final class OnDemandThreads {
    private static final long IDLE_MILLISECONDS = 200;

    private OnDemandThreads() {}

    /** Returns an executor for {@code threads - 1} helpers, since the calling thread works too. */
    static Executor beside(int threads) {
        int helpers = Math.max(1, threads - 1);
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                helpers,
                helpers,
                IDLE_MILLISECONDS,
                TimeUnit.MILLISECONDS,
                new LinkedBlockingQueue<>(),
                OnDemandThreads::daemon);
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "copse-worker");
        thread.setDaemon(true);
        return thread;
    }
}
