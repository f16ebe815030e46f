package io.github.copse;

import io.github.copse.config.internal.Installed;
import io.github.copse.error.BackendUnavailableException;
import io.github.copse.error.CancelledException;
import io.github.copse.error.ConfigurationException;
import io.github.copse.error.ConvergenceException;
import io.github.copse.error.DisconnectedGraphException;
import io.github.copse.error.ImpossibleConditionException;
import io.github.copse.error.ImpossibleMarginalsException;
import io.github.copse.error.ImpossiblePartitionException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.Landscape;
import io.github.copse.graph.Regions;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.electrical.centrality.ExactCentrality;
import io.github.copse.internal.electrical.potentials.Potentials;
import io.github.copse.internal.electrical.potentials.SolvedResistances;
import io.github.copse.internal.factor.ExactResistances;
import io.github.copse.internal.factor.ExactSchur;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.landscape.GraphMedium;
import io.github.copse.internal.landscape.RasterMedium;
import io.github.copse.internal.law.fit.FittedWeights;
import io.github.copse.internal.law.fit.WeightFit;
import io.github.copse.internal.sampling.plan.Plan;
import io.github.copse.spi.Backend;
import io.github.copse.spi.Estimator;
import io.github.copse.spi.Progress;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.random.RandomGenerator;

/**
 * Samples weighted spanning trees exactly, and computes what goes with them. Immutable and thread-safe.
 *
 * <pre>{@code
 * TreeSampler sampler = Copse.withDefaults().sampler(graph);
 * SpanningTree tree = sampler.sample(random);
 * }</pre>
 *
 * <p>Weights are conductances. A <em>factorisation</em>, in the costs below, is a sparse Cholesky factorisation of the
 * graph's Laplacian: about n<sup>1.5</sup> operations for a planar graph, and n<sup>3</sup> at worst.
 *
 * <p>Any method may throw {@link InvalidInputException} for a bad argument, {@link LimitExceededException} before work
 * that would not fit the heap, and {@link CancelledException} once its thread is interrupted. Nothing is printed, and
 * neither files nor the environment are read.
 */
public final class Copse {
    private final Wiring wiring;

    /**
     * Finds the back end and the estimator that the settings name on the class path, and loads them.
     *
     * @throws ConfigurationException if either is not installed
     * @throws BackendUnavailableException if the back end cannot load
     */
    public Copse(Settings settings) {
        this(
                settings,
                Installed.backends().named(settings.backend()),
                Installed.estimators().named(settings.estimator()));
    }

    /**
     * Uses the given back end and estimator, whatever the settings name.
     *
     * @throws BackendUnavailableException if the back end cannot load
     */
    public Copse(Settings settings, Backend backend, Estimator estimator) {
        this(Wiring.of(settings.withBackend(backend.name()).withEstimator(estimator.name()), backend, estimator));
    }

    Copse(Wiring wiring) {
        this.wiring = wiring;
    }

    /** Returns one with {@link Settings#defaults}. */
    public static Copse withDefaults() {
        return new Copse(Settings.defaults());
    }

    /** Returns the back ends on the class path, by name, without loading them. A broken provider is left out. */
    public static List<Backend> installedBackends() {
        return Installed.backends().all();
    }

    /** Returns the estimators on the class path, by name. A broken provider is left out. */
    public static List<Estimator> installedEstimators() {
        return Installed.estimators().all();
    }

    /**
     * Returns a copy that borrows its helper threads from {@code executor}, and never shuts it down. The calling thread
     * works too, so a busy executor costs only speed. Without one, daemon threads start on demand and end when idle.
     */
    public Copse withExecutor(Executor executor) {
        return new Copse(wiring.with(Objects.requireNonNull(executor, "executor"), wiring.progress()));
    }

    /** Returns a copy that tells {@code progress} how long work is going. */
    public Copse withProgress(Progress progress) {
        return new Copse(wiring.with(wiring.executor(), Objects.requireNonNull(progress, "progress")));
    }

