package io.github.copse.internal.electrical.projection;

import io.github.copse.error.ConvergenceException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.electrical.potentials.CertifiedSolver;
import io.github.copse.internal.factor.ExactResistances;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.VertexChecks;
import io.github.copse.internal.graph.WeightScale;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The effective resistances of any pairs, from O(log(pairs/δ)/ε²) solves and in memory linear in the input.
 *
 * <p>The number of solves is the proven one at either accuracy. {@link Accuracy#PROVEN} takes the exact answer where
 * that is cheaper or the weights are too widely spread for a solver, and {@link Accuracy#PRACTICAL} always projects.
 */
public final class ProjectedResistances {
    private static final double MAX_SOLVES = 1e7;

    /** The solves' own error, as a share of ε. It costs about four times that share in further solves. */
    private static final double SOLVER_SHARE = 0.02;

    private ProjectedResistances() {}

    /**
     * Returns each pair's resistance: exactly 0 from a vertex to itself, and infinity between components.
     *
     * @throws InvalidInputException if a pair names a vertex that the graph lacks
     * @throws LimitExceededException if ε is so small that the solves would not end
     * @throws ConvergenceException if the weights are spread too widely for the solver
     */
    public static double[] of(
            Graph graph,
            VertexPairs pairs,
            ErrorBound bound,
            LaplacianSolver solver,
            Resources resources,
            RandomGenerator random) {
        if (bound.epsilon() == 0) {
            return ExactResistances.of(graph, pairs, resources);
        }
        VertexChecks.requirePairsOf(graph, pairs);
        Components components = Components.of(graph);
        double[] resistances = new double[pairs.size()];
        int[] open = IntStream.range(0, pairs.size())
                .filter(pair -> isOpen(pairs, pair, components))
                .toArray();
        Arrays.setAll(resistances, pair -> pairs.source(pair) == pairs.target(pair) ? 0 : Double.POSITIVE_INFINITY);
        if (open.length == 0) {
            return resistances;
        }
        double solveError = SOLVER_SHARE * bound.epsilon();
        double solves = solves(bound, solveError, open.length);
        if (bound.accuracy() == Accuracy.PROVEN
                && (CertifiedSolver.isStrainedBy(graph) || ExactRoute.isCheaperThan(solves, graph))) {
            return ExactResistances.of(graph, pairs, resources);
        }
        if (!(solves <= MAX_SOLVES)) {
            throw new LimitExceededException(
                    "epsilon " + bound.epsilon() + " needs more than " + (long) MAX_SOLVES
                            + " solves, which is the limit of a projection but of no exact method",
                    Remedy.LARGER_EPSILON,
                    Remedy.EXACT_RESULT);
        }
        WeightScale scale = WeightScale.of(graph);
        double[] means = new Projection(scale.scaled(), solver, resources, random)
                .meanSquaredDrops(pairs, (int) solves, solveError, random);
        for (int pair : open) {
            resistances[pair] = scale.resistance(pairs.source(pair), means[pair]);
        }
        return resistances;
    }

    /** The solves' errors move the root of an estimate, so they narrow the ratios that chance may give. */
    private static double solves(ErrorBound bound, double solveError, int pairCount) {
        double lowestRatio = Math.pow(Math.exp(-bound.epsilon() / 2) + solveError, 2);
        double highestRatio = Math.pow(Math.exp(bound.epsilon() / 2) - solveError, 2);
        return (double) ChiSquaredTails.degreesFor(lowestRatio, highestRatio, pairCount, bound.delta());
    }

    /** Tells whether a pair's resistance is neither 0 nor infinite. */
    private static boolean isOpen(VertexPairs pairs, int pair, Components components) {
        int u = pairs.source(pair);
        int v = pairs.target(pair);
        return u != v && components.componentOf(u) == components.componentOf(v);
    }
}
