package io.github.copse.internal.paper.recursion;

import static io.github.copse.tests.paper.Estimators.count;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.graph.Graph;
import io.github.copse.internal.paper.schur.SchurTools;
import io.github.copse.tests.paper.Estimators;
import io.github.copse.tests.support.DenseOracle;
import io.github.copse.tests.support.SmallGraphs;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** Every edge of a cycle of n equal edges has the score (n - 1) / n. The leaves here misjudge the rest by half. */
class EdgeSampleTest {
    private static final double TRUE_ERROR = Math.log(2);

    private final SchurTools tools = Estimators.JL.tools();

    @Test
    void theLeafAloneWouldIncludeAnEdgeThatTheClimbRejects() {
        // The score is 2/3, and the leaf makes it 4/5.
        assertThat(includes(3, 0.7, 0)).isTrue();
        assertThat(count(tools, "escalations")).isZero();

        assertThat(includes(3, 0.7, TRUE_ERROR)).isFalse();
        assertThat(count(tools, "escalations")).isEqualTo(1);
        assertThat(count(tools, "overturnedDecisions")).isEqualTo(1);
    }

    @Test
    void anROutsideTheBracketNeedsNoClimb() {
        assertThat(includes(3, 0.66, TRUE_ERROR)).isTrue();
        assertThat(includes(3, 0.89, TRUE_ERROR)).isFalse();
        assertThat(count(tools, "escalations")).isZero();
    }

    @Test
    void theToleranceHalvesUntilAnRBesideTheScoreIsDecided() {
        double score = 499.0 / 500;
        assertThat(includes(500, score - 1e-13, 2 * TRUE_ERROR)).isTrue();
        assertThat(includes(500, score + 1e-13, 2 * TRUE_ERROR)).isFalse();
        assertThat(count(tools, "escalations")).isGreaterThan(20);
    }

    @Test
    void aSolveBracketsTheScoreAtEveryTolerance() {
        Graph graph = Families.make("grid 8 4");
        double[] scores = new DenseOracle(graph).marginals();
        for (double tolerance : new double[] {0.5, 1e-2, 1e-5}) {
            for (int edge = 0; edge < scores.length; edge++) {
                Bracket bracket =
                        new SolvedLeverage(graph, edge).bracket(tolerance, tools.solver(), new SplittableRandom(edge));
                assertThat(scores[edge]).isBetween(bracket.low(), bracket.high());
                assertThat(bracket.high() - bracket.low()).isLessThan(3 * tolerance);
            }
        }
    }

    private boolean includes(int n, double r, double statedError) {
        Graph.Builder cycle = Graph.builder();
        for (int vertex = 0; vertex < n; vertex++) {
            cycle.addEdge(vertex, (vertex + 1) % n);
        }
        Graph graph = cycle.build();
        DecisionOrder edges = DecisionOrder.of(graph);
        Decisions decisions = new Decisions(edges);
        Assembly assembly = new Assembly(edges, WeightRange.of(graph), decisions, Subproblem.input(edges));
        RandomGenerator random = new SplittableRandom(1);
        Reducer reducer = new Reducer(assembly, decisions, ErrorSchedule.exact(graph), tools, random);
        LeverageRefinement climb = new LeverageRefinement(edges, decisions, assembly, reducer, 0, tools, random);
        Remainder halved =
                new Remainder.Sparse(new int[] {edges.low(0), edges.high(0)}, SmallGraphs.of(0, 1, 0.5 / (n - 1)));
        RandomGenerator alwaysR = () -> (long) Math.scalb(r, 53) << 11;
        new EdgeSample(edges, decisions, climb, tools.tally(), alwaysR)
                .decideLeaf(Subproblem.input(edges).child(1, 0, 1, halved, statedError));
        return decisions.tree().length == 1;
    }
}
