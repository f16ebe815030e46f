package io.github.copse.internal.electrical.spectral;

import io.github.copse.graph.Graph;
import io.github.copse.internal.electrical.potentials.CertifiedSolver;
import io.github.copse.internal.electrical.potentials.Currents;
import io.github.copse.internal.electrical.potentials.Grounds;
import io.github.copse.internal.graph.Components;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The extreme eigenvalues of S⁺·A, where A is a Laplacian on some of a graph's vertices and S is the graph's Schur
 * complement onto them. A solve on the whole graph applies S⁺, so S is never formed, and the product is symmetric in
 * A's energy.
 *
 * <p>From a uniform start, k steps leave an end of the spectrum further out than a share η of its width with probability
 * at most {@code 1.648·sqrt(n)·exp(-sqrt(η)·(2k - 1))} (Kuczyński and Woźniakowski).
 */
final class Lanczos {
    private static final double MISSED_SHARE = 0.025;
    private static final double SOLVE_ERROR = 1e-4;

    /** A new direction this short is rounding alone: the steps so far span an invariant subspace. */
    private static final double BREAKDOWN = 1e-13;

    private final Graph whole;
    private final int[] kept;
    private final Graph part;
    private final LaplacianSolver solver;
    private final RandomGenerator random;
    private final Components components;
    private final int[] grounds;

    /** Vertex i of {@code part}, which has an edge and the same components, is vertex {@code kept[i]} of the whole. */
    Lanczos(Graph whole, int[] kept, Graph part, LaplacianSolver solver, RandomGenerator random) {
        this.whole = whole;
        this.kept = kept;
        this.part = part;
        this.solver = solver;
        this.random = random;
        components = Components.of(part);
        grounds = Grounds.of(part, components);
    }

    /** Returns a range that holds the spectrum except with probability {@code delta}. */
    SpectralRange range(double delta) {
        double exponent = Math.log(2 * 1.648 * Math.sqrt(kept.length)) - Math.log(delta);
        int steps = (int) Math.ceil((exponent / Math.sqrt(MISSED_SHARE) + 1) / 2);
        SpectralRange seen = tridiagonalise(steps).eigenvalueRange();
        double unseen = (seen.highest() - seen.lowest()) * MISSED_SHARE / (1 - 2 * MISSED_SHARE);
        return seen.widenedBy(unseen + 2 * SOLVE_ERROR * Math.sqrt(steps * seen.highest()));
    }

    private Tridiagonal tridiagonalise(int steps) {
        double[] current = uniformStart();
        double[] previous = new double[kept.length];
        double[] diagonal = new double[steps];
        double[] couplings = new double[steps + 1];
        CertifiedSolver wholeSolver = new CertifiedSolver(whole, solver, random);
        int done = 0;
        do {
            double[] next = apply(wholeSolver, current);
            Rows.addMultiple(next, -couplings[done], previous, next.length);
            diagonal[done] = energy(next, current);
            Rows.addMultiple(next, -diagonal[done], current, next.length);
            couplings[++done] = normalise(next);
            previous = current;
            current = next;
        } while (done < steps && couplings[done] > BREAKDOWN * diagonal[0]);
        return new Tridiagonal(Arrays.copyOf(diagonal, done), Arrays.copyOf(couplings, done));
    }

    private double[] uniformStart() {
        Currents[] noise = {Currents.gaussian(part, random)};
        double norm = Math.sqrt(kept.length);
        double[] start = new CertifiedSolver(part, solver, random).solve(noise, norm, SOLVE_ERROR * norm)[0];
        normalise(start);
        return start;
    }

    private double[] apply(CertifiedSolver wholeSolver, double[] potentials) {
        Currents driven = Currents.none(whole.vertexCount());
        for (int edge = 0; edge < part.edgeCount(); edge++) {
            int u = part.source(edge);
            int v = part.target(edge);
            driven.send(kept[u], kept[v], part.weight(edge) * (potentials[u] - potentials[v]));
        }
        double[] everywhere = wholeSolver.solve(new Currents[] {driven}, 1, SOLVE_ERROR)[0];
        return Arrays.stream(kept).mapToDouble(vertex -> everywhere[vertex]).toArray();
    }

    /** Also removes each component's constant, which has no energy and would grow unchecked. Returns the old norm. */
    private double normalise(double[] potentials) {
        double norm = Math.sqrt(energy(potentials, potentials));
        double[] levels =
                Arrays.stream(grounds).mapToDouble(ground -> potentials[ground]).toArray();
        Arrays.setAll(potentials, vertex -> (potentials[vertex] - levels[components.componentOf(vertex)]) / norm);
        return norm;
    }

    private double energy(double[] x, double[] y) {
        double energy = 0;
        for (int edge = 0; edge < part.edgeCount(); edge++) {
            int u = part.source(edge);
            int v = part.target(edge);
            energy += part.weight(edge) * (x[u] - x[v]) * (y[u] - y[v]);
        }
        return energy;
    }
}
