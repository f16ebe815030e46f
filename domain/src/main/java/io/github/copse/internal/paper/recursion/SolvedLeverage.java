package io.github.copse.internal.paper.recursion;

import io.github.copse.graph.Graph;
import io.github.copse.internal.electrical.potentials.CertifiedSolver;
import io.github.copse.internal.electrical.potentials.Currents;
import io.github.copse.spi.LaplacianSolver;
import java.util.random.RandomGenerator;

/** Brackets an edge's leverage score by one Laplacian solve, whose error is proven and not merely hoped for. */
record SolvedLeverage(Graph graph, int edge) {
    /** A thousand roundings, to keep clear of the least error that a solver can reach. */
    private static final double SAFE_PRECISION = 1e3 * Math.ulp(1.0);

    /**
     * Tells whether a tolerance is above rounding level. Potentials are at most the edge's own resistance apart, and
     * each one's rounding enters the residual multiplied by a degree.
     */
    boolean canReach(double tolerance) {
        double total = 0;
        for (int other = 0; other < graph.edgeCount(); other++) {
            total += graph.weight(other);
        }
        return tolerance > SAFE_PRECISION * total / graph.weight(edge) && !CertifiedSolver.isStrainedBy(graph);
    }

    /**
     * A current of √w through the edge's ends has the score l as its energy. An error η in the energy norm then moves
     * the estimate by at most η·√l, and solving that quadratic for √l gives both ends.
     */
    Bracket bracket(double tolerance, LaplacianSolver solver, RandomGenerator random) {
        double current = Math.sqrt(graph.weight(edge));
        Currents driven = Currents.none(graph.vertexCount());
        driven.send(graph.source(edge), graph.target(edge), current);
        double[] potentials =
                new CertifiedSolver(graph, solver, random).solve(new Currents[] {driven}, 1, tolerance)[0];
        double estimate = Math.max(0, current * (potentials[graph.source(edge)] - potentials[graph.target(edge)]));
        double middle = Math.sqrt(estimate + tolerance * tolerance / 4);
        double low = middle - tolerance / 2;
        double high = middle + tolerance / 2;
        return new Bracket(Math.min(1, low * low), Math.min(1, high * high));
    }
}
