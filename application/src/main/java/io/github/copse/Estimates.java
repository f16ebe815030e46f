package io.github.copse;

import io.github.copse.error.BackendUnavailableException;
import io.github.copse.error.ConvergenceException;
import io.github.copse.error.ImpossibleConditionException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.electrical.centrality.Centralities;
import io.github.copse.internal.estimate.LogCountEstimate;
import io.github.copse.internal.estimate.ProjectedCentrality;
import io.github.copse.internal.estimate.SampledMarginals;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.law.conditioning.ConditionedGraph;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * Marginals, counts and centrality within a stated error, for graphs whose factorisation would not fit. Memory is about
 * linear in the graph. Immutable and thread-safe.
 *
 * <p>All the figures of a result are within the error at once, except with probability {@link Settings#delta}. Where
 * that would take thousands of samples and a factorisation is cheaper, the result is exact, and {@link Result#samples}
 * is 0. Methods fail as those of {@link Copse} do.
 */
public final class Estimates {
    private final Wiring wiring;

    Estimates(Wiring wiring) {
        this.wiring = wiring;
    }

    /**
     * Estimates {@link Copse#marginals(Graph, Conditions)} as the shares of ln(2m/δ)/(2·error²) exact trees, for m
     * edges. The bound is Hoeffding's.
     *
     * @param error the most by which a marginal may be off, as a difference
     * @throws InvalidInputException unless the error is positive and finite
     * @throws ImpossibleConditionException if no tree meets the conditions
     */
    public Result<double[]> marginals(Graph graph, Conditions conditions, double error, RandomGenerator random) {
        requireArguments(graph, conditions, error, random);
        Settings exactForests = wiring.settings().withForest(true).withMethod(SamplingMethod.AUTO);
        TreeLaw law = new TreeLaw(graph, conditions, wiring.with(exactForests));
        OptionalInt trees = SampledMarginals.treesFor(graph, error, exactForests.delta());
        if (trees.isEmpty()) {
            return result(law.marginals(), 0);
        }
        TreeSampler sampler = law.sampler();
        double[] shares = SampledMarginals.of(
                stream -> sampler.sample(stream).edges(),
                graph.edgeCount(),
                trees.getAsInt(),
                random.nextLong(),
                wiring.resources());
        return result(shares, trees.getAsInt());
    }

    /**
     * Estimates {@link Copse#count(Graph, Conditions)} by stochastic Lanczos quadrature (Ubaru, Chen and Saad) on the
     * preconditioned Laplacian. A sample costs about a solve, and their number grows as n/error², for n vertices.
     *
     * @param error the most by which the natural logarithm of the count may be off
     * @throws InvalidInputException unless the error is positive and finite
     * @throws ImpossibleConditionException if the conditions rule out every tree
     * @throws BackendUnavailableException if the back end's solver offers no preconditioner
     * @throws ConvergenceException if the iteration fails
     */
    public Result<TreeCount> count(Graph graph, Conditions conditions, double error, RandomGenerator random) {
        requireArguments(graph, conditions, error, random);
        Settings settings = wiring.settings();
        if (graph.vertexCount() == 0
                || (!settings.forest() && Components.of(graph).count() > 1)) {
            return result(new TreeLaw(graph, conditions, wiring).count(), 0);
        }
        ConditionedGraph conditioned = ConditionedGraph.of(graph, conditions.included(), conditions.excluded());
        LogCountEstimate.Outcome free = LogCountEstimate.of(
                conditioned.graph(), error, settings.delta(), wiring.solver(), wiring.resources(), random);
        double log = free.log() + conditioned.logIncludedWeight();
        return result(new TreeCount(graph, conditions, log, free.probes() == 0 ? 0 : error), free.probes());
    }

    /**
     * Estimates {@link Copse#centrality} by Spielman and Srivastava's projection, from O(log(n/δ)/ε²) solves at worst,
     * and from far fewer on a well connected graph.
     *
     * @param epsilon from 0, which means exact, to 1: every figure is within a factor {@code exp(±epsilon)}
     * @throws ConvergenceException if a solve misses its tolerance
     */
    public Result<Centrality> centrality(Graph graph, double epsilon, RandomGenerator random) {
        Centralities figures = ProjectedCentrality.of(
                Objects.requireNonNull(graph, "graph"),
                wiring.bound(epsilon),
                wiring.solver(),
                wiring.resources(),
                Objects.requireNonNull(random, "random"));
        return result(new Centrality(figures), figures.solves());
    }

    private static void requireArguments(Graph graph, Conditions conditions, double error, RandomGenerator random) {
        Objects.requireNonNull(graph, "graph");
        Objects.requireNonNull(conditions, "conditions");
        Objects.requireNonNull(random, "random");
        if (!(error > 0 && Double.isFinite(error))) {
            throw new InvalidInputException("the error must be positive and finite, not " + error);
        }
    }

    private static <T> Result<T> result(T value, int samples) {
        return new Result<>(value, Map.of(Result.SAMPLES, samples));
    }
}
