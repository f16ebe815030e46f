package io.github.copse.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.copse.error.CancelledException;
import io.github.copse.error.ImpossiblePartitionException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.graph.UnionFind;
import io.github.copse.internal.testing.Lattices;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecomChainTest {
    @ParameterizedTest
    @CsvSource({"2, 0.001, 0", "7, 0.02, 0", "7, 0.05, 12", "60, 0.05, 0", "200, 0.9, 1"})
    void everyPlanIsConnectedBalancedAndRightlyCounted(int parts, double imbalance, double decades) {
        Graph grid = Lattices.grid(24, 24, decades).build();
        double[] people =
                new SplittableRandom(1).ints(24 * 24, 0, 100).asDoubleStream().toArray();
        double mean = Arrays.stream(people).sum() / parts;
        RecomChain chain = chain(grid, people, parts, imbalance);
        int[] before = assignment(chain, people.length);
        int changes = 0;

        for (int step = 0; step < 300; step++) {
            chain.advance(1);
            int[] plan = assignment(chain, people.length);
            double[] sums = new double[parts];
            IntStream.range(0, plan.length).forEach(vertex -> sums[plan[vertex]] += people[vertex]);
            UnionFind pieces = new UnionFind(plan.length);
            int[] inside = IntStream.range(0, grid.edgeCount())
                    .filter(edge -> plan[grid.source(edge)] == plan[grid.target(edge)])
                    .toArray();

            assertThat(IntStream.of(inside)
                            .filter(edge -> pieces.union(grid.source(edge), grid.target(edge)))
                            .count())
                    .isEqualTo(plan.length - parts);
            assertThat(chain.cutEdges()).isEqualTo(grid.edgeCount() - inside.length);
            assertThat(chain.parts().stream()
                            .mapToDouble(FrozenPart::population)
                            .toArray())
                    .isEqualTo(sums);
            assertThat(Arrays.stream(sums).allMatch(sum -> Math.abs(sum - mean) <= imbalance * mean))
                    .isTrue();
            changes += Arrays.equals(plan, before) ? 0 : 1;
            before = plan;
        }
        assertThat(chain.moves()).isEqualTo(changes);
    }

    @ParameterizedTest
    @CsvSource({"10, 10, 10", "12, 12, 48", "1, 60, 12", "2, 3, 6"})
    void theSearchFindsPartsOfExactlyEqualSize(int rows, int columns, int parts) {
        RecomChain chain = chain(Lattices.grid(rows, columns, 0).build(), ones(rows * columns), parts, 0);

        assertThat(chain.parts()).hasSize(parts).allMatch(part -> part.size() == rows * columns / parts);
    }

    @Test
    void aSearchForWhatDoesNotExistEndsAndSaysWhatToLoosen() {
        Graph star = Graph.builder().addEdge(0, 1).addEdge(0, 2).addEdge(0, 3).build();

        assertThatThrownBy(() -> chain(star, ones(4), 2, 0.1))
                .isInstanceOfSatisfying(
                        ImpossiblePartitionException.class,
                        refusal -> assertThat(refusal.remedies()).contains(Remedy.LARGER_IMBALANCE));
    }

    @Test
    void anInterruptStopsAnEndlessChain() {
        RecomChain chain = chain(Lattices.grid(4, 4, 0).build(), ones(16), 2, 0);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> chain.advance(Long.MAX_VALUE)).isInstanceOf(CancelledException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static RecomChain chain(Graph graph, double[] people, int parts, double imbalance) {
        PartitionProblem problem = new PartitionProblem(
                graph, parts, VertexAmounts.of(people, people.length, "a population"), imbalance, Lattices.NO_KERNEL);
        Xoshiro random = new Xoshiro(1, 0);
        return new RecomChain(problem, StartSearch.find(problem, random), true, List.of(), random);
    }

    private static int[] assignment(RecomChain chain, int vertices) {
        int[] assignment = new int[vertices];
        IntStream.range(0, chain.parts().size())
                .forEach(part -> chain.parts().get(part).label(assignment, part));
        return assignment;
    }

    private static double[] ones(int count) {
        return IntStream.range(0, count).mapToDouble(vertex -> 1).toArray();
    }
}
