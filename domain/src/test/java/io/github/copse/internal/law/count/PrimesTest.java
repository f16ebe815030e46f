package io.github.copse.internal.law.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrimesTest {
    @Test
    void batchesGoDownThroughEveryPrime() {
        Primes primes = new Primes();
        int[] given = IntStream.concat(IntStream.of(primes.covering(1000)), IntStream.of(primes.covering(1000)))
                .toArray();

        assertThat(given)
                .hasSize(2 * 33)
                .isEqualTo(IntStream.iterate(Integer.MAX_VALUE, number -> number - 1)
                        .filter(number -> BigInteger.valueOf(number).isProbablePrime(64))
                        .limit(given.length)
                        .toArray());
    }

    @Test
    void aNumberIsRebuiltFromItsResidues() {
        BigInteger number = new BigInteger(500, new Random(1));
        Congruence known = Congruence.NONE;
        for (int prime : new Primes().covering(501)) {
            known = known.and(number.mod(BigInteger.valueOf(prime)).longValue(), prime);
        }
        assertThat(known.bits()).isGreaterThanOrEqualTo(500);
        assertThat(known.residue()).isEqualTo(number);
    }
}
