package io.github.copse.internal.paper.schur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.copse.internal.graph.Star;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CliqueSampleTest {
    private static final int SAMPLES = 3000;

    /** Each pair fails with probability 2·exp(-25), and 40 stars have at most 840 pairs: under 1e-7 in all. */
    private static final double EXPONENT = 25;

    @Property(tries = 40, seed = "1")
    void meanIsTheExactClique(@ForAll @IntRange(min = 2, max = 7) int size, @ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Star star = randomStar(size, random);
        double[][] sums = new double[size][size];
        CliqueSample cliqueSample = new CliqueSample(size);
        for (int sample = 0; sample < SAMPLES; sample++) {
            cliqueSample.addSample(
                    star, (u, v, weight, copies) -> sums[Math.min(u, v)][Math.max(u, v)] += weight, random);
        }
        for (int u = 0; u < size; u++) {
            for (int v = u + 1; v < size; v++) {
                double expected = SAMPLES * star.weight(u) * star.weight(v) / star.degree();
                double largestTerm = Math.min(star.weight(u) / star.copies(u), star.weight(v) / star.copies(v));
                double bernstein = Math.sqrt(2 * EXPONENT * expected * largestTerm) + EXPONENT * largestTerm;
                assertThat(sums[u][v]).isCloseTo(expected, within(bernstein));
            }
        }
    }

    /** A pair's weight in one sample lies within what all its ends' copies could give, so Hoeffding's bound holds. */
    @Property(tries = 20, seed = "1")
    void stratifiedMeanIsTheExactClique(@ForAll @IntRange(min = 2, max = 5) int size, @ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Star star = randomStar(size, random);
        int samples = 10 * SAMPLES;
        double[][] sums = new double[size][size];
        CliqueSample cliqueSample = new CliqueSample(size);
        for (int sample = 0; sample < samples; sample++) {
            cliqueSample.addStratifiedSample(
                    star, (u, v, weight, copies) -> sums[Math.min(u, v)][Math.max(u, v)] += weight, random);
        }
        for (int u = 0; u < size; u++) {
            for (int v = u + 1; v < size; v++) {
                double series = 1 / (star.copies(u) / star.weight(u) + star.copies(v) / star.weight(v));
                double hoeffding = series * (star.copies(u) + star.copies(v)) * Math.sqrt(EXPONENT / 2 / samples);
                assertThat(sums[u][v] / samples)
                        .isCloseTo(star.weight(u) * star.weight(v) / star.degree(), within(hoeffding));
            }
        }
    }

    @Test
    void aStratifiedSampleOfEqualCopiesKeepsEveryDegreeButForLoops() {
        Star star = new Star(200);
        for (int neighbour = 0; neighbour < 200; neighbour++) {
            star.add(neighbour, 3, 3);
        }
        double[] degrees = new double[200];
        new CliqueSample(200)
                .addStratifiedSample(
                        star,
                        (u, v, weight, copies) -> {
                            degrees[u] += weight;
                            degrees[v] += weight;
                        },
                        new SplittableRandom(1));

        // The loops number 3 on average, and over 20 with a probability below 1e-9.
        assertThat(Arrays.stream(degrees).max().orElseThrow()).isEqualTo(3);
        assertThat(Arrays.stream(degrees).sum()).isGreaterThanOrEqualTo(600 - 20);
    }

    @Property(tries = 40, seed = "1")
    void exactCliqueHasCopiesNoHeavierThanSampledOnes(@ForAll @IntRange(min = 1, max = 7) int size, @ForAll long seed) {
        Star star = randomStar(size, new SplittableRandom(seed));
        int[] pairs = {0};
        CliqueSample.addExact(star, (u, v, weight, copies) -> {
            pairs[0]++;
            double series = 1 / (star.copies(u) / star.weight(u) + star.copies(v) / star.weight(v));
            assertThat(weight).isCloseTo(star.weight(u) * star.weight(v) / star.degree(), withinPercentage(1e-10));
            assertThat(weight / copies).isCloseTo(series, withinPercentage(1e-10));
        });
        assertThat(pairs[0]).isEqualTo(size * (size - 1) / 2);
    }

    @Test
    void weightsWhoseProductsLeaveTheRangeOfADoubleStillJoinInSeries() {
        for (double scale : new double[] {1e-200, 1e200}) {
            Star star = new Star(2);
            star.add(0, 100 * scale, 100);
            star.add(1, 100 * scale, 100);
            double[] last = {0};
            new CliqueSample(2).addSample(star, (u, v, weight, copies) -> last[0] = weight, new SplittableRandom(1));
            assertThat(last[0] / scale).isCloseTo(0.5, within(1e-12));
        }
    }

    private static Star randomStar(int size, RandomGenerator random) {
        Star star = new Star(size);
        for (int neighbour = 0; neighbour < size; neighbour++) {
            star.add(neighbour, Math.pow(10, random.nextDouble(2)), random.nextInt(1, 9));
        }
        return star;
    }
}
