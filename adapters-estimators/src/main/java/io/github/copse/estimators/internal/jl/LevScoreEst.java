package io.github.copse.estimators.internal.jl;

import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.electrical.potentials.CertifiedSolver;
import io.github.copse.internal.electrical.projection.ExactRoute;
import io.github.copse.internal.electrical.projection.Projection;
import io.github.copse.internal.electrical.sparsify.RoughScores;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.graph.WeightScale;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.LeverageEstimator;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The paper's LevScoreEst, from O(log(m/δ)) solves. Except with probability δ, every bound is at least its edge's
 * leverage score and the bounds sum to at most 2n.
 *
 * <p>The exact scores meet the same guarantee. They are taken for a handful of vertices, as at the leaves of the
 * recursion, and where the weights are spread too widely for a solver and a factor fits.
 */
public record LevScoreEst(LaplacianSolver solver, Resources resources) implements LeverageEstimator {
    /** No projected resistance falls below this share of the truth, so dividing by it gives upper bounds. */
    private static final double LOWEST_RATIO = 0.55;

    private static final double SOLVE_ERROR = 0.005;
    private static final int TOO_FEW_TO_PROJECT = 16;

    /** Gives each score a standard deviation of about a third of itself. */
    private static final int ROUGH_SOLVES = 16;

    private static final double ROUGH_SOLVE_ERROR = 0.3;

    /** Far above the rounding error of an exact score. */
    private static final double ROUNDING = 1e-9;

    @Override
    public double[] upperBounds(Graph graph, double delta, RandomGenerator random) {
        // Half of δ covers the edges. Their sum averages n times as many terms, and the other half is ample for it.
        int solves = (int) Projection.solvesFor(LOWEST_RATIO, 2.0 * graph.edgeCount(), delta);
        return isBetterExact(graph)
                ? inflate(Factor.of(graph, resources).marginals(), 1 + ROUNDING)
                : inflate(
                        project(graph, solves, SOLVE_ERROR, random),
                        1 / Math.pow(Math.sqrt(LOWEST_RATIO) - SOLVE_ERROR, 2));
    }

    /** Only a score that comes out too low does harm, and the lower bounds catch most of those. */
    @Override
    public double[] roughScores(Graph graph, RandomGenerator random) {
        if (isBetterExact(graph)) {
            return inflate(Factor.of(graph, resources).marginals(), 1);
        }
        double[] scores = project(graph, ROUGH_SOLVES, ROUGH_SOLVE_ERROR, random);
        double[] least = RoughScores.lowerBounds(graph);
        Arrays.setAll(scores, edge -> Math.min(1, Math.max(least[edge], scores[edge])));
        return scores;
    }

    private static boolean isBetterExact(Graph graph) {
        return graph.vertexCount() <= TOO_FEW_TO_PROJECT
                || graph.edgeCount() == 0
                || (CertifiedSolver.isStrainedBy(graph) && ExactRoute.fits(graph));
    }

    private double[] project(Graph graph, int solves, double solveError, RandomGenerator random) {
        WeightScale scale = WeightScale.of(graph);
        double[] scores = new Projection(scale.scaled(), solver, resources, random)
                .meanSquaredDrops(VertexPairs.edgesOf(graph), solves, solveError, random);
        Arrays.setAll(scores, edge -> scale.leverage(edge, scores[edge]));
        return scores;
    }

    private static double[] inflate(double[] scores, double factor) {
        Arrays.setAll(scores, edge -> Math.max(Double.MIN_NORMAL, Math.min(1, factor * scores[edge])));
        return scores;
    }
}
