package io.github.copse.internal.electrical.spectral;

import io.github.copse.graph.Graph;
import io.github.copse.internal.electrical.potentials.CertifiedSolver;
import io.github.copse.internal.electrical.potentials.Currents;
import io.github.copse.internal.electrical.potentials.Grounds;
import io.github.copse.internal.graph.Components;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * The extreme eigenvalues of S⁺·A, where A is a Laplacian on some of a graph's vertices and S is the graph's Schur
 * complement onto them. A solve on the whole graph applies S⁺, so S is never formed, and the product is symmetric in
 * A's energy.
 *
 * <p>The bound is that of van Dorsselaer, Hochstenbach and van der Vorst. After k steps, the next direction is p(S⁺·A)
 * times the start, where p is the tridiagonal's characteristic polynomial over the product of the k couplings. That
 * direction has length 1, so an eigenvalue λ whose eigenvector has the component γ in the start has |p(λ)| ≤ 1/|γ|.
 * A uniform start in n dimensions has |γ| below d with probability at most d·√n. That one event covers every k, so
 * the steps may stop as soon as the bound is good enough.
 */
final class Lanczos {
    /** The bound is this much wider than the eigenvalues seen, at most, unless it already meets its limit. */
    private static final double TIGHT = 1.05;

    private static final double TIGHT_WITHIN_LIMIT = 1.2;

    /** Far more than the bound needs to become tight, at any δ. */
    private static final int MOST_STEPS = 2000;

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

    /**
     * Returns a range that holds the spectrum except with probability {@code delta}. With a limit on the centred error,
     * it is less tight once that is met, and unbounded once it cannot be.
     */
    SpectralRange range(double delta, OptionalDouble limit) {
        double[] current = uniformStart();
        double[] previous = new double[kept.length];
        double[] diagonal = new double[MOST_STEPS];
        double[] couplings = new double[MOST_STEPS + 1];
        double logSize = Math.log(2 * Math.sqrt(kept.length)) - Math.log(delta);
        CertifiedSolver wholeSolver = new CertifiedSolver(whole, solver, random);
        for (int steps = 1; ; steps++) {
            double[] next = apply(wholeSolver, current);
            Rows.addMultiple(next, -couplings[steps - 1], previous, next.length);
            diagonal[steps - 1] = energy(next, current);
            Rows.addMultiple(next, -diagonal[steps - 1], current, next.length);
            couplings[steps] = normalise(next);
            previous = current;
            current = next;

            Tridiagonal projected = new Tridiagonal(Arrays.copyOf(diagonal, steps), Arrays.copyOf(couplings, steps));
            SpectralRange seen = projected.eigenvalueRange();
            if (limit.isPresent() && seen.centredError() > limit.getAsDouble()) {
                return SpectralRange.UNBOUNDED;
            }
            boolean exhausted = !(couplings[steps] > BREAKDOWN * diagonal[0]);
            logSize += Math.log(couplings[steps]);
            SpectralRange possible = exhausted ? seen : projected.rangeUpTo(logSize);
            SpectralRange bound = possible.widenedBy(2 * SOLVE_ERROR * Math.sqrt(steps * seen.highest()));
            boolean withinLimit = limit.isPresent() && bound.centredError() <= limit.getAsDouble();
            double wanted = (withinLimit ? TIGHT_WITHIN_LIMIT : TIGHT) * seen.width() + SOLVE_ERROR;
            if (possible.width() <= wanted || steps == MOST_STEPS) {
                return bound;
            }
        }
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
        Cancellation.check();
        double energy = 0;
        for (int edge = 0; edge < part.edgeCount(); edge++) {
            int u = part.source(edge);
            int v = part.target(edge);
            energy += part.weight(edge) * (x[u] - x[v]) * (y[u] - y[v]);
        }
        return energy;
    }
}
