package io.github.copse.internal.paper.resistance;

import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.electrical.potentials.CertifiedSolver;
import io.github.copse.internal.electrical.projection.ExactRoute;
import io.github.copse.internal.factor.ExactResistances;
import io.github.copse.internal.paper.schur.ApproxSchur;
import io.github.copse.internal.paper.schur.SampledCost;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.spi.ErrorBound;
import io.github.copse.spi.Progress;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;

/**
 * EstimateReff when each call takes the cheaper route, which flattens its recursion to two levels.
 *
 * <p>Once a graph is down to some thousands of vertices, dense elimination beats sampling, so all calls below are
 * exact and leave their share of ε to the call above. And a chain of d sampled calls costs d² times as much for each,
 * since they share ε. So each batch of pairs gets one sampled complement of the whole graph, with all of ε.
 */
final class BatchedReff {
    /** Exact resistances cost about this many factorisations. */
    private static final double FACTORS_PER_ANSWER = 3;

    /** A batch's complement, its factor and its resistances are all dense. */
    private static final double BYTES_PER_SQUARED_VERTEX = 64;

    /** So only a heap below 1.6 GB changes the batches. */
    private static final int MOST_VERTICES = 5000;

    private final Graph graph;
    private final VertexPairs pairs;
    private final SchurTools tools;
    private final Progress.Task task;
    private final double[] resistances;

    BatchedReff(Graph graph, VertexPairs pairs, SchurTools tools, Progress.Task task, double[] resistances) {
        this.graph = graph;
        this.pairs = pairs;
        this.tools = tools.withoutThinning();
        this.task = task;
        this.resistances = resistances;
    }

    /** Fills in the resistances of the open pairs, each of which is two different vertices of one component. */
    void estimate(int[] open, ErrorBound bound, RandomGenerator random) {
        if (bound.epsilon() == 0) {
            answer(open, graph, vertex -> vertex);
            return;
        }
        double sampling = SampledCost.flops(graph.vertexCount(), graph.edgeCount(), bound);
        List<int[]> batches = PairBatches.of(pairs, open, graph.vertexCount(), batchVertices(sampling));
        double flops = batches.stream()
                .mapToDouble(batch -> sampling + Math.pow(ends(batch).length, 3))
                .sum();
        if (isBetterExact(flops) && answerExactlyIfItFits(open)) {
            return;
        }
        double delta = Math.max(Double.MIN_NORMAL, bound.delta() / batches.size());
        ErrorBound eachBatch = new ErrorBound(bound.epsilon(), delta, bound.accuracy());
        for (int[] batch : batches) {
            int[] kept = ends(batch);
            Graph reduced =
                    ApproxSchur.onto(graph, kept, eachBatch, tools, random).graph();
            answer(batch, reduced, vertex -> Arrays.binarySearch(kept, vertex));
        }
    }

    /** A batch of k vertices costs one sample and k³, so halving it pays only once k³ is well above the sample. */
    private int batchVertices(double sampledFlops) {
        double fitting = Math.sqrt(tools.resources().memoryBytes() / BYTES_PER_SQUARED_VERTEX);
        return (int) Math.max(2, Math.min(Math.cbrt(1.5 * sampledFlops), Math.min(MOST_VERTICES, fitting)));
    }

    /** A sample of widely spread weights might not be measurable, so they get any factor of moderate size. */
    private boolean isBetterExact(double sampledFlops) {
        double entries = (double) tools.resources().memoryBytes() / Double.BYTES;
        return ExactRoute.costsAtMost(graph, new int[0], sampledFlops / FACTORS_PER_ANSWER, entries)
                || (CertifiedSolver.isStrainedBy(graph) && ExactRoute.fits(graph));
    }

    /** The refusal comes before the work, and sampling is the very remedy that it names. */
    private boolean answerExactlyIfItFits(int[] open) {
        try {
            answer(open, graph, vertex -> vertex);
            return true;
        } catch (LimitExceededException refusal) {
            if (!refusal.remedies().contains(Remedy.WITHOUT_FACTOR)) {
                throw refusal;
            }
            return false;
        }
    }

    private void answer(int[] batch, Graph reduced, IntUnaryOperator renumbered) {
        VertexPairs local = VertexPairs.of(
                Arrays.stream(batch).map(pairs::source).map(renumbered).toArray(),
                Arrays.stream(batch).map(pairs::target).map(renumbered).toArray());
        double[] exact = ExactResistances.of(reduced, local, tools.resources());
        for (int i = 0; i < batch.length; i++) {
            resistances[batch[i]] = exact[i];
        }
        tools.tally().addExactSchurCalls(1);
        task.advance(batch.length);
    }

    /** Returns the vertices that a batch names, in rising order. */
    private int[] ends(int[] batch) {
        BitSet named = new BitSet();
        for (int pair : batch) {
            named.set(pairs.source(pair));
            named.set(pairs.target(pair));
        }
        return named.stream().toArray();
    }
}
