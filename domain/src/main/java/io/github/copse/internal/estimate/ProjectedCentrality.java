package io.github.copse.internal.estimate;

import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.electrical.centrality.Centralities;
import io.github.copse.internal.electrical.centrality.ExactCentrality;
import io.github.copse.internal.electrical.centrality.Masses;
import io.github.copse.internal.electrical.projection.Projection;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.Degrees;
import io.github.copse.internal.graph.WeightScale;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Centrality from random solves. Under Gaussian edge currents, let y(v) be a potential less its component's mean. The
 * resistances from v then sum to {@code n·Var y(v) + Σ Var y(u)}. With the mean weighted by the degrees, Kemeny's
 * constant is {@code Σ d(v)·Var y(v)}.
 *
 * <p>A potential is the weighted mean of its neighbours' plus an independent term of variance 1/d(v). If v has the
 * share π of the mean, that term gives y(v) the variance {@code (1 − π)²/d(v)}, and only the rest is sampled. On a well
 * connected graph the rest is small, so a rough figure for it is enough. Solves are added until the χ² bounds on all
 * sampled parts put every result within ε.
 */
public final class ProjectedCentrality {
    /** The solves' own error, as a share of ε. */
    private static final double SOLVER_SHARE = 0.02;

    /** The same for capping the weights. */
    private static final double CAP_SHARE = 0.01;

    private final Components components;
    private final WeightScale scale;
    /** Scaled and capped. */
    private final Graph graph;

    private final Degrees degrees;
    /** Kemeny's constant weighs the vertices by their degrees before the cap. */
    private final Degrees masses;

    private final Masses even;
    private final Masses byDegree;
    private final double[] knownTotals;
    private final double knownKemeny;

    /** Sums over the solves so far. */
    private final double[] restSquares;

    private double restKemeny;

    private ProjectedCentrality(Graph original, double capError) {
        int n = original.vertexCount();
        components = Components.of(original);
        scale = WeightScale.of(original);
        masses = Degrees.of(scale.scaled());
        graph = CappedWeights.of(scale.scaled(), components.bestVertices(masses::at), capError);
        degrees = Degrees.of(graph);
        even = new Masses(n, components, vertex -> 1);
        byDegree = new Masses(n, components, masses::at);
        knownTotals = totals(vertex -> knownVariance(vertex, even));
        knownKemeny = IntStream.range(0, n)
                .mapToDouble(vertex -> masses.at(vertex) * knownVariance(vertex, byDegree))
                .sum();
        restSquares = new double[n];
    }

    /** Except with probability δ, every figure is within {@code exp(±ε)} of the truth. The accuracy is always proven. */
    public static Centralities of(
            Graph graph, ErrorBound bound, LaplacianSolver solver, Resources resources, RandomGenerator random) {
        double epsilon = bound.epsilon();
        double events = 2.0 * (graph.vertexCount() + 1);
        double mostSolves = Projection.solvesFor(Math.exp(-epsilon), events, bound.delta());
        if (epsilon == 0 || Effort.favoursFactor(mostSolves, graph, Remedy.LARGER_EPSILON)) {
            return ExactCentrality.of(graph, resources);
        }
        ProjectedCentrality sums = new ProjectedCentrality(graph, CAP_SHARE * epsilon);
        Projection projection = new Projection(sums.graph, solver, resources, random);
        long seed = random.nextLong();
        int blocks = 0;
        for (Checkpoint at = Checkpoint.first(bound.delta()); at.samples() <= Effort.MAX_SAMPLES; at = at.next()) {
            projection.forEachSolve(seed, blocks, at.blocks(), SOLVER_SHARE * epsilon, sums::add);
            blocks = at.blocks();
            Optional<Centralities> result = sums.resultWithin(Margin.of(at, events, epsilon), at.samples());
            if (result.isPresent()) {
                return result.get();
            }
        }
        throw Effort.tooMany(Remedy.LARGER_EPSILON);
    }

    private Optional<Centralities> resultWithin(Margin margin, int solves) {
        double[] totals = totals(vertex -> restSquares[vertex] / solves);
        if (!margin.holds(knownKemeny, restKemeny / solves)
                || !IntStream.range(0, totals.length).allMatch(v -> margin.holds(knownTotals[v], totals[v]))) {
            return Optional.empty();
        }
        Arrays.setAll(totals, vertex -> knownTotals[vertex] + totals[vertex]);
        return Optional.of(new Centralities(totals, knownKemeny + restKemeny / solves, solves, components, scale));
    }

    private double knownVariance(int vertex, Masses inMean) {
        return degrees.at(vertex) == 0 ? 0 : square(1 - inMean.share(vertex)) / degrees.at(vertex);
    }

    private void add(double[] potentials) {
        double[] outflows = new double[potentials.length];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double current = graph.weight(edge) * (potentials[graph.source(edge)] - potentials[graph.target(edge)]);
            outflows[graph.source(edge)] += current;
            outflows[graph.target(edge)] -= current;
        }
        IntToDoubleFunction evenMean = even.mean(vertex -> potentials[vertex]);
        IntToDoubleFunction degreeMean = byDegree.mean(vertex -> potentials[vertex]);
        for (int v = 0; v < potentials.length; v++) {
            if (degrees.at(v) > 0) {
                double own = outflows[v] / degrees.at(v);
                restSquares[v] += square(potentials[v] - evenMean.applyAsDouble(v) - (1 - even.share(v)) * own);
                restKemeny += masses.at(v)
                        * square(potentials[v] - degreeMean.applyAsDouble(v) - (1 - byDegree.share(v)) * own);
            }
        }
    }

    /** Turns each vertex's variance, or a part of it, into that part of its sum of resistances. */
    private double[] totals(IntToDoubleFunction variance) {
        IntToDoubleFunction mean = even.mean(variance);
        double[] totals = new double[graph.vertexCount()];
        Arrays.setAll(totals, v -> even.total(v) * (variance.applyAsDouble(v) + mean.applyAsDouble(v)));
        return totals;
    }

    private static double square(double value) {
        return value * value;
    }

    /** A sampled part is between {@code lowest} and {@code highest} times its true value. */
    private record Margin(double lowest, double highest, double allowedFactor) {
        static Margin of(Checkpoint at, double events, double epsilon) {
            double rarity = at.rarity(events);
            return new Margin(
                    square(Math.max(0, Math.sqrt(at.lowestRatio(rarity)) - SOLVER_SHARE * epsilon)),
                    square(Math.sqrt(at.highestRatio(rarity)) + SOLVER_SHARE * epsilon),
                    Math.exp((1 - CAP_SHARE) * epsilon));
        }

        /** Tells whether the sum of the parts is then within the allowed factor of the truth. */
        boolean holds(double known, double sampled) {
            double estimate = known + sampled;
            return lowest > 0
                    && known + sampled / lowest <= estimate * allowedFactor
                    && known + sampled / highest >= estimate / allowedFactor;
        }
    }
}
