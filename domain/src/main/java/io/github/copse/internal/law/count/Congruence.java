package io.github.copse.internal.law.count;

import java.math.BigInteger;

/** What is known of an integer: its least residue modulo a product of primes. */
record Congruence(BigInteger residue, BigInteger modulus) {
    static final Congruence NONE = new Congruence(BigInteger.ZERO, BigInteger.ONE);

    /** Any number of so many bits is its own residue. */
    int bits() {
        return modulus.bitLength() - 1;
    }

    /** Adds the residue modulo one more prime: a step of Garner's Chinese remaindering. */
    Congruence and(long primeResidue, int prime) {
        BigInteger big = BigInteger.valueOf(prime);
        long shortfall = Math.floorMod(primeResidue - residue.mod(big).longValue(), prime);
        long multiple = shortfall * Primes.inverse(modulus.mod(big).longValue(), prime) % prime;
        return new Congruence(residue.add(modulus.multiply(BigInteger.valueOf(multiple))), modulus.multiply(big));
    }
}
