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

    /** The work between two races, which takes the plain tile about three times as long as a lost race. */
    private static final long LEAST_GAP = 30_000_000;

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

    /** Has the SIMD tile compiled ahead of work that will repay it, and meanwhile lets the caller prepare that work. */
    void expect(double multiplyAdds) {
        if (chosen == null && multiplyAdds >= WORTH_SIMD) {
            raceUpTo(work.accumulateAndGet(WORTH_SIMD, Math::max));
        }
    }

    Tile forWork(long multiplyAdds) {
        if (chosen == null) {
            raceUpTo(work.addAndGet(multiplyAdds));
        }
        return Objects.requireNonNullElse(chosen, plain);
    }

    /** One thread races, and the others go on with their work. The gaps grow, in case the compiler never comes. */
    private void raceUpTo(long total) {
        long due = nextRace.get();
        if (total < due || !nextRace.compareAndSet(due, Long.MAX_VALUE)) {
            return;
        }
        Tile candidate = best();
        if (candidate instanceof PlainTile || Race.isFaster(candidate, plain)) {
            chosen = candidate;
            return;
        }
        if (due == WORTH_SIMD) {
            Race.drill(candidate);
        }
        nextRace.set(due == WORTH_SIMD ? total + 1 : total + Math.max(LEAST_GAP, total / 32));
    }
}
