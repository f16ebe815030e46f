package io.github.copse.internal.law.count;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.internal.law.conditioning.ConditionedGraph;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.Progress;
import java.math.BigInteger;
import java.util.Locale;

/**
 * The weighted number of spanning forests with one tree a component, as an integer. The graph is eliminated modulo
 * enough primes for their product to exceed the count, and the Chinese remainder theorem joins the residues.
 */
public final class ExactCount {
    /** From here on a double may not be the integer that was written. */
    private static final double WEIGHT_LIMIT = 0x1p53;
    /** Many hours of one core. */
    private static final double OPERATION_LIMIT = 1e14;

    private static final int MAX_ROUNDS = 8;
    private static final double SPARE_BITS = 16;
    private static final double SPARE_SHARE = 1e-6;

    private ExactCount() {}

    /**
     * Counts the forests that hold the included edges and none of the excluded. It takes one sparse elimination for
     * every 31 bits of the result.
     *
     * @throws InvalidInputException unless every weight is an integer below 2^53
     * @throws LimitExceededException if the work would not fit the heap, or would take more than 1e14 operations
     */
    public static BigInteger of(Graph graph, int[] included, int[] excluded, Resources resources) {
        requireIntegers(graph);
        ConditionedGraph conditioned = ConditionedGraph.of(graph, included, excluded);
        int[] factors = conditioned.included();
        return count(conditioned.graph(), resources).multiply(weightProduct(graph, factors, 0, factors.length));
    }

    private static BigInteger count(Graph graph, Resources resources) {
        if (graph.edgeCount() == 0) {
            return BigInteger.ONE;
        }
        double estimate = Factor.logCount(graph, resources) / Math.log(2);
        double bits = bitBound(estimate);
        FactorShape shape = FactorShape.of(graph);
        requireAffordable(shape, bits, resources);
        ModularElimination elimination = new ModularElimination(graph, shape);
        Primes primes = new Primes();
        Congruence known = Congruence.NONE;
        // Later rounds make up for primes that divided a pivot, each with twice the margin of the last.
        for (int round = 0; round < MAX_ROUNDS && known.bits() < bits; round++) {
            int[] batch = primes.covering(Math.scalb(Math.max(Primes.BITS - 1, bits - known.bits()), round));
            known = joinAll(known, batch, residues(elimination, batch, resources));
        }
        // A wrong residue would leave a number about as large as the modulus, which has bits to spare.
        if (known.bits() < bits || Math.abs(known.residue().bitLength() - estimate) > 2 + SPARE_SHARE * estimate) {
            throw new IllegalStateException("the exact count does not agree with its logarithm");
        }
        return known.residue();
    }

    /**
     * Floating-point elimination never subtracts, so each rounding acts as a relative change of one weight by 2^-53,
     * and changes the count by no more than that. Within the operation limit they add up to less than a bit, and
     * summing n logarithms errs by a share of n · 2^-53. Hadamard's bound would need no such argument, but on a path
     * it asks for n bits where one will do.
     */
    private static double bitBound(double estimatedBits) {
        return estimatedBits * (1 + SPARE_SHARE) + SPARE_BITS;
    }

    private static void requireAffordable(FactorShape shape, double bits, Resources resources) {
        double primes = Math.ceil(bits / Primes.BITS);
        double operations = primes * (shape.flops() + primes);
        if (operations > OPERATION_LIMIT) {
            throw new LimitExceededException(
                    String.format(
                            Locale.ROOT,
                            "the exact count has about %.0f digits and would take %.1e operations, and the limit is %.0e",
                            bits * Math.log10(2),
                            operations,
                            OPERATION_LIMIT),
                    Remedy.LOG_COUNT);
        }
        resources.requireMemory(
                ModularElimination.bytes(shape, resources.workers().threads()), "the exact count", Remedy.LOG_COUNT);
    }

    private static long[] residues(ModularElimination elimination, int[] primes, Resources resources) {
        long[] residues = new long[primes.length];
        try (Progress.Task task = resources.progress().start("counting", primes.length)) {
            resources.workers().forEach(primes.length, i -> {
                residues[i] = elimination.countModulo(primes[i]);
                task.advance(1);
            });
        }
        return residues;
    }

    private static Congruence joinAll(Congruence start, int[] primes, long[] residues) {
        Congruence known = start;
        for (int i = 0; i < primes.length; i++) {
            Cancellation.check();
            if (residues[i] != ModularElimination.UNLUCKY) {
                known = known.and(residues[i], primes[i]);
            }
        }
        return known;
    }

    /** Multiplies by halves, which keeps the operands of like size. */
    private static BigInteger weightProduct(Graph graph, int[] edges, int from, int to) {
        if (to - from <= 1) {
            return from == to ? BigInteger.ONE : BigInteger.valueOf((long) graph.weight(edges[from]));
        }
        int middle = (from + to) >>> 1;
        return weightProduct(graph, edges, from, middle).multiply(weightProduct(graph, edges, middle, to));
    }

    private static void requireIntegers(Graph graph) {
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double weight = graph.weight(edge);
            if (weight != Math.rint(weight) || weight >= WEIGHT_LIMIT) {
                throw new InvalidInputException(
                        "an exact count needs integer weights below 2^53, but edge " + edge + " has weight " + weight);
            }
        }
    }
}
