package io.github.copse.internal.base;

import java.util.random.RandomGenerator;

/**
 * The xoshiro256++ generator of Blackman and Vigna. The JDK's own lives in an optional module and does not promise how
 * it is seeded, and a seed must give the same trees on every JVM.
 */
public final class Xoshiro implements RandomGenerator {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private long s0;
    private long s1;
    private long s2;
    private long s3;

    /** Starts stream number {@code stream} of a seed. Different pairs have different states. */
    public Xoshiro(long seed, long stream) {
        s0 = mix(seed + GOLDEN_GAMMA);
        s1 = mix(s0 + mix(stream + GOLDEN_GAMMA));
        s2 = mix(s1 + GOLDEN_GAMMA);
        s3 = mix(s2 + s0 + GOLDEN_GAMMA);
    }

    /** Starts a stream of its own, at the price of two draws from {@code parent}. */
    public static Xoshiro splitFrom(RandomGenerator parent) {
        return new Xoshiro(parent.nextLong(), parent.nextLong());
    }

    @Override
    public long nextLong() {
        long result = Long.rotateLeft(s0 + s3, 23) + s0;
        long shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = Long.rotateLeft(s3, 45);
        return result;
    }

    /** The SplitMix64 finaliser, a bijection. */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
