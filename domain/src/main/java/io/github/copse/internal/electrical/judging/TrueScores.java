package io.github.copse.internal.electrical.judging;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.electrical.potentials.CertifiedSolver;
import io.github.copse.internal.electrical.potentials.Currents;
import io.github.copse.internal.electrical.projection.ExactRoute;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.graph.Degrees;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The leverage scores of every edge where a factor is affordable, and otherwise of a random few, by a solve each. */
public final class TrueScores {
    private static final int SAMPLED_EDGES = 128;
    private static final int SOLVED_TOGETHER = 4;
    private static final double SOLVES_WORTH_A_FACTOR = 5000;
    private static final double SOLVE_ERROR = 1e-4;

    private final int[] edges;
    private final double[] scores;

    private TrueScores(int[] edges, double[] scores) {
        this.edges = edges;
        this.scores = scores;
    }

    /** The graph has an edge. */
    public static TrueScores of(Graph graph, LaplacianSolver solver, Resources resources, RandomGenerator random) {
        double solves = CertifiedSolver.isStrainedBy(graph) ? Double.POSITIVE_INFINITY : SOLVES_WORTH_A_FACTOR;
        if (!ExactRoute.isCheaperThan(solves, graph)) {
            return sampled(graph, solver, resources, random);
        }
        int[] all = IntStream.range(0, graph.edgeCount()).toArray();
        return new TrueScores(all, Factor.of(graph, resources).marginals());
    }

    /** Each score is right to about four digits, and never above the truth, so a valid bound is never blamed. */
    public static TrueScores sampled(Graph graph, LaplacianSolver solver, Resources resources, RandomGenerator random) {
        int[] edges = random.ints(0, graph.edgeCount())
                .distinct()
                .limit(Math.min(SAMPLED_EDGES, graph.edgeCount()))
                .toArray();
        Degrees degrees = Degrees.of(graph);
        CertifiedSolver certified = new CertifiedSolver(graph, solver, random);
        double[] scores = new double[edges.length];
        resources.workers().forEach((edges.length - 1) / SOLVED_TOGETHER + 1, group -> {
            int from = group * SOLVED_TOGETHER;
            int[] some = Arrays.copyOfRange(edges, from, Math.min(edges.length, from + SOLVED_TOGETHER));
            System.arraycopy(solve(graph, some, degrees, certified), 0, scores, from, some.length);
        });
        return new TrueScores(edges, scores);
    }

    public int size() {
        return edges.length;
    }

    public int edge(int index) {
        return edges[index];
    }

    public double score(int index) {
        return scores[index];
    }

    /** A current of the root of the lesser degree has an energy of at least 1, so the solver's error is a relative one. */
    private static double[] solve(Graph graph, int[] edges, Degrees degrees, CertifiedSolver solver) {
        double[] currents = Arrays.stream(edges)
                .mapToDouble(edge -> Math.sqrt(degrees.lesserAtEnds(edge)))
                .toArray();
        Currents[] rightHandSides = new Currents[edges.length];
        for (int i = 0; i < edges.length; i++) {
            rightHandSides[i] = Currents.none(graph.vertexCount());
            rightHandSides[i].send(graph.source(edges[i]), graph.target(edges[i]), currents[i]);
        }
        double[][] potentials = solver.solve(rightHandSides, 1, SOLVE_ERROR);
        double[] scores = new double[edges.length];
        for (int i = 0; i < edges.length; i++) {
            double drop = potentials[i][graph.source(edges[i])] - potentials[i][graph.target(edges[i])];
            scores[i] = graph.weight(edges[i]) / currents[i] * drop / (1 + SOLVE_ERROR);
        }
        return scores;
    }
}
