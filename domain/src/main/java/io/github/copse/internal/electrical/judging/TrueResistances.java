package io.github.copse.internal.electrical.judging;

import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.electrical.potentials.SolvedResistances;
import io.github.copse.internal.electrical.projection.ExactRoute;
import io.github.copse.internal.factor.ExactResistances;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A few random pairs of vertices and their resistances, against which estimates are judged. */
public final class TrueResistances {
    private static final double SOLVE_ERROR = 1e-6;

    private final VertexPairs pairs;
    private final double[] resistances;

    private TrueResistances(VertexPairs pairs, double[] resistances) {
        this.pairs = pairs;
        this.resistances = resistances;
    }

    /** Pairs off the given vertices, of which there are at least two, and finds their resistances. */
    public static TrueResistances of(
            Graph graph, int[] vertices, LaplacianSolver solver, Resources resources, RandomGenerator random) {
        int count = vertices.length / 2;
        VertexPairs pairs =
                VertexPairs.of(Arrays.copyOf(vertices, count), Arrays.copyOfRange(vertices, count, 2 * count));
        return new TrueResistances(
                pairs,
                ExactRoute.isCheaperThan(count, graph)
                        ? ExactResistances.of(graph, pairs, resources)
                        : SolvedResistances.of(graph, pairs, SOLVE_ERROR, solver, resources, random));
    }

    public VertexPairs pairs() {
        return pairs;
    }

    /** Returns the least ε that puts every estimate within {@code exp(±ε)} of the truth. */
    public double worstError(double[] estimates) {
        return IntStream.range(0, resistances.length)
                .filter(pair -> estimates[pair] != resistances[pair]) // Two infinities agree, but have no ratio.
                .mapToDouble(pair -> Math.abs(Math.log(estimates[pair] / resistances[pair])))
                .max()
                .orElse(0);
    }
}
