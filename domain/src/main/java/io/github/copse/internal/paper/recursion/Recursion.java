package io.github.copse.internal.paper.recursion;

/**
 * The paper's SampleWithin and SampleAcross, for one tree.
 *
 * <p>Their step "update the graph" is implicit: a subproblem is always read through the {@link Decisions} so far.
 */
final class Recursion {
    private final DecisionOrder edges;
    private final Decisions decisions;
    private final Reducer reducer;
    private final EdgeSample edgeSample;

    Recursion(DecisionOrder edges, Decisions decisions, Reducer reducer, EdgeSample edgeSample) {
        this.edges = edges;
        this.decisions = decisions;
        this.reducer = reducer;
        this.edgeSample = edgeSample;
    }

    /** Decides the edges that have both ends among {@code vertices}. */
    void sampleWithin(Subproblem graph, Span vertices, int level) {
        if (graph.isLeaf()) {
            edgeSample.decideLeaf(graph);
            return;
        }
        for (int i = 0; i < 2; i++) {
            Span half = vertices.half(i);
            int end = edges.endOfRun(decisions.next(), graph.end(), half, half);
            if (decisions.skipLoopsBefore(end)) {
                sampleWithin(reducer.onto(graph, end, level + 1), half, level + 1);
            }
        }
        if (decisions.skipLoopsBefore(graph.end())) {
            sampleAcross(reducer.onto(graph, graph.end(), level), vertices.half(0), vertices.half(1), level);
        }
    }

    /** Decides the edges between {@code left} and {@code right}. */
    private void sampleAcross(Subproblem graph, Span left, Span right, int level) {
        if (graph.isLeaf()) {
            edgeSample.decideLeaf(graph);
            return;
        }
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                int end = edges.endOfRun(decisions.next(), graph.end(), left.half(i), right.half(j));
                if (decisions.skipLoopsBefore(end)) {
                    sampleAcross(reducer.onto(graph, end, level + 1), left.half(i), right.half(j), level + 1);
                }
            }
        }
    }
}