    /** Returns the settings in use. */
    public Settings settings() {
        return wiring.settings();
    }

    /** Does {@link #sampler(Graph, Conditions)} with no conditions. */
    public TreeSampler sampler(Graph graph) {
        return sampler(graph, Conditions.none());
    }

    /**
     * Prepares to draw the trees that meet the conditions, by {@link Settings#method}. The default method takes from
     * linear time to one factorisation.
     *
     * @throws DisconnectedGraphException if the graph has several components, unless {@link Settings#forest} is set
     * @throws ImpossibleConditionException if no tree meets the conditions
     * @throws LimitExceededException if the method cannot serve the graph, as when a walk would be trapped
     */
    public TreeSampler sampler(Graph graph, Conditions conditions) {
        return new TreeLaw(graph, conditions, wiring).sampler();
    }

    /**
     * Prepares to cut a map into connected parts of nearly equal population, many times over. That takes about the time
     * of one tree of the whole map.
     *
     * @throws ImpossiblePartitionException if the map or the starting plan plainly cannot meet the rules
     */
    public PartitionSampler partitions(Graph map, PartitionRules rules) {
        return new PartitionSampler(map, rules, wiring.resources());
    }

    /** Does {@link #count(Graph, Conditions)} with no conditions. */
    public TreeCount count(Graph graph) {
        return count(graph, Conditions.none());
    }

    /**
     * Counts the trees that meet the conditions, by one factorisation. The result also gives a tree's probability. A
     * disconnected graph has count 0, unless {@link Settings#forest} is set.
     *
     * @throws ImpossibleConditionException if the conditions rule out every tree
     */
    public TreeCount count(Graph graph, Conditions conditions) {
        return new TreeLaw(graph, conditions, wiring).count();
    }

    /** Does {@link #exactCount(Graph, Conditions)} with no conditions. */
    public BigInteger exactCount(Graph graph) {
        return exactCount(graph, Conditions.none());
    }

    /**
     * Gives every digit of {@link #count(Graph, Conditions)}, at the cost of one elimination for every few digits.
     *
     * @throws InvalidInputException unless the weights are whole numbers below 2<sup>53</sup>
     * @throws LimitExceededException if it would take more than 10<sup>14</sup> operations
     */
    public BigInteger exactCount(Graph graph, Conditions conditions) {
        return new TreeLaw(graph, conditions, wiring).exactCount();
    }

    /** Does {@link #marginals(Graph, Conditions)} with no conditions. */
    public double[] marginals(Graph graph) {
        return marginals(graph, Conditions.none());
    }

    /**
     * Returns each edge's probability of being in the tree of its component, in the time of a few factorisations.
     *
     * @throws ImpossibleConditionException if no tree meets the conditions
     */
    public double[] marginals(Graph graph, Conditions conditions) {
        return new TreeLaw(graph, conditions, wiring).marginals();
    }

    /** Returns the effective resistance between the ends of each edge, in the time of a few factorisations. */
    public double[] resistances(Graph graph) {
        return Factor.of(graph, wiring.resources()).resistances();
    }

    /** Returns the effective resistance of each pair, by factorisation: infinity where no path joins the two. */
    public double[] resistances(Graph graph, VertexPairs pairs) {
        return ExactResistances.of(graph, pairs, wiring.resources());
    }

    /**
     * Returns the effective resistance of each pair within a proven relative error, with no factorisation. It takes one
     * near-linear solve for each pair, or for each vertex that the pairs name if those are fewer.
     *
     * @param random builds the preconditioner
     * @throws ConvergenceException if the tolerance cannot be proven
     */
    public double[] resistances(Graph graph, VertexPairs pairs, double tolerance, RandomGenerator random) {
        Objects.requireNonNull(random, "random");
        return SolvedResistances.of(graph, pairs, tolerance, wiring.solver(), wiring.resources(), random);
    }

