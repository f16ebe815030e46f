package io.github.copse.benchmarks.internal.probe;

import io.github.copse.Copse;
import io.github.copse.Settings;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.Factor;
import io.github.copse.linalg.jvm.internal.kernel.JvmKernel;
import io.github.copse.spi.Block;
import io.github.copse.spi.DenseKernel;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Times the linear algebra. */
final class Algebra {
    private Algebra() {}

    /** A count is one ordering and one factorisation. */
    static void factor(Graph graph, int threads) {
        Copse copse = new Copse(Settings.defaults().withThreads(threads));
        coldThenSteady(() -> copse.count(graph));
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

    private static void coldThenSteady(Supplier<?> work) {
        new Stopwatch().first(work);
        Stopwatch.steady(work, 1);
    }

    private static Block square(int size, SplittableRandom random) {
        return new Block(random.doubles((long) size * size).toArray(), 0, size, size, size);
    }
}
