package io.github.copse;

import io.github.copse.error.CancelledException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.SpanningTree;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.spi.Cancellation;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Draws spanning trees of one graph, each with probability proportional to the product of its weights. It is prepared
 * once, and is safe to share between threads.
 *
 * <p>{@link SamplingMethod} gives the cost of a tree. Drawing throws {@link CancelledException} once the calling thread
 * is interrupted. A recursion that approximates may also fail as {@link Approximations} does.
 */
public final class TreeSampler {
    private final String method;
    private final PreparedSampler sampler;
    private final Supplier<Map<String, Number>> statistics;
    private final int vertexCount;
    private final Resources resources;

    TreeSampler(
            String method,
            PreparedSampler sampler,
            Supplier<Map<String, Number>> statistics,
            int vertexCount,
            Resources resources) {
        this.method = method;
        this.sampler = sampler;
        this.statistics = statistics;
        this.vertexCount = vertexCount;
        this.resources = resources;
    }

    /** Draws one tree, taking all its randomness from {@code random}. */
    public SpanningTree sample(RandomGenerator random) {
        Objects.requireNonNull(random, "random");
        Cancellation.check();
        return SpanningTree.of(sampler.draw(random));
    }

    /**
     * Draws tree number {@code number} of a seed: the one that the command line prints. It depends on nothing else but
     * the graph, the conditions and the settings, within one release, back end and processor type.
     *
     * @throws InvalidInputException if the number is negative
     */
    public SpanningTree sample(long seed, long number) {
        if (number < 0) {
            throw new InvalidInputException("trees are numbered from 0, so there is no number " + number);
        }
        return sample(new Xoshiro(seed, number));
    }

    /**
     * Streams the trees numbered {@code first} to {@code first + count - 1} of a seed, in order.
     *
     * <p>They are drawn on all threads, a batch at a time as the stream is read, so memory does not grow with the
     * count. A stream that is left unfinished holds no thread; closing it only ends its progress task.
     *
     * @throws InvalidInputException if an argument is negative, or the numbers would pass {@link Long#MAX_VALUE}
     */
    public Stream<SpanningTree> samples(long seed, long first, long count) {
        if (first < 0 || count < 0 || count - 1 > Long.MAX_VALUE - first) {
            throw new InvalidInputException("cannot draw " + count + " trees from number " + first
                    + " on: trees are numbered from 0 to " + Long.MAX_VALUE);
        }
        TreeBatches batches = new TreeBatches(number -> sample(seed, number), first, count, vertexCount, resources);
        return StreamSupport.stream(batches, false).onClose(batches::close);
    }

    /**
     * Returns the method in use: {@code wilson}, {@code elimination}, {@code hybrid}, {@code bridging} or
     * {@code recursion}. Where the graph's blocks are sampled apart, it is the method of the largest.
     */
    public String method() {
        return method;
    }

    /**
     * Returns what the recursion has done over all draws so far: {@code exactSchurCalls}, {@code sampledSchurCalls},
     * {@code edgeDecisions}, {@code escalations}, {@code overturnedDecisions} and the largest {@code measuredError}. The
     * other methods count nothing.
     */
    public Map<String, Number> statistics() {
        return statistics.get();
    }

    /** Returns the same figures as {@link #statistics}, by type. For any method but the recursion they are all 0. */
    public RecursionStatistics recursionStatistics() {
        return new RecursionStatistics(statistics());
    }
}
