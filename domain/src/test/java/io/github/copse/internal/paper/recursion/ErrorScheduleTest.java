package io.github.copse.internal.paper.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.graph.Graph;
import io.github.copse.internal.paper.schur.ApproxSchur;
import io.github.copse.spi.Accuracy;
import io.github.copse.spi.ErrorBound;
import org.junit.jupiter.api.Test;

class ErrorScheduleTest {
    private static final int N = 64;

    @Test
    void sparseGraphsFollowTheSecondEquation() {
        ErrorSchedule schedule = ErrorSchedule.proven(withEdges(64), 0.01);
        // 2^(i/2) · 64^(-1/2) / 6²
        assertThat(schedule.bound(0).epsilon()).isCloseTo(1.0 / 288, within(1e-15));
        assertThat(schedule.bound(6).epsilon()).isCloseTo(1.0 / 36, within(1e-15));
    }

    @Test
    void denseGraphsFollowTheFirstEquation() {
        // 2^(2/2) · 64^(-1/6) · 1296^(-1/4) / 6²
        assertThat(ErrorSchedule.proven(withEdges(1296), 0.01).bound(2).epsilon())
                .isCloseTo(1.0 / 216, within(1e-15));
    }

    @Test
    void graphsFromLevelT1OnAreNoLargerThanTheInput() {
        assertThat(ErrorSchedule.exact(withEdges(64)).t1()).isEqualTo(3);
        assertThat(ErrorSchedule.exact(withEdges(1296)).t1()).isEqualTo(1);
        assertThat(ErrorSchedule.exact(withEdges(10_000)).t1()).isZero();
    }

    @Test
    void deltaIsSharedAmongTwiceAsManyCallsAsEdges() {
        assertThat(ErrorSchedule.proven(withEdges(100), 0.01).bound(3).delta()).isCloseTo(5e-5, within(1e-15));
    }

    @Test
    void theProvenConstantsMakeEveryComplementExactUpToTheLargestGraph() {
        for (double n = 10; n <= Graph.MAX_SIZE; n *= 10) {
            for (int level = 0; 1L << level <= n; level++) {
                // A tree has the loosest schedule, and a δ near 1 the fewest copies.
                ErrorBound bound = new ErrorBound(ErrorSchedule.epsilon(level, n, n - 1), 0.99, Accuracy.PROVEN);
                // A graph of this level comes from two spans of the level before.
                double largest = Math.min(n, 4 * Math.ceil(n / (1L << level)));
                assertThat((double) ApproxSchur.alwaysExactUpTo(bound)).isGreaterThanOrEqualTo(largest);
            }
        }
    }

    private static Graph withEdges(int count) {
        Graph.Builder graph = Graph.builder(N, count);
        for (int edge = 0; edge < count; edge++) {
            graph.addEdge(edge % N, (edge + 1) % N);
        }
        return graph.build();
    }
}
