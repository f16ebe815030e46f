package io.github.copse.internal.electrical.potentials;

import io.github.copse.error.ConvergenceException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.RootedForest;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Any back end's solver, with a proven bound on its error in the energy norm.
 *
 * <p>A small residual says little about the potential drop across a light cut. An energy error η, in contrast, puts
 * every drop within {@code η·sqrt(R(u, v))} of the truth. By Thomson's principle η² is at most the energy of any
 * routing of the residual, and the one through a maximum spanning forest takes linear time. Safe to share.
 */
public final class CertifiedSolver {
    /** Up to this ratio of weights in a maximum spanning tree, a double has ample digits for the potentials. */
    private static final double COMFORTABLE_RANGE = 1e14;

    /** The forest's bound is typically this much above the error, and aiming for that saves a second pass. */
    private static final double EXPECTED_SLACK = 10;

    private static final double FINEST_TOLERANCE = 1e-10;

    private final Graph graph;
    private final RootedForest forest;
    private final LaplacianSolver.Prepared solver;

    public CertifiedSolver(Graph graph, LaplacianSolver solver, RandomGenerator random) {
        this.graph = graph;
        // What rounding leaves of the currents ends up at the root, and must not cross a light edge to get there.
        this.forest = RootedForest.heaviest(graph, Grounds.of(graph, Components.of(graph)));
        this.solver = solver.prepare(graph, random);
    }

    /** Tells whether the weights are spread so widely that a bound may be out of reach. */
    public static boolean isStrainedBy(Graph graph) {
        return RootedForest.heaviest(graph).weightRange() > COMFORTABLE_RANGE;
    }

    /**
     * Returns potentials for each right-hand side, up to a constant on each component.
     *
     * @param expectedNorm a guess at a solution's energy norm, which affects only the speed
     * @param maxError the largest error accepted in that norm
     * @throws ConvergenceException if refining the potentials stops helping before that is proven
     */
    public double[][] solve(Currents[] rightHandSides, double expectedNorm, double maxError) {
        double[][] potentials = new double[rightHandSides.length][graph.vertexCount()];
        Currents[] residuals = rightHandSides.clone();
        double tolerance = maxError / expectedNorm / EXPECTED_SLACK;
        double previous = Double.POSITIVE_INFINITY;
        while (true) {
            correct(potentials, residuals, Math.max(FINEST_TOLERANCE, tolerance));
            Arrays.setAll(residuals, i -> rightHandSides[i].residual(graph, potentials[i]));
            double error = largestError(residuals);
            if (error <= maxError) {
                return potentials;
            }
            if (!(error < previous / 2)) {
                throw outOfReach(
                        "the solver's error stays at " + (float) error + ", and " + (float) maxError + " was needed");
            }
            previous = error;
            tolerance = maxError / error / 4;
        }
    }

    private void correct(double[][] potentials, Currents[] residuals, double tolerance) {
        double[][] rounded = Arrays.stream(residuals).map(Currents::rounded).toArray(double[][]::new);
        double[][] corrections = approximate(rounded, tolerance);
        for (int i = 0; i < potentials.length; i++) {
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                potentials[i][vertex] += corrections[i][vertex];
            }
        }
    }

    private double largestError(Currents[] residuals) {
        double energy = 0;
        for (Currents residual : residuals) {
            energy = Math.max(energy, residual.routingEnergy(forest));
        }
        return Math.sqrt(energy);
    }

    private double[][] approximate(double[][] rightHandSides, double tolerance) {
        try {
            return solver.approximate(rightHandSides, tolerance);
        } catch (ConvergenceException missed) {
            ConvergenceException explained = outOfReach(String.valueOf(missed.getMessage()));
            explained.addSuppressed(missed);
            throw explained;
        }
    }

    private ConvergenceException outOfReach(String symptom) {
        return new ConvergenceException(symptom + ". The weights of a maximum spanning tree span "
                + Math.round(Math.log10(forest.weightRange()))
                + " decades, which limits a solver but no exact method");
    }
}
