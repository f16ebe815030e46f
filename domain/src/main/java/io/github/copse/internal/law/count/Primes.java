package io.github.copse.internal.law.count;

import java.math.BigInteger;
import java.util.stream.IntStream;

/** The primes below 2^31, largest first. A product of two residues then fits a long with a bit to spare. */
final class Primes {
    static final int BITS = 31;

    /** No odd composite below 4,759,123,141 is a strong pseudoprime to all three (Jaeschke). */
    private static final int[] WITNESSES = {2, 7, 61};

    private int candidate = Integer.MAX_VALUE;

    /** Returns the next primes, until their product has the given number of bits. */
    int[] covering(double bits) {
        IntStream.Builder primes = IntStream.builder();
        for (double covered = 0; covered < bits; candidate -= 2) {
            if (isPrime(candidate)) {
                primes.add(candidate);
                covered += Math.log(candidate) / Math.log(2);
            }
        }
        return primes.build().toArray();
    }

    /** Euclid's algorithm, for a value that the prime does not divide. */
    static long inverse(long value, int prime) {
        int remainder = prime;
        int nextRemainder = (int) value;
        long coefficient = 0;
        long nextCoefficient = 1;
        while (nextRemainder != 0) {
            int quotient = remainder / nextRemainder;
            int followingRemainder = remainder - quotient * nextRemainder;
            long followingCoefficient = coefficient - quotient * nextCoefficient;
            remainder = nextRemainder;
            coefficient = nextCoefficient;
            nextRemainder = followingRemainder;
            nextCoefficient = followingCoefficient;
        }
        return Math.floorMod(coefficient, prime);
    }

    private static boolean isPrime(int odd) {
        return IntStream.of(WITNESSES).allMatch(witness -> passesMillerRabin(odd, witness));
    }

    private static boolean passesMillerRabin(int odd, int witness) {
        int twos = Integer.numberOfTrailingZeros(odd - 1);
        long power = BigInteger.valueOf(witness)
                .modPow(BigInteger.valueOf((odd - 1) >> twos), BigInteger.valueOf(odd))
                .longValue();
        boolean passes = power == 1;
        for (int squarings = 0; squarings < twos && !passes; squarings++) {
            passes = power == odd - 1;
            power = power * power % odd;
        }
        return passes;
    }
}
