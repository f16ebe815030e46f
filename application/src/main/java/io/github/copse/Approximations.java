package io.github.copse;

import io.github.copse.error.ConvergenceException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.electrical.projection.ProjectedResistances;
import io.github.copse.internal.paper.resistance.EstimateReff;
import io.github.copse.internal.paper.schur.ApproxSchur;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.internal.paper.schur.Tally;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.ErrorBound;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * The paper's randomised procedures. Immutable and thread-safe.
 *
 * <p>A result is within a factor {@code exp(±epsilon)} of the truth, except with probability {@link Settings#delta}.
 * Epsilon runs from 0, which means exact, to 1. The accuracy is practical unless {@link Settings#accuracy} says
 * otherwise; the time is then near-linear in the edges, times 1/ε². Graphs may be disconnected.
 *
 * <p>Methods fail as those of {@link Copse} do, and throw {@link ConvergenceException} if a solve misses its tolerance.
 */
public final class Approximations {
    private final Wiring wiring;

    Approximations(Wiring wiring) {
        this.wiring = wiring;
    }

    /** Bounds each edge's leverage score, which is its marginal, from above, by {@link Settings#estimator}. */
    public double[] leverageBounds(Graph graph, RandomGenerator random) {
        Objects.requireNonNull(graph, "graph");
        Objects.requireNonNull(random, "random");
        return wiring.schurTools()
                .estimator()
                .upperBounds(graph, wiring.settings().delta(), random);
    }

    /** Returns a graph on the same vertices, with fewer edges where that can be, whose Laplacian is within epsilon. */
    public Result<Graph> sparsify(Graph graph, double epsilon, RandomGenerator random) {
        Objects.requireNonNull(graph, "graph");
        Objects.requireNonNull(random, "random");
        Approximation sparse = wiring.schurTools().sparsifier().sparsify(graph, wiring.bound(epsilon), random);
        return result(sparse, Map.of());
    }

    /** Returns a sparse stand-in for the Schur complement onto the kept vertices. Its vertex i is {@code kept[i]}. */
    public Result<Graph> schurComplement(Graph graph, int[] kept, double epsilon, RandomGenerator random) {
        Objects.requireNonNull(graph, "graph");
        Objects.requireNonNull(kept, "kept");
        Objects.requireNonNull(random, "random");
        SchurTools tools = wiring.schurTools();
        Approximation reduced = ApproxSchur.onto(graph, kept.clone(), wiring.bound(epsilon), tools, random);
        return result(reduced, tools.tally().schurCalls());
    }

    /** Estimates the effective resistance of each pair: 0 from a vertex to itself, and infinity where no path leads. */
    public Result<double[]> resistances(
            Graph graph, VertexPairs pairs, ResistanceMethod method, double epsilon, RandomGenerator random) {
        Objects.requireNonNull(graph, "graph");
        Objects.requireNonNull(pairs, "pairs");
        Objects.requireNonNull(method, "method");
        Objects.requireNonNull(random, "random");
        ErrorBound bound = wiring.bound(epsilon);
        SchurTools tools = wiring.schurTools();
        return switch (method) {
            case JL ->
                new Result<>(
                        ProjectedResistances.of(graph, pairs, bound, tools.solver(), tools.resources(), random),
                        Map.of());
            case SCHUR ->
                new Result<>(
                        EstimateReff.estimate(graph, pairs, bound, tools, random),
                        tools.tally().schurCalls());
        };
    }

    private static Result<Graph> result(Approximation approximation, Map<String, Number> counts) {
        Map<String, Number> statistics = new LinkedHashMap<>(counts);
        approximation.measuredError().ifPresent(error -> statistics.put(Tally.MEASURED_ERROR, error));
        return new Result<>(approximation.graph(), statistics);
    }
}
