package io.github.copse.estimators.internal.jl;

import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.electrical.potentials.CertifiedSolver;
import io.github.copse.internal.electrical.projection.ExactRoute;
import io.github.copse.internal.electrical.projection.Projection;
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

    /** Gives each score a standard deviation of a fifth of itself. */
    private static final int ROUGH_SOLVES = 48;

    /** Far above the rounding error of an exact score. */
    private static final double ROUNDING = 1e-9;

    @Override
    public double[] upperBounds(Graph graph, double delta, RandomGenerator random) {
        // Half of δ covers the edges. Their sum averages n times as many terms, and the other half is ample for it.
        return scores(graph, (int) Projection.solvesFor(LOWEST_RATIO, 2.0 * graph.edgeCount(), delta), random);
    }

    /** Returns scores from far fewer solves and with no guarantee, for a caller that measures what it makes of them. */
    double[] roughScores(Graph graph, RandomGenerator random) {
        return scores(graph, ROUGH_SOLVES, random);
    }

    private double[] scores(Graph graph, int solves, RandomGenerator random) {
        if (graph.edgeCount() == 0) {
            return new double[0];
        }
        boolean exact = graph.vertexCount() <= TOO_FEW_TO_PROJECT
                || (CertifiedSolver.isStrainedBy(graph) && ExactRoute.fits(graph));
        return exact ? inflate(Factor.of(graph, resources).marginals(), 1 + ROUNDING) : project(graph, solves, random);
    }

    private double[] project(Graph graph, int solves, RandomGenerator random) {
        WeightScale scale = WeightScale.of(graph);
        double[] scores = new Projection(scale.scaled(), solver, resources, random)
                .meanSquaredDrops(VertexPairs.edgesOf(graph), solves, SOLVE_ERROR, random);
        Arrays.setAll(scores, edge -> scale.leverage(edge, scores[edge]));
        return inflate(scores, 1 / Math.pow(Math.sqrt(LOWEST_RATIO) - SOLVE_ERROR, 2));
    }

    private static double[] inflate(double[] scores, double factor) {
        Arrays.setAll(scores, edge -> Math.max(Double.MIN_NORMAL, Math.min(1, factor * scores[edge])));
        return scores;
    }
}
