package io.github.copse.internal.paper.recursion;

import io.github.copse.internal.factor.DenseElimination;
import io.github.copse.internal.factor.ExactSchur;
import io.github.copse.internal.paper.schur.ApproxSchur;
import io.github.copse.internal.paper.schur.SampledCost;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.Block;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.ErrorBound;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Takes the Schur complements of one run of the recursion, each by the route that suits it. */
final class Reducer {
    /** No remainder lives in this matrix, since the input has none. */
    private static final int SPARE_MATRIX = 0;

    /** Down to this level a practical call samples whatever it costs, since an ε was asked for to see it do so. */
    private static final int TOP_LEVELS = 2;

    private final Assembly assembly;
    private final Decisions decisions;
    private final ErrorSchedule schedule;
    private final SchurTools tools;
    private final SchurTools sampling;
    private final RandomGenerator random;
    private final MatrixStack matrices;
    private final MatrixStack twinMatrices;
    private final double[] degrees;
    private long exactCalls;

    Reducer(Assembly assembly, Decisions decisions, ErrorSchedule schedule, SchurTools tools, RandomGenerator random) {
        this.assembly = assembly;
        this.decisions = decisions;
        this.schedule = schedule;
        this.tools = tools;
        this.sampling = tools.alwaysSamples() ? tools : tools.withoutThinning();
        this.random = random;
        this.matrices = new MatrixStack(tools.resources());
        this.twinMatrices = new MatrixStack(tools.resources());
        this.degrees = new double[assembly.capacity()];
    }

    /** Reduces a graph to the ends of its edges from the next undecided one up to {@code end}. */
    Subproblem onto(Subproblem graph, int end, int level) {
        int start = decisions.next();
        if (start == graph.start() && end == graph.end() && !graph.isInput()) {
            return graph;
        }
        Cancellation.check();
        assembly.load(graph, end);
        if (schedule.isExact(level, assembly.size()) || isBetterExact(level)) {
            exactCalls++;
            return graph.child(level, start, end, eliminate(matrices, graph.depth() + 1), 0);
        }
        Approximation schur = ApproxSchur.onto(assembly.toGraph(), kept(), schedule.bound(level), sampling, random);
        return graph.child(
                level, start, end, new Remainder.Sparse(assembly.terminals(), schur.graph()), schur.epsilon());
    }

    /** Does what {@link #onto} does with no error, in matrices apart from those of the recursion itself. */
    Subproblem exactlyOnto(Subproblem graph, int end, int level) {
        Cancellation.check();
        assembly.load(graph, end);
        exactCalls++;
        return graph.child(level, decisions.next(), end, eliminate(twinMatrices, graph.depth() + 1), 0);
    }

    /** Returns the exact Schur complement of what is loaded in the assembly, valid until the next such call. */
    Remainder eliminateLoaded() {
        return eliminate(matrices, SPARE_MATRIX);
    }

    /** Returns the number of Schur complements that were taken exactly without going through ApproxSchur. */
    long exactCalls() {
        return exactCalls;
    }

    private boolean isBetterExact(int level) {
        ErrorBound bound = schedule.bound(level);
        if (level <= TOP_LEVELS || tools.alwaysSamples() || bound.accuracy() == Accuracy.PROVEN) {
            return false;
        }
        double size = assembly.size();
        return size * size * size / 3 <= SampledCost.flops(assembly.size(), assembly.edgeCount(), bound)
                || SampledCost.exactIsCheaper(assembly.toGraph(), kept(), bound);
    }

    private Remainder eliminate(MatrixStack stack, int depth) {
        if (!assembly.suitsMatrix()) {
            return new Remainder.Sparse(
                    assembly.terminals(), ExactSchur.onto(assembly.toGraph(), kept(), tools.resources()));
        }
        int size = assembly.size();
        int pivots = assembly.pivots();
        Block weights = stack.square(depth, size);
        assembly.fill(weights.data());
        DenseElimination.eliminate(weights, pivots, degrees, tools.resources().kernel());
        return new Remainder.Dense(assembly.terminals(), weights.part(pivots, pivots, size - pivots, size - pivots));
    }

    private int[] kept() {
        return IntStream.range(assembly.pivots(), assembly.size()).toArray();
    }
}
