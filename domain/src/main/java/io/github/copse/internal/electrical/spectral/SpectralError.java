package io.github.copse.internal.electrical.spectral;

import io.github.copse.error.ConvergenceException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.electrical.potentials.CertifiedSolver;
import io.github.copse.internal.electrical.projection.ExactRoute;
import io.github.copse.internal.factor.ExactSchur;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.internal.graph.Components;
import io.github.copse.spi.DenseKernel;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Bounds from above the least ε with {@code exp(-ε)·truth <= approximation <= exp(ε)·truth}.
 *
 * <p>A small graph gets dense eigenvalues, which never fail and are tight to rounding. A large one gets Lanczos steps,
 * which fail with probability δ and add about 5% to ε. The choice rests on sizes and weights alone. Lanczos throws
 * {@link ConvergenceException} where the weights are spread too widely for its solves.
 */
public final class SpectralError {
    private static final int ALWAYS_DENSE = 256;
    private static final int DENSE_LIMIT = 1000;
    private static final int DENSE_LIMIT_FOR_WIDE_WEIGHTS = 4000;

    /** About what all the Lanczos steps cost for each edge, in dense operations. */
    private static final double LANCZOS_COST = 1e4;

    private static final double FLOPS_LIMIT_FOR_WIDE_WEIGHTS = 1e12;

    private SpectralError() {}

    /** Returns the bound for two graphs on the same vertices, which is infinite if their components differ. */
    public static double measure(
            Graph truth, Graph approximation, double delta, LaplacianSolver solver, RandomGenerator random) {
        return range(truth, approximation, delta, OptionalDouble.empty(), solver, random)
                .error();
    }

    /** Returns the bound against the Schur complement onto {@code kept}. Vertex i of the approximation is kept[i]. */
    public static double measureSchur(
            Graph whole,
            int[] kept,
            Graph approximation,
            double delta,
            LaplacianSolver solver,
            DenseKernel kernel,
            RandomGenerator random) {
        return schurRange(whole, kept, approximation, delta, OptionalDouble.empty(), solver, kernel, random)
                .error();
    }

    /** Tells whether {@link #measure} is quick and safe: the graph is small, or its weights suit a solver. */
    public static boolean isEasyToMeasure(Graph truth) {
        return truth.vertexCount() <= DENSE_LIMIT || !CertifiedSolver.isStrainedBy(truth);
    }

    /**
     * Returns both ends of what {@link #measure} bounds, for a caller that wants to rescale.
     *
     * @param limit the largest centred error of any use. It saves most Lanczos steps: the range may be unbounded if
     *     the limit is missed, and a fifth too wide if it is met
     */
    public static SpectralRange range(
            Graph truth,
            Graph approximation,
            double delta,
            OptionalDouble limit,
            LaplacianSolver solver,
            RandomGenerator random) {
        int[] all = IntStream.range(0, truth.vertexCount()).toArray();
        if (!sameComponents(truth, all, approximation)) {
            return SpectralRange.UNBOUNDED;
        }
        if (approximation.edgeCount() == 0) {
            return SpectralRange.EQUAL;
        }
        if (isDenseCheaper(all.length, truth) || isDenseSafer(all.length, truth)) {
            return DenseSpectrum.range(truth, approximation);
        }
        // Every step solves on the first graph, so that should be the sparser one.
        return new Lanczos(approximation, all, truth, solver, random)
                .range(delta, limit)
                .inverse();
    }

    /** Returns both ends of what {@link #measureSchur} bounds, with a limit as in {@link #range}. */
    public static SpectralRange schurRange(
            Graph whole,
            int[] kept,
            Graph approximation,
            double delta,
            OptionalDouble limit,
            LaplacianSolver solver,
            DenseKernel kernel,
            RandomGenerator random) {
        if (!sameComponents(whole, kept, approximation)) {
            return SpectralRange.UNBOUNDED;
        }
        if (approximation.edgeCount() == 0) {
            return SpectralRange.EQUAL;
        }
        if (isWorthEliminating(whole, kept)) {
            return DenseSpectrum.range(ExactSchur.onto(whole, kept, Resources.serial(kernel)), approximation);
        }
        return new Lanczos(whole, kept, approximation, solver, random).range(delta, limit);
    }

    private static boolean isWorthEliminating(Graph whole, int[] kept) {
        if (whole.vertexCount() <= ALWAYS_DENSE) {
            return true;
        }
        return (isDenseCheaper(kept.length, whole) && costsAtMost(whole, kept, 10 * LANCZOS_COST * whole.edgeCount()))
                || (isDenseSafer(kept.length, whole) && costsAtMost(whole, kept, FLOPS_LIMIT_FOR_WIDE_WEIGHTS));
    }

    private static boolean costsAtMost(Graph whole, int[] kept, double flops) {
        return ExactRoute.costsAtMost(whole, kept, flops, FactorShape.MAX_ENTRIES);
    }

    private static boolean isDenseCheaper(int size, Graph graph) {
        return size <= ALWAYS_DENSE || (size <= DENSE_LIMIT && Math.pow(size, 3) <= LANCZOS_COST * graph.edgeCount());
    }

    private static boolean isDenseSafer(int size, Graph graph) {
        return size <= DENSE_LIMIT_FOR_WIDE_WEIGHTS && CertifiedSolver.isStrainedBy(graph);
    }

    private static boolean sameComponents(Graph whole, int[] kept, Graph part) {
        if (part.vertexCount() != kept.length) {
            throw new IllegalArgumentException(part + " cannot stand for a graph of " + kept.length + " vertices");
        }
        Components ofWhole = Components.of(whole);
        Components ofPart = Components.of(part);
        int[] renumbered = new int[ofWhole.count()];
        Arrays.fill(renumbered, -1);
        for (int vertex = 0, seen = 0; vertex < kept.length; vertex++) {
            int component = ofWhole.componentOf(kept[vertex]);
            if (renumbered[component] < 0) {
                renumbered[component] = seen++;
            }
            if (renumbered[component] != ofPart.componentOf(vertex)) {
                return false;
            }
        }
        return true;
    }
}
