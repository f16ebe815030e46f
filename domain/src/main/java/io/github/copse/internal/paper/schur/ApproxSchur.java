package io.github.copse.internal.paper.schur;

import io.github.copse.error.ConvergenceException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.electrical.spectral.SpectralError;
import io.github.copse.internal.electrical.spectral.SpectralRange;
import io.github.copse.internal.factor.ExactSchur;
import io.github.copse.internal.graph.VertexChecks;
import io.github.copse.internal.graph.WeightScale;
import io.github.copse.internal.paper.schur.ApxPartialCholesky.Columns;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.ErrorBound;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * The paper's ApproxSchur: {@link ApxPartialCholesky} without recording the columns. With the combinatorial estimator
 * and sparsifier among its tools, it is the paper's CombApproxSchur.
 */
public final class ApproxSchur {
    /** The paper's theorems hold up to this ε, so the proven accuracy meets any larger one by meeting this. */
    public static final double LARGEST_PROVEN_EPSILON = 0.5;

    /** Covers the rounding of each weight when a measured result is rescaled. */
    private static final double RESCALING_ERROR = 4 * Math.ulp(1.0);

    private static final int MAX_DOUBLINGS = 64;

    private ApproxSchur() {}

    /**
     * Approximates the Schur complement onto {@code kept}, whose {@code i}-th vertex is vertex {@code i} of the result.
     * The graph may be disconnected. An ε of 0 gives the exact one, and so does the proven accuracy where that is
     * cheaper.
     */
    public static Approximation onto(
            Graph graph, int[] kept, ErrorBound bound, SchurTools tools, RandomGenerator random) {
        VertexChecks.requireKeepable(graph, kept);
        if (graph.vertexCount() <= alwaysExactUpTo(bound) || exactIsCheaper(graph, kept, bound)) {
            Graph exact = ExactSchur.onto(graph, kept, tools.resources());
            tools.tally().addExactSchurCalls(1);
            return Approximation.exact(exact);
        }
        WeightScale scale = WeightScale.of(graph);
        Approximation schur = bound.accuracy() == Accuracy.PROVEN
                ? proven(scale.scaled(), kept, bound, tools, random)
                : measured(scale.scaled(), kept, bound, tools, random);
        // Only a random clique or a thinned edge brings an error.
        if (schur.epsilon() > 0) {
            tools.tally().addSampledSchurCall();
        } else {
            tools.tally().addExactSchurCalls(1);
        }
        schur.measuredError().ifPresent(tools.tally()::addMeasuredError);
        Graph scaled = schur.graph();
        Graph restored = reweighted(scaled, edge -> scale.weight(kept[scaled.source(edge)], scaled.weight(edge)));
        return new Approximation(restored, schur.epsilon(), schur.measured());
    }

    /** Returns the number of vertices up to which even a complete graph takes the exact route. */
    public static int alwaysExactUpTo(ErrorBound bound) {
        if (bound.epsilon() == 0) {
            return Integer.MAX_VALUE;
        }
        if (bound.accuracy() == Accuracy.PRACTICAL) {
            return 0;
        }
        return SampledCost.exactIsCheaperUpTo(bound);
    }

    private static boolean exactIsCheaper(Graph graph, int[] kept, ErrorBound bound) {
        return bound.accuracy() == Accuracy.PROVEN && SampledCost.exactIsCheaper(graph, kept, bound);
    }

    /** Takes as many copies as the theorem asks, and relies on it. */
    static Approximation proven(Graph graph, int[] kept, ErrorBound asked, SchurTools tools, RandomGenerator random) {
        ErrorBound bound =
                new ErrorBound(Math.min(asked.epsilon(), LARGEST_PROVEN_EPSILON), asked.delta(), Accuracy.PROVEN);
        double pairs = graph.vertexCount() * (graph.vertexCount() - 1.0) / 2;
        tools.resources()
                .requireMemory(
                        Multigraph.BYTES_PER_BUNDLE
                                * Math.min(pairs, Copies.inAll(graph.vertexCount(), graph.edgeCount(), bound)),
                        "a Schur complement with the proven constants",
                        Remedy.PRACTICAL_ACCURACY);
        return new ApxPartialCholesky(graph, kept, bound, tools, random)
                .factor(Copies.perLeverage(graph.vertexCount(), bound), Columns.DISCARDED);
    }

    /** Doubles the copies until the measured error is within ε. With enough of them, no clique is sampled. */
    private static Approximation measured(
            Graph graph, int[] kept, ErrorBound bound, SchurTools tools, RandomGenerator random) {
        ApxPartialCholesky cholesky = new ApxPartialCholesky(graph, kept, bound, tools, random);
        double delta = bound.delta();
        double copies = Copies.perLeverage(graph.vertexCount(), bound);
        for (int doublings = 0; doublings <= MAX_DOUBLINGS; doublings++, copies *= 2) {
            Approximation attempt = cholesky.factor(copies, Columns.DISCARDED);
            if (attempt.epsilon() == 0) {
                return new Approximation(attempt.graph(), 0, true);
            }
            delta = Math.max(Double.MIN_VALUE, delta / 2);
            SpectralRange range = SpectralError.schurRange(
                    graph,
                    kept,
                    attempt.graph(),
                    delta,
                    OptionalDouble.of(bound.epsilon()),
                    tools.solver(),
                    tools.resources().kernel(),
                    random);
            double centring = range.centringFactor();
            double error = range.centredError() + RESCALING_ERROR;
            if (error <= bound.epsilon()) {
                Graph sample = attempt.graph();
                return new Approximation(reweighted(sample, edge -> centring * sample.weight(edge)), error, true);
            }
            cholesky.distrustGuess(copies);
        }
        throw new ConvergenceException(
                "no sample of the Schur complement came within epsilon " + bound.epsilon(), Remedy.EXACT_RESULT);
    }

    /** Leaves out an edge whose new weight is too small for a double. */
    private static Graph reweighted(Graph graph, IntToDoubleFunction weights) {
        Graph.Builder scaled = Graph.builder(graph.vertexCount(), graph.edgeCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double weight = weights.applyAsDouble(edge);
            if (weight > 0) {
                scaled.addEdge(graph.source(edge), graph.target(edge), weight);
            }
        }
        return scaled.build();
    }
}
