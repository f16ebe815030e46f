package io.github.copse.internal.paper.schur;

import io.github.copse.graph.Graph;
import io.github.copse.internal.electrical.sparsify.RoughScores;
import io.github.copse.internal.graph.Star;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.Progress;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The paper's ApxPartialCholesky: splits the edges by leverage, eliminates the vertices that are not kept in random
 * order with a {@link CliqueSample} for each clique, and sparsifies what is left. Half of ε goes to the elimination and
 * half to the sparsifier.
 */
final class ApxPartialCholesky {
    /** Where the result is measured, a step that fails costs only time. So it may fail often, and be cheaper for it. */
    private static final double DELTA_OF_MEASURED_STEP = 0.5;

    private final Graph graph;
    private final int[] kept;
    private final ErrorBound eachStep;
    private final SchurTools tools;
    private final RandomGenerator random;
    private double[] leverages;
    private boolean guessed;

    /** Receives the columns of the factor, in the order of elimination. */
    interface Columns {
        Columns DISCARDED = (order, pivot, star) -> {};

        /**
         * The diagonal entry of D is the star's degree. The column has 1 at the pivot, and at each neighbour minus its
         * weight divided by that degree. Both pivot and neighbours are positions in the order.
         */
        void add(PivotOrder order, int pivot, Star star);
    }

    /**
     * Estimates the leverage scores, which serve for any number of attempts. A graph with more edges than copies has
     * few edges to split, so a measured attempt guesses the scores from the degrees, until {@link #distrustGuess}.
     */
    ApxPartialCholesky(Graph graph, int[] kept, ErrorBound bound, SchurTools tools, RandomGenerator random) {
        boolean proven = bound.accuracy() == Accuracy.PROVEN;
        double delta = proven ? Math.max(Double.MIN_VALUE, bound.delta() / 3) : DELTA_OF_MEASURED_STEP;
        this.graph = graph;
        this.kept = kept;
        this.eachStep = new ErrorBound(bound.epsilon() / 2, delta, bound.accuracy());
        this.tools = tools;
        this.random = random;
        double copies = Copies.perLeverage(graph.vertexCount(), bound);
        this.guessed = !proven && !tools.alwaysSamples() && graph.edgeCount() >= copies * graph.vertexCount();
        this.leverages = guessed ? RoughScores.fromDegrees(graph) : levScoreEst(copies);
    }

    /** Asks the estimator after all, if the scores so far were a guess. */
    void distrustGuess(double copiesPerLeverage) {
        if (guessed) {
            guessed = false;
            leverages = levScoreEst(copiesPerLeverage);
        }
    }

    /**
     * Returns the Schur complement, with the error that the theorems give it if there are as many copies as they ask.
     * That error is 0, whatever the copies, if nothing was sampled.
     */
    Approximation factor(double copiesPerLeverage, Columns columns) {
        PivotOrder order = PivotOrder.random(graph.vertexCount(), kept, random);
        Multigraph multigraph = split(order, copiesPerLeverage);
        boolean sampled = eliminate(multigraph, order, columns);
        Approximation sparse = tools.sparsifier().sparsify(multigraph.removeFrom(order.pivots()), eachStep, random);
        return new Approximation(sparse.graph(), sparse.epsilon() + (sampled ? eachStep.epsilon() : 0), false);
    }

    private double[] levScoreEst(double copiesPerLeverage) {
        int n = graph.vertexCount();
        if (kept.length == n || CliqueSample.isExactSmaller(n - 1, copiesPerLeverage)) {
            // No clique is worth sampling, so the trivial bound does as well as any.
            double[] ones = new double[graph.edgeCount()];
            Arrays.fill(ones, 1);
            return ones;
        }
        return eachStep.accuracy() == Accuracy.PROVEN
                ? tools.estimator().upperBounds(graph, eachStep.delta(), random)
                : RoughScores.of(graph, tools.estimator(), random);
    }

    private Multigraph split(PivotOrder order, double copiesPerLeverage) {
        Multigraph multigraph = new Multigraph(graph.vertexCount(), tools.resources());
        int[] filed = new int[graph.vertexCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            filed[Math.min(order.positionOf(graph.source(edge)), order.positionOf(graph.target(edge)))]++;
        }
        for (int position = 0; position < filed.length; position++) {
            multigraph.reserve(position, filed[position] + filed[position] / 2);
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            Cancellation.check();
            multigraph.add(
                    order.positionOf(graph.source(edge)),
                    order.positionOf(graph.target(edge)),
                    graph.weight(edge),
                    Math.ceil(leverages[edge] * copiesPerLeverage));
        }
        return multigraph;
    }

    /** Tells whether any clique was sampled. */
    private boolean eliminate(Multigraph multigraph, PivotOrder order, Columns columns) {
        Star star = new Star(graph.vertexCount());
        CliqueSample cliqueSample = new CliqueSample(graph.vertexCount());
        boolean sampled = false;
        try (Progress.Task task = tools.resources().progress().start("eliminating", order.pivots())) {
            for (int pivot = 0; pivot < order.pivots(); pivot++) {
                Cancellation.check();
                multigraph.removeStar(pivot, star);
                columns.add(order, pivot, star);
                if (CliqueSample.isExactSmaller(star.size(), star.copyCount())) {
                    CliqueSample.addExact(star, multigraph);
                } else {
                    sample(cliqueSample, star, multigraph);
                    sampled = true;
                }
                task.advance(1);
            }
        }
        return sampled;
    }

    private void sample(CliqueSample cliqueSample, Star star, Multigraph multigraph) {
        if (eachStep.accuracy() == Accuracy.PRACTICAL && CliqueSample.fitsDeck(star.copyCount())) {
            cliqueSample.addStratifiedSample(star, multigraph, random);
        } else {
            cliqueSample.addSample(star, multigraph, random);
        }
    }
}
