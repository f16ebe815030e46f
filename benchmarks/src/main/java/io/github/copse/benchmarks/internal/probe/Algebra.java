package io.github.copse.benchmarks.internal.probe;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.linalg.jvm.internal.kernel.JvmKernel;
import io.github.copse.spi.Block;
import io.github.copse.spi.DenseKernel;
import io.github.copse.spi.Progress;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;

/** Times the linear algebra. */
final class Algebra {
    private Algebra() {}

    /** Orders the graph and stores its whole factor, as the peers do. A count would store none. */
    static void factor(Graph graph, int threads) {
        Resources resources = resources(JvmKernel.create(), threads);
        new Stopwatch().first(() -> Factor.of(graph, resources));
        System.gc();
        Stopwatch.once(() -> Factor.of(graph, resources));
    }

    /** Warms up, and then times one thread and two in the same JVM. */
    static void factorOnTwoThreads(Graph graph) {
        DenseKernel kernel = JvmKernel.create();
        new Stopwatch().first(() -> Factor.of(graph, resources(kernel, 2)));
        for (int threads = 1; threads <= 2; threads++) {
            Resources resources = resources(kernel, threads);
            System.gc();
            long start = System.nanoTime();
            FactorShape shape = FactorShape.fitting(graph, new int[0], resources);
            long ordered = System.nanoTime();
            Objects.requireNonNull(Factor.of(graph, shape, resources));
            Stopwatch.report("factor-" + threads, Stopwatch.since(ordered));
            Stopwatch.report("whole-" + threads, Stopwatch.since(start));
        }
    }

    static void marginals(Graph graph) {
        Resources resources = Resources.serial(JvmKernel.create());
        Factor factor = new Stopwatch().first(() -> Factor.of(graph, resources));
        Stopwatch.once(factor::marginals);
    }

    static void product(int size) {
        SplittableRandom random = new SplittableRandom(1);
        Block a = square(size, random);
        Block b = square(size, random);
        Block c = square(size, random);
        DenseKernel kernel = JvmKernel.create();
        coldThenSteady(() -> {
            kernel.addProduct(a, b, c);
            return c;
        });
    }

    private static Resources resources(DenseKernel kernel, int threads) {
        Workers workers = new Workers(new ForkJoinPool(Math.max(1, threads - 1)), threads);
        return new Resources(
                kernel, workers, Progress.none(), Runtime.getRuntime().maxMemory());
    }

    private static void coldThenSteady(Supplier<?> work) {
        new Stopwatch().first(work);
        Stopwatch.steady(work, 1);
    }

    private static Block square(int size, SplittableRandom random) {
        return new Block(random.doubles((long) size * size).toArray(), 0, size, size, size);
    }
}
