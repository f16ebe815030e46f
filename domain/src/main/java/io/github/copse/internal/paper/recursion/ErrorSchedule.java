package io.github.copse.internal.paper.recursion;

import io.github.copse.graph.Graph;
import io.github.copse.internal.paper.schur.ApproxSchur;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.ErrorBound;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The error ε(i) allowed to the Schur complements of each level, their share of δ, and the threshold t1. */
final class ErrorSchedule {
    /** More than the times that any graph's vertices can be halved. */
    private static final int LEVELS = Integer.SIZE;

    private final ErrorBound[] bounds = new ErrorBound[LEVELS];
    private final int[] exactUpTo = new int[LEVELS];
    private final int t1;

    private ErrorSchedule(Graph graph, ErrorBound whole, IntToDoubleFunction epsilonAt) {
        double n = Math.max(2, graph.vertexCount());
        double m = Math.max(1, graph.edgeCount());
        // Each call has a run of edges of its own, and runs that nest number fewer than 2m.
        double share = Math.max(Double.MIN_NORMAL, whole.delta() / (2 * m));
        Arrays.setAll(bounds, level -> new ErrorBound(epsilonAt.applyAsDouble(level), share, whole.accuracy()));
        Arrays.setAll(exactUpTo, level -> ApproxSchur.alwaysExactUpTo(bounds[level]));
        t1 = (int) Math.max(0, Math.ceil(log2(n * n / m) / 2));
    }

    static ErrorSchedule exact(Graph graph) {
        double unusedDelta = 0.5;
        return constant(graph, new ErrorBound(0, unusedDelta, Accuracy.PROVEN));
    }

    static ErrorSchedule constant(Graph graph, ErrorBound bound) {
        return new ErrorSchedule(graph, bound, level -> bound.epsilon());
    }

    static ErrorSchedule proven(Graph graph, double delta) {
        int n = Math.max(2, graph.vertexCount());
        return new ErrorSchedule(
                graph,
                new ErrorBound(ApproxSchur.LARGEST_PROVEN_EPSILON, delta, Accuracy.PROVEN),
                level -> Math.min(ApproxSchur.LARGEST_PROVEN_EPSILON, epsilon(level, n, graph.edgeCount())));
    }

    /** The paper's ε(i), with logarithms to base 2. */
    static double epsilon(int level, double n, double m) {
        double atRoot = m > Math.pow(n, 4.0 / 3) ? Math.pow(n, -1.0 / 6) * Math.pow(m, -0.25) : Math.pow(n, -0.5);
        return Math.pow(2, level / 2.0) * atRoot / (log2(n) * log2(n));
    }

    /** Returns what is asked of the call that makes a graph of this level. */
    ErrorBound bound(int level) {
        return bounds[level];
    }

    /** Tells whether ApproxSchur would take the exact route on any graph of this size. */
    boolean isExact(int level, int vertexCount) {
        return vertexCount <= exactUpTo[level];
    }

    /** Returns the level, with {@code 4^t1 = n²/m}, above which a graph may be larger than the input. */
    int t1() {
        return t1;
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }
}
