package io.github.copse.benchmarks.internal.kernels;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.linalg.jvm.internal.kernel.JvmKernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The stages of elimination: ordering alone, ordering and factoring, and then the marginals or one tree. */
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and calls the set-up.
public class Elimination extends Warm {
    @Param({"grid 300 12", "cube 25 12", "clusters 1000 100"})
    String graph;

    private final Resources resources = Resources.serial(JvmKernel.create());
    private final Xoshiro random = new Xoshiro(1, 0);
    private Graph input;
    private Factor factor;
    private PreparedSampler sampler;

    @Setup
    public void setUp() {
        input = Families.make(graph);
        factor = Factor.of(input, resources);
        sampler = factor.sampler();
    }

    @Benchmark
    public FactorShape order() {
        return FactorShape.of(input);
    }

    @Benchmark
    public Factor factor() {
        return Factor.of(input, resources);
    }

    @Benchmark
    public double[] marginals() {
        return factor.marginals();
    }

    @Benchmark
    public int[] undo() {
        return sampler.draw(random);
    }
}
