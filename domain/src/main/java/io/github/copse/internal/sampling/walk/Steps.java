package io.github.copse.internal.sampling.walk;

/**
 * The steps of a random walk. Each is known by a number, which is not negative. One draw of 63 bits makes a step, so
 * its probability is right to within 2<sup>-63</sup>, or the rounding of a double in {@link SummedSteps}.
 */
sealed interface Steps permits EvenSteps, AliasSteps, SummedSteps {
    /** Chooses a step from {@code vertex} with probability proportional to its edge's weight. */
    int choose(int vertex, long randomBits);

    int destination(int step);

    int edge(int step);
}
