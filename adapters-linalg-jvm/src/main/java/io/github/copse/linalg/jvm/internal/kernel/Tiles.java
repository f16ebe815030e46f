package io.github.copse.linalg.jvm.internal.kernel;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Decides which tile serves. The SIMD one is slow until it is compiled, so it is loaded only once there has been
 * enough work to repay that, and takes over when it wins a race. Both give the same bits, so the clock decides nothing
 * but speed.
 */
final class Tiles {
    private static final long WORTH_SIMD = 100_000_000;

    /** The work between two races, which takes the plain tile about as long as a lost race. */
    private static final long LEAST_GAP = 15_000_000;

    private final Tile plain = new PlainTile();
    private final AtomicLong work = new AtomicLong();
    private final AtomicLong nextRace = new AtomicLong(WORTH_SIMD);
    private volatile @Nullable Tile chosen;

    /** Returns the SIMD tile if the host has enabled the Vector API and the processor suits it, else the plain one. */
    static Tile best() {
        try {
            Module vectors = Class.forName("jdk.incubator.vector.DoubleVector").getModule();
            Tiles.class.getModule().addReads(vectors);
        } catch (ClassNotFoundException moduleIsOff) {
            return new PlainTile();
        }
        try {
            // By name, since that class alone is compiled against the incubating module.
            Class<? extends Tile> type =
                    Class.forName(Tiles.class.getPackageName() + ".VectorTile").asSubclass(Tile.class);
            Tile simd = type.getDeclaredConstructor().newInstance();
            return Fused.AVAILABLE && simd.columns() > 2 ? simd : new PlainTile();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the SIMD kernel is missing from its jar", e);
        }
    }

    Tile forWork(long multiplyAdds) {
        if (chosen == null) {
            raceUpTo(work.addAndGet(multiplyAdds));
        }
        return Objects.requireNonNullElse(chosen, plain);
    }

    /**
     * One thread races, and the others go on with their work. The more work lies ahead, the longer it waits for the
     * compiler in this way, for once that work has begun, its own methods are hotter and would be compiled first. The
     * gaps grow, in case the compiler never comes.
     */
    private void raceUpTo(long total) {
        long due = nextRace.get();
        if (total < due || !nextRace.compareAndSet(due, Long.MAX_VALUE)) {
            return;
        }
        Tile candidate = best();
        for (; due <= total; due += Math.max(LEAST_GAP, due / 32)) {
            if (candidate instanceof PlainTile || Race.isFaster(candidate, plain)) {
                chosen = candidate;
                return;
            }
        }
        nextRace.set(due);
    }
}
