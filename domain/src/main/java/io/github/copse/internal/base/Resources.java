package io.github.copse.internal.base;

import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.spi.DenseKernel;
import io.github.copse.spi.Progress;
import java.util.stream.Stream;

/**
 * What a computation may use. Only the kernel affects its result.
 *
 * @param memoryBytes the heap's size, beyond which work is refused before it starts
 */
public record Resources(DenseKernel kernel, Workers workers, Progress progress, long memoryBytes) {
    private static final double MEGABYTE = 1 << 20;

    /** No collector can fill its heap with large arrays, and the caller holds things too. */
    private static final double HEADROOM = 1.25;

    /** One thread, no listener and no memory limit: for the small steps inside a larger computation. */
    public static Resources serial(DenseKernel kernel) {
        return new Resources(kernel, Workers.serial(), Progress.none(), Long.MAX_VALUE);
    }

    /** The same kernel and memory limit, on the calling thread and unobserved. */
    public Resources nested() {
        return new Resources(kernel, Workers.serial(), Progress.none(), memoryBytes);
    }

    /** Refuses work that is predicted not to fit. */
    public void requireMemory(double bytes, String what, Remedy... besidesHeap) {
        double needed = HEADROOM * bytes;
        if (needed > memoryBytes) {
            throw new LimitExceededException(
                    what + " needs about " + Math.round(needed / MEGABYTE)
                            + " MB, but the heap holds " + Math.round(memoryBytes / MEGABYTE)
                            + " MB",
                    Stream.concat(Stream.of(Remedy.MORE_HEAP), Stream.of(besidesHeap))
                            .toArray(Remedy[]::new));
        }
    }
}
