package io.github.copse.benchmarks.internal.kernels;

import io.github.copse.linalg.jvm.internal.kernel.JvmKernel;
import io.github.copse.spi.Block;
import io.github.copse.spi.DenseKernel;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** {@code C += Aᵀ·B} on square matrices, in plain loops and in SIMD. It takes 2·size³ operations. */
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and calls the set-up.
public class DenseProduct extends Warm {
    @Param({"64", "256", "1024"})
    int size;

    private final DenseKernel product = JvmKernel.create();
    private Block a;
    private Block b;
    private Block c;

    @Setup
    public void setUp() {
        SplittableRandom random = new SplittableRandom(1);
        a = square(random);
        b = square(random);
        c = square(random);
    }

    @Benchmark
    public Block simd() {
        product.addTransposedProduct(a, b, c);
        return c;
    }

    /** Without the Vector module, the same kernel takes its plain loops. */
    @Benchmark
    @Fork(value = 1, jvmArgsPrepend = "-XX:+UseParallelGC")
    public Block plain() {
        return simd();
    }

    private Block square(SplittableRandom random) {
        return new Block(random.doubles((long) size * size).toArray(), 0, size, size, size);
    }
}
