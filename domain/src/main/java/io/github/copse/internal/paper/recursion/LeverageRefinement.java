package io.github.copse.internal.paper.recursion;

import io.github.copse.graph.Graph;
import io.github.copse.internal.paper.schur.SchurTools;
import java.util.random.RandomGenerator;

/** EdgeSample's way up from a leaf that cannot decide its edge, through larger and more faithful graphs. */
final class LeverageRefinement {
    private final DecisionOrder edges;
    private final Decisions decisions;
    private final Assembly assembly;
    private final Reducer reducer;
    private final ExactTwins twins;
    private final int t1;
    private final SchurTools tools;
    private final RandomGenerator random;

    LeverageRefinement(
            DecisionOrder edges,
            Decisions decisions,
            Assembly assembly,
            Reducer reducer,
            int t1,
            SchurTools tools,
            RandomGenerator random) {
        this.edges = edges;
        this.decisions = decisions;
        this.assembly = assembly;
        this.reducer = reducer;
        this.twins = new ExactTwins(reducer);
        this.t1 = t1;
        this.tools = tools;
        this.random = random;
    }

    /**
     * The paper's EstimateLeverageScore: returns a bracket of the next edge's score that is good for {@code r}. Unless
     * every call is to be sampled, it climbs straight to the nearest exact graph, which is the cheaper way.
     */
    Bracket estimateLeverageScore(Subproblem leaf, double r) {
        double tolerance = 1.0 / edges.vertexCount();
        if (!tools.alwaysSamples()) {
            return leverageIn(twins.of(leaf), tolerance);
        }
        double errorTried = leaf.error();
        Subproblem graph = leaf;
        for (Subproblem above = leaf.parent(); above != null; above = above.parent()) {
            graph = above;
            if (!graph.isInput() && graph.level() >= t1 && graph.error() < errorTried) {
                errorTried = graph.error();
                Bracket leverage = leverageIn(graph, tolerance).widenedBy(graph.error());
                if (leverage.isGood(r)) {
                    return leverage;
                }
            }
        }
        // Before rounding level elimination takes over, and its bracket is a single point.
        for (; tolerance > Math.ulp(1.0); tolerance /= 2) {
            Bracket leverage = leverageIn(graph, tolerance);
            if (leverage.isGood(r)) {
                return leverage;
            }
        }
        throw new IllegalStateException("elimination gave no leverage score for an edge");
    }

    private Bracket leverageIn(Subproblem graph, double tolerance) {
        tools.tally().addEscalation();
        double weight = edges.weight(decisions.next());
        assembly.load(graph, decisions.next() + 1);
        if (!assembly.suitsMatrix()) {
            Graph whole = assembly.toGraphWithRun();
            SolvedLeverage solved = new SolvedLeverage(whole, whole.edgeCount() - 1);
            if (solved.canReach(tolerance)) {
                return solved.bracket(tolerance, tools.solver(), random);
            }
        }
        return Bracket.exactly(weight, reducer.eliminateLoaded().totalWeight());
    }
}
