package io.github.copse.internal.paper.recursion;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.graph.WeightScale;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.spi.ErrorBound;
import java.util.random.RandomGenerator;

/**
 * The paper's Algorithm 1: includes each edge in turn with its leverage score, given the decisions before it.
 *
 * <p>The order of the edges depends on the graph alone, and their random numbers come from a stream that no
 * approximation draws from. A valid bracket never changes a decision, so one generator gives the same tree at every
 * accuracy, except with probability δ.
 */
public final class GenerateSpanningTree implements PreparedSampler {
    private final DecisionOrder edges;
    private final WeightRange range;
    private final ErrorSchedule schedule;
    private final SchurTools tools;

    private GenerateSpanningTree(Graph graph, ErrorSchedule schedule, SchurTools tools) {
        Graph scaled = WeightScale.of(graph).scaled();
        this.edges = DecisionOrder.of(scaled);
        this.range = WeightRange.of(scaled);
        this.schedule = range.needsMatrices() ? ErrorSchedule.exact(graph) : schedule;
        this.tools = tools.nested();
    }

    /** Takes every Schur complement exactly, in O(n³) time a tree. */
    public static PreparedSampler exact(Graph graph, SchurTools tools) {
        return new GenerateSpanningTree(graph, ErrorSchedule.exact(graph), tools);
    }

    /** Follows the paper's schedule ε(i). A tree is wrong with probability at most {@code delta}. */
    public static PreparedSampler proven(Graph graph, double delta, SchurTools tools) {
        return new GenerateSpanningTree(graph, ErrorSchedule.proven(graph, delta), tools);
    }

    /** Allows each Schur complement the bound's ε. A tree is wrong with probability at most its δ. */
    public static PreparedSampler bounded(Graph graph, ErrorBound bound, SchurTools tools) {
        return new GenerateSpanningTree(graph, ErrorSchedule.constant(graph, bound), tools);
    }

    @Override
    public int[] draw(RandomGenerator random) {
        RandomGenerator forDecisions = Xoshiro.splitFrom(random);
        RandomGenerator forApproximations = Xoshiro.splitFrom(random);
        Decisions decisions = new Decisions(edges);
        Subproblem input = Subproblem.input(edges);
        Assembly assembly = new Assembly(edges, range, decisions, input);
        Reducer reducer = new Reducer(assembly, decisions, schedule, tools, forApproximations);
        LeverageRefinement climb =
                new LeverageRefinement(edges, decisions, assembly, reducer, schedule.t1(), tools, forApproximations);
        EdgeSample edgeSample = new EdgeSample(edges, decisions, climb, tools.tally(), forDecisions);
        new Recursion(edges, decisions, reducer, edgeSample).sampleWithin(input, new Span(0, edges.vertexCount()), 0);
        tools.tally().addExactSchurCalls(reducer.exactCalls());
        tools.tally().addEdgeDecisions(decisions.count());
        return decisions.tree();
    }
}
