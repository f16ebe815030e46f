package io.github.copse.internal.factor;

import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * Visits every supernode on several threads. Light subtrees go to one thread each. The few heavy nodes above them, the
 * <em>crown</em>, are visited in turn and share out their products instead.
 */
final class SupernodeSchedule {
    private static final int BATCHES_PER_THREAD = 8;
    /** What an entry of a front costs beside the products, in flops. */
    private static final double PER_FRONT_ENTRY = 50;

    private static final double LEAST_BATCH = 1e7;

    /** A run of whole subtrees. */
    private record Batch(int from, int to, double work) {}

    private final Resources resources;
    private final double[] workBefore;
    private final List<Batch> batches = new ArrayList<>();
    private final List<Integer> crown = new ArrayList<>();

    SupernodeSchedule(FactorShape shape, Resources resources) {
        this.resources = resources;
        workBefore = new double[shape.top() + 1];
        for (int node = 0; node < shape.top(); node++) {
            double front = shape.frontSize(node);
            workBefore[node + 1] = workBefore[node] + shape.flops(node) + PER_FRONT_ENTRY * front * front;
        }
        int threads = resources.workers().threads();
        double share = workBefore[shape.top()] / (BATCHES_PER_THREAD * threads);
        divide(shape, threads == 1 ? Double.POSITIVE_INFINITY : Math.max(LEAST_BATCH, share));
    }

    /** Visits children before their parents. Each visitor is used by one thread at a time. */
    void upwards(String name, Function<SharedProducts, IntConsumer> visitors) {
        try (Progress.Task task = start(name)) {
            visitBatches(visitors, true, task);
            visitCrown(visitors, true, task);
        }
    }

    /** Visits parents before their children. */
    void downwards(String name, Function<SharedProducts, IntConsumer> visitors) {
        try (Progress.Task task = start(name)) {
            visitCrown(visitors, false, task);
            visitBatches(visitors, false, task);
        }
    }

    private void divide(FactorShape shape, double limit) {
        int node = shape.top() - 1;
        while (node >= 0) {
            int from = node + 1;
            while (from > 0 && workBefore[node + 1] - workBefore[shape.subtreeStart(from - 1)] <= limit) {
                from = shape.subtreeStart(from - 1);
            }
            if (from > node) {
                crown.add(node--);
            } else {
                batches.add(new Batch(from, node + 1, workBefore[node + 1] - workBefore[from]));
                node = from - 1;
            }
        }
        batches.sort(Comparator.comparingDouble(batch -> -batch.work()));
    }

    private Progress.Task start(String name) {
        return resources.progress().start(name, (long) workBefore[workBefore.length - 1]);
    }

    private void visitBatches(Function<SharedProducts, IntConsumer> visitors, boolean rising, Progress.Task task) {
        Queue<IntConsumer> idle = new ConcurrentLinkedQueue<>();
        resources.workers().forEach(batches.size(), index -> {
            IntConsumer visitor = idle.poll();
            if (visitor == null) {
                visitor = visitors.apply(new SharedProducts(resources.kernel(), Workers.serial()));
            }
            Batch batch = batches.get(index);
            visitRange(visitor, batch.from(), batch.to(), rising, task);
            idle.add(visitor);
        });
    }

    private void visitCrown(Function<SharedProducts, IntConsumer> visitors, boolean rising, Progress.Task task) {
        if (crown.isEmpty()) {
            return;
        }
        IntConsumer visitor = visitors.apply(new SharedProducts(resources.kernel(), resources.workers()));
        for (int i = 0; i < crown.size(); i++) {
            int node = crown.get(rising ? crown.size() - 1 - i : i);
            visitRange(visitor, node, node + 1, rising, task);
        }
    }

    private void visitRange(IntConsumer visitor, int from, int to, boolean rising, Progress.Task task) {
        long unreported = 0;
        for (int i = from; i < to; i++) {
            int node = rising ? i : from + to - 1 - i;
            visitor.accept(node);
            unreported += (long) workBefore[node + 1] - (long) workBefore[node];
            if (unreported > LEAST_BATCH || i == to - 1) {
                Cancellation.check();
                task.advance(unreported);
                unreported = 0;
            }
        }
    }
}
