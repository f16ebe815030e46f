package io.github.copse.internal.base;

import io.github.copse.spi.Cancellation;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One loop whose indices several threads take in turn. A failure or an interrupt of the leader stops them all. */
final class SharedLoop {
    private final int count;
    private volatile IntConsumer body;
    private final Thread leader = Thread.currentThread();
    private final AtomicLong next = new AtomicLong();
    private final Set<Thread> helpers = new HashSet<>();
    private @Nullable Throwable failure;

    SharedLoop(int count, IntConsumer body) {
        this.count = count;
        this.body = body;
    }

    void lead() {
        work();
        awaitHelpers();
        // An offer that no helper took may wait long in the executor's queue, and must not keep the loop's data alive.
        body = index -> {};
        Cancellation.check();
        rethrowFailure();
    }

    void help() {
        if (Thread.currentThread().equals(leader) || !enter()) {
            return;
        }
        try {
            work();
        } finally {
            leave();
        }
    }

    private void work() {
        try {
            for (long index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                Cancellation.check();
                body.accept((int) index);
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    private synchronized boolean enter() {
        return next.get() < count && helpers.add(Thread.currentThread());
    }

    private synchronized void leave() {
        helpers.remove(Thread.currentThread());
        if (failure != null) {
            Thread.interrupted(); // The interrupt was ours, and the thread goes back to the host.
        }
        notifyAll();
    }

    private synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
            next.set(count);
            helpers.forEach(Thread::interrupt);
        }
    }

    private synchronized void awaitHelpers() {
        boolean interrupted = false;
        while (!helpers.isEmpty()) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
                fail(e);
            }
        }
        if (interrupted) {
            leader.interrupt();
        }
    }

    private synchronized void rethrowFailure() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
