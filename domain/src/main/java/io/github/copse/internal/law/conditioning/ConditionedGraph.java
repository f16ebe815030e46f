package io.github.copse.internal.law.conditioning;

import io.github.copse.error.ImpossibleConditionException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A graph with its included edges contracted and its excluded ones deleted. Its trees, with the included edges added,
 * are the original's trees that obey the condition, and their weights differ by one constant factor.
 */
public final class ConditionedGraph {
    private final Graph original;
    private final Graph graph;
    private final int[] included;
    private final IntUnaryOperator originalEdge;

    private ConditionedGraph(Graph original, Graph graph, int[] included, IntUnaryOperator originalEdge) {
        this.original = original;
        this.graph = graph;
        this.included = included;
        this.originalEdge = originalEdge;
    }

    /**
     * Conditions in near-linear time, and for nothing if both lists are empty. An edge may be listed twice. The result
     * has as many components as the original.
     *
     * @throws InvalidInputException for a number that is no edge
     * @throws ImpossibleConditionException for an included cycle, an excluded cut, or an edge in both lists
     */
    public static ConditionedGraph of(Graph graph, int[] included, int[] excluded) {
        if (included.length == 0 && excluded.length == 0) {
            return new ConditionedGraph(graph, graph, included, IntUnaryOperator.identity());
        }
        Condition condition = new Condition(graph, included, excluded);
        int[] free =
                IntStream.range(0, graph.edgeCount()).filter(condition::isFree).toArray();
        return new ConditionedGraph(graph, contract(graph, condition, free), condition.included(), edge -> free[edge]);
    }

    /** Returns the graph of the edges that are left to chance, in their original order. */
    public Graph graph() {
        return graph;
    }

    /** Returns the included edges, each once, by their original numbers. */
    public int[] included() {
        return included.clone();
    }

    /** Turns a tree of {@link #graph} into the original's tree. Its edges come in no particular order. */
    public int[] lift(int[] edges) {
        int[] lifted = Arrays.copyOf(included, included.length + edges.length);
        for (int i = 0; i < edges.length; i++) {
            lifted[included.length + i] = originalEdge.applyAsInt(edges[i]);
        }
        return lifted;
    }

    /** Turns the marginals of {@link #graph} into the original's conditional marginals. */
    public double[] liftMarginals(double[] marginals) {
        double[] lifted = new double[original.edgeCount()];
        for (int edge = 0; edge < marginals.length; edge++) {
            lifted[originalEdge.applyAsInt(edge)] = marginals[edge];
        }
        for (int edge : included) {
            lifted[edge] = 1;
        }
        return lifted;
    }

    /** Returns what to add to the log-count of {@link #graph} to get that of the trees which obey the condition. */
    public double logIncludedWeight() {
        return TreeProbability.logWeight(original, included);
    }

    private static Graph contract(Graph graph, Condition condition, int[] free) {
        int[] label = new int[graph.vertexCount()];
        int labelled = 0;
        for (int vertex = 0; vertex < label.length; vertex++) {
            if (condition.representative(vertex) == vertex) {
                label[vertex] = labelled++;
            }
        }
        Graph.Builder contracted = Graph.builder(labelled, free.length);
        for (int edge : free) {
            contracted.addEdge(
                    label[condition.representative(graph.source(edge))],
                    label[condition.representative(graph.target(edge))],
                    graph.weight(edge));
        }
        return contracted.build();
    }
}
