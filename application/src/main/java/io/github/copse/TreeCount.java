package io.github.copse;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.internal.law.conditioning.TreeProbability;
import io.github.copse.text.internal.Decimals;
import java.util.Arrays;

/**
 * The weighted number of a graph's spanning trees: the sum, over the trees, of the product of their weights. It is held
 * as a logarithm, so it never overflows. Immutable.
 */
public final class TreeCount {
    private final Graph graph;
    private final Conditions conditions;
    private final double log;
    private final double error;

    TreeCount(Graph graph, Conditions conditions, double log) {
        this(graph, conditions, log, 0);
    }

    TreeCount(Graph graph, Conditions conditions, double log, double error) {
        this.graph = graph;
        this.conditions = conditions;
        this.log = log;
        this.error = error;
    }

    /** Returns the natural logarithm of the count: negative infinity if there is no tree. */
    public double log() {
        return log;
    }

    /** Returns the most by which {@link #log} and {@link #logProbability} may be off: 0 unless the count is an estimate. */
    public double error() {
        return error;
    }

    /**
     * Returns the natural logarithm of the probability of drawing this tree, in time linear in the graph's size. It is
     * negative infinity for a tree that breaks the conditions of the count.
     *
     * @throws InvalidInputException if the edges are not a spanning tree of the graph
     */
    public double logProbability(SpanningTree tree) {
        if (log == Double.NEGATIVE_INFINITY) {
            throw new InvalidInputException("the graph is disconnected, so it has no spanning tree");
        }
        double logProbability = TreeProbability.log(graph, tree, log);
        boolean allowed = Arrays.stream(conditions.included()).allMatch(tree::contains)
                && Arrays.stream(conditions.excluded()).noneMatch(tree::contains);
        return allowed ? logProbability : Double.NEGATIVE_INFINITY;
    }

    /** Returns the count in decimal, such as {@code 16} or {@code 1.25e+2994}, rounded to the digits its logarithm fixes. */
    @Override
    public String toString() {
        return Decimals.ofExp(log, error);
    }
}
