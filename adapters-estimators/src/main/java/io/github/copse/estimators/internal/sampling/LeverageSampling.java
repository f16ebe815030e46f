package io.github.copse.estimators.internal.sampling;

import io.github.copse.graph.Graph;
import io.github.copse.internal.electrical.sparsify.EdgeDraw;
import io.github.copse.internal.electrical.sparsify.MergedEdges;
import io.github.copse.internal.electrical.sparsify.RoughScores;
import io.github.copse.internal.electrical.spectral.SpectralError;
import io.github.copse.internal.electrical.spectral.SpectralRange;
import io.github.copse.internal.graph.Components;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.LeverageEstimator;
import io.github.copse.spi.Sparsifier;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Spielman and Srivastava's sparsifier: keeps each edge with a probability proportional to its leverage bound, and
 * divides its weight by that probability. Where sampling would remove little, the result is the graph itself with
 * parallel edges merged, and is reported as exact. So is a graph that is already as small as a proven sample
 * promises to be.
 *
 * <p>A graph whose error would be hard to measure is sampled at the proven rate, whatever the accuracy asked for.
 *
 * @param solver used only to measure the error of a large {@link Accuracy#PRACTICAL} sample
 */
public record LeverageSampling(LeverageEstimator estimator, LaplacianSolver solver) implements Sparsifier {
    /** Samples for each unit of leverage, times ε², that a practical run starts with. */
    private static final double PRACTICAL_RATE = 6;

    /** A sample that is expected to keep more of the edges than this is not worth its error. */
    private static final double WORTHWHILE_SHARE = 0.9;

    /** Covers the rounding of each weight when the sample is rescaled. */
    private static final double RESCALING_ERROR = 4 * Math.ulp(1.0);

    @Override
    public Approximation sparsify(Graph graph, ErrorBound bound, RandomGenerator random) {
        Graph simple = MergedEdges.of(graph).graph();
        int rank = simple.vertexCount() - Components.of(simple).count();
        boolean proven = bound.accuracy() == Accuracy.PROVEN || !SpectralError.isEasyToMeasure(simple);
        double rate = proven ? provenRate(rank, bound) : PRACTICAL_RATE / (bound.epsilon() * bound.epsilon());
        boolean meetsTheLemma = bound.accuracy() == Accuracy.PROVEN && simple.edgeCount() <= rate * rank;
        // On most sparse graphs the lower bounds already show that nearly every edge would stay.
        if (rank == 0 || meetsTheLemma || !isWorthwhile(RoughScores.lowerBounds(simple), rate)) {
            return Approximation.exact(simple);
        }
        if (!proven) {
            return sampleUntilMeasured(simple, RoughScores.of(simple, estimator, random), rate, bound, random);
        }
        double[] leverages = estimator.upperBounds(simple, bound.delta() / 2, random);
        return isWorthwhile(leverages, rate)
                ? new Approximation(EdgeDraw.sample(simple, leverages, rate, random), bound.epsilon(), false)
                : Approximation.exact(simple);
    }

    /** By the matrix Chernoff bound, each end of the spectrum then strays with probability at most δ/4. */
    private static double provenRate(int rank, ErrorBound bound) {
        double epsilon = bound.epsilon();
        double decay = epsilon * epsilon * (1.0 / 2 - epsilon / 3); // At most 1 - (1 + ε)·exp(-ε), without cancelling.
        return (Math.log(4.0 * rank) - Math.log(bound.delta())) / decay;
    }

    private Approximation sampleUntilMeasured(
            Graph graph, double[] leverages, double firstRate, ErrorBound bound, RandomGenerator random) {
        double delta = bound.delta();
        for (double rate = firstRate; isWorthwhile(leverages, rate); rate *= 2) {
            delta /= 2;
            Graph sample = EdgeDraw.sample(graph, leverages, rate, random);
            SpectralRange range =
                    SpectralError.range(graph, sample, delta, OptionalDouble.of(bound.epsilon()), solver, random);
            double factor = canRescale(sample, range.centringFactor()) ? range.centringFactor() : 1;
            double error = range.times(factor).error() + RESCALING_ERROR;
            if (error <= bound.epsilon()) {
                return new Approximation(rescale(sample, factor), error, true);
            }
        }
        return Approximation.exact(graph);
    }

    private static boolean isWorthwhile(double[] leverages, double rate) {
        return EdgeDraw.expectedEdges(leverages, rate) <= WORTHWHILE_SHARE * leverages.length;
    }

    /** At either end of a double's range, a product would be off by more than {@link #RESCALING_ERROR}. */
    private static boolean canRescale(Graph graph, double factor) {
        return IntStream.range(0, graph.edgeCount())
                .mapToDouble(edge -> factor * graph.weight(edge))
                .allMatch(weight -> weight >= Double.MIN_NORMAL && weight <= Double.MAX_VALUE);
    }

    private static Graph rescale(Graph graph, double factor) {
        double[] weights = new double[graph.edgeCount()];
        Arrays.setAll(weights, edge -> factor * graph.weight(edge));
        return graph.withWeights(weights);
    }
}
