package io.github.copse.benchmarks.internal.kernels;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.sampling.plan.Plan;
import io.github.copse.linalg.jvm.internal.kernel.JvmKernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One tree by Wilson's walks: on equal and unequal weights, and on low and high degrees. */
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and calls the set-up.
public class Walk extends Warm {
    @Param({"grid 300 0", "grid 300 2", "social 50000 0", "complete 1000 6"})
    String graph;

    private final Xoshiro random = new Xoshiro(1, 0);
    private PreparedSampler sampler;

    @Setup
    public void setUp() {
        sampler = Plan.wilson(Families.make(graph), Resources.serial(JvmKernel.create()))
                .prepare();
    }

    @Benchmark
    public int[] walk() {
        return sampler.draw(random);
    }
}
