package io.github.copse.internal.law.fit;

import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.factor.FactorShape;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The tree law at one choice of log-weights. Its arrays are shared, and nobody writes to them. */
final class Candidate {
    private static final double MAX_LOG_RANGE = Math.log(1e250);
    /**
     * A difference over this step is the Hessian of a point that near, and so within about this share of the true one
     * in every direction. A shorter step would lose the flattest directions to rounding.
     */
    private static final double DIFFERENCE_STEP = 1e-3;

    private static final double NOISE_PER_LOGARITHM = 1e-13;

    private final Graph graph;
    private final FactorShape plan;
    private final double[] logWeights;
    private final double[] marginals;
    private final double logCount;
    private final Resources resources;

    private Candidate(Graph shape, FactorShape plan, double[] logWeights, Resources resources) {
        this.plan = plan;
        this.logWeights = logWeights;
        this.resources = resources;
        graph = shape.withWeights(weights());
        Factor factor = Factor.of(graph, plan, resources);
        marginals = factor.marginals();
        logCount = factor.logCount();
    }

    /** Orders the vertices once, for this law and all that are moved from it. */
    static Candidate of(Graph shape, double[] logWeights, Resources resources) {
        FactorShape plan = FactorShape.within(shape, new int[0], (double) resources.memoryBytes() / Double.BYTES)
                .orElseThrow(() -> new LimitExceededException(
                        "a fit factors the graph, and this graph's factor needs more than the heap's "
                                + (resources.memoryBytes() >> 20) + " MB",
                        Remedy.MORE_HEAP));
        return centred(shape, plan, logWeights, resources);
    }

    /** Shifts the log-weights to straddle 0, which leaves the law as it is. */
    private static Candidate centred(Graph shape, FactorShape plan, double[] logWeights, Resources resources) {
        DoubleSummaryStatistics range = Arrays.stream(logWeights).summaryStatistics();
        if (range.getMax() - range.getMin() > MAX_LOG_RANGE) {
            throw new LimitExceededException("the fitted weights would span more than 1e250, because the targets have"
                    + " tight vertex sets nested too deeply: loosen the tolerance, or mix the targets with a small"
                    + " share of any law's marginals");
        }
        double middle = (range.getMax() + range.getMin()) / 2;
        return new Candidate(
                shape,
                plan,
                Arrays.stream(logWeights).map(value -> value - middle).toArray(),
                resources);
    }

    Candidate moved(double[] move) {
        double[] moved = logWeights.clone();
        Vectors.addScaled(moved, move, 1);
        return centred(graph, plan, moved, resources);
    }

    /** Multiplies by the Hessian of the log-count, at the price of one factorisation. */
    double[] covarianceTimes(double[] vector) {
        double step = DIFFERENCE_STEP / Vectors.largest(vector);
        return Vectors.scaled(Vectors.minus(moved(Vectors.scaled(vector, step)).marginals, marginals), 1 / step);
    }

    Graph graph() {
        return graph;
    }

    double[] logWeights() {
        return logWeights;
    }

    double[] weights() {
        return Arrays.stream(logWeights).map(Math::exp).toArray();
    }

    double[] marginals() {
        return marginals;
    }

    double logCount() {
        return logCount;
    }

    /** A generous estimate of the rounding in {@link #logCount}. */
    double logCountNoise() {
        return NOISE_PER_LOGARITHM * graph.vertexCount() * (1 + Vectors.spread(logWeights));
    }
}
