package io.github.copse.cli.internal;

import io.github.copse.spi.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a bar for a task that turns out to be long, one at a time, and wipes it when the task ends. */
final class TerminalProgress implements Progress {
    private static final int WIDTH = 78;
    private static final int REDRAW_MILLISECONDS = 200;

    private final PrintWriter terminal;
    private final long patienceNanoseconds;
    private @Nullable LongTask shown;
    private boolean stopped;

    TerminalProgress(PrintWriter terminal, long patienceNanoseconds) {
        this.terminal = terminal;
        this.patienceNanoseconds = patienceNanoseconds;
    }

    @Override
    public Task start(String name, long total) {
        return new LongTask(name, total);
    }

    /** Gives the terminal up for good, to results or to an error. */
    synchronized void stop() {
        stopped = true;
        if (shown != null) {
            shown.close();
        }
    }

    private final class LongTask implements Task {
        private final String name;
        private final long total;
        private final long start = System.nanoTime();
        private final OneLine line = new OneLine(terminal);
        private long done;
        private @Nullable ProgressBar bar;

        LongTask(String name, long total) {
            this.name = name;
            this.total = total;
        }

        @Override
        public void advance(long steps) {
            synchronized (TerminalProgress.this) {
                done += steps;
                if (shown == null && !stopped && System.nanoTime() - start >= patienceNanoseconds) {
                    shown = this;
                    bar = newBar();
                }
                if (bar != null) {
                    bar.stepTo(percent());
                }
            }
        }

        @Override
        public void close() {
            synchronized (TerminalProgress.this) {
                if (bar != null) {
                    bar.close();
                    line.close(); // The bar forgets to, if it ends before it was first drawn.
                    bar = null;
                    shown = null;
                }
            }
        }

        /** A task's steps may be floating-point operations, whose number would tell the user nothing. */
        private long percent() {
            return Math.min(100, (long) (100.0 * done / Math.max(1, total)));
        }

        private ProgressBar newBar() {
            return new ProgressBarBuilder()
                    .setTaskName(name)
                    .setInitialMax(100)
                    .startsFrom(0, Duration.ofNanos(System.nanoTime() - start))
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REDRAW_MILLISECONDS)
                    .setConsumer(line)
                    .build();
        }
    }

    private static final class OneLine implements ProgressBarConsumer {
        private final PrintWriter terminal;
        private boolean closed;

        OneLine(PrintWriter terminal) {
            this.terminal = terminal;
        }

        @Override
        public int getMaxRenderedLength() {
            return WIDTH;
        }

        @Override
        public synchronized void accept(String rendered) {
            if (!closed) {
                terminal.print('\r' + rendered);
                terminal.flush();
            }
        }

        @Override
        public synchronized void close() {
            accept(" ".repeat(WIDTH) + '\r');
            closed = true;
        }
    }
}