    /**
     * Returns the Schur complement onto the kept vertices (Kron reduction), by part of a factorisation. Its vertex
     * {@code i} is {@code kept[i]}, and it may be dense.
     *
     * @throws InvalidInputException if a vertex is repeated, or is not in the graph
     */
    public Graph schurComplement(Graph graph, int... kept) {
        return ExactSchur.onto(graph, kept.clone(), wiring.resources());
    }

    /**
     * Solves {@code L·x = currents} for the potentials, in near-linear time. They have mean zero on each component.
     * Their error is proven from the residual, whatever the spread of the weights. Where the back end's iteration
     * fails, a factorisation takes over, and {@link Result#factored} says so.
     *
     * @param tolerance the largest error accepted in a potential, relative to the range of the potentials on its
     *     component. Before they are rounded to doubles, it also bounds the residual, relative to the currents
     * @param random builds the preconditioner
     * @throws InvalidInputException unless there is one current for each vertex, summing to zero on each component
     * @throws ConvergenceException if neither method proves the tolerance
     */
    public Result<double[]> solve(Graph graph, double[] currents, double tolerance, RandomGenerator random) {
        Potentials potentials =
                Potentials.solve(graph, currents.clone(), tolerance, wiring.solver(), wiring.resources(), random);
        return new Result<>(
                potentials.values(),
                potentials.factored()
                        ? Map.of(Result.ITERATIONS, 0, Result.FACTORED, 1)
                        : Map.of(Result.ITERATIONS, potentials.iterations()));
    }

    /**
     * Finds the weights whose tree law has the given edge marginals: the law of maximum entropy. Each iteration costs a
     * few factorisations. The graph's own weights are ignored, and a target of 0 gets weight 0.
     *
     * @param tolerance the largest error accepted in a marginal
     * @throws ImpossibleMarginalsException if no law has these marginals
     * @throws ConvergenceException if the tolerance is missed
     */
    public Result<double[]> fit(Graph graph, double[] marginals, double tolerance) {
        FittedWeights fit = WeightFit.fit(graph, marginals.clone(), tolerance, wiring.resources());
        return new Result<>(fit.weights(), Map.of("iterations", fit.iterations()));
    }

    /**
     * Returns each vertex's mean resistance to the others, with the Kirchhoff index and Kemeny's constant, in the time
     * of a few factorisations.
     */
    public Centrality centrality(Graph graph) {
        return new Centrality(ExactCentrality.of(graph, wiring.resources()));
    }

    /** Returns the estimates of marginals, counts and centrality, for graphs whose factorisation would not fit. */
    public Estimates estimates() {
        return new Estimates(wiring);
    }

    /** Takes a raster as a circuit, for resistances and currents between sites. Nothing is computed yet. */
    public Circuit circuit(Landscape landscape) {
        return new Circuit(new RasterMedium(Objects.requireNonNull(landscape, "landscape")), Regions.none(), wiring);
    }

    /**
     * Takes a graph as a circuit, in linear time. Each result then costs about one factorisation.
     *
     * @throws LimitExceededException unless the weights lie between 1e-150 and 1e150
     */
    public Circuit circuit(Graph graph) {
        return new Circuit(new GraphMedium(Objects.requireNonNull(graph, "graph")), Regions.none(), wiring);
    }

    /** Returns the paper's randomised procedures, which take their randomness from the caller. */
    public Approximations approximations() {
        return new Approximations(wiring);
    }

    /** Returns each vertex's component, in near-linear time. They are numbered from 0, by their lowest vertices. */
    public int[] components(Graph graph) {
        return graph.components();
    }

    /** Says, for people to read, which plan {@link SamplingMethod#AUTO} would take and why. Nothing is factored. */
    public String describePlan(Graph graph) {
        return Plan.choose(graph, wiring.resources()).describe();
    }
}
