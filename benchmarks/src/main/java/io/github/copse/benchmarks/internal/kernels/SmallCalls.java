package io.github.copse.benchmarks.internal.kernels;

import io.github.copse.Copse;
import io.github.copse.TreeCount;
import io.github.copse.TreeSampler;
import io.github.copse.benchmarks.internal.Families;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** What the library's calls cost on a graph of a hundred vertices, where their fixed parts show. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class SmallCalls extends Warm {
    private final Graph graph = Families.make("grid 10 2");
    private final Copse copse = Copse.withDefaults();
    private final TreeSampler sampler = copse.sampler(graph);
    private final SplittableRandom random = new SplittableRandom(1);

    @Benchmark
    public Copse newCopse() {
        return Copse.withDefaults();
    }

    @Benchmark
    public TreeSampler prepare() {
        return copse.sampler(graph);
    }

    @Benchmark
    public SpanningTree draw() {
        return sampler.sample(random);
    }

    @Benchmark
    public TreeCount count() {
        return copse.count(graph);
    }
}
