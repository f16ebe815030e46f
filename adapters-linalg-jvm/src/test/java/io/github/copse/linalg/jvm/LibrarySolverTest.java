package io.github.copse.linalg.jvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.error.ConvergenceException;
import io.github.copse.graph.Graph;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The least that an outsider has to write, on public types alone. */
class LibrarySolverTest {
    private final AtomicInteger open = new AtomicInteger();
    private final LaplacianSolver.Prepared solver = LibrarySolver.on(graph -> lanes -> {
                open.incrementAndGet();
                return new OnArrays(graph, open);
            })
            .prepare(
                    Graph.builder(5, 4)
                            .addEdge(0, 1, 3)
                            .addEdge(1, 2, 3)
                            .addEdge(2, 0, 3)
                            .addEdge(3, 4, 0.7)
                            .build(),
                    new SplittableRandom(1));

    @Test
    void solvesInTheCallersNumberingAndUnits() {
        LaplacianSolver.Solution solution = solver.solve(new double[][] {{9, -9, 0, 0, 0}, {0, 0, 0, 7, -7}}, 1e-12);

        assertThat(solution.potentials(0)).containsExactly(new double[] {1, -1, 0, 0, 0}, within(1e-10));
        assertThat(solution.potentials(1)).containsExactly(new double[] {0, 0, 0, 5, -5}, within(1e-10));
        assertThat(open).hasValue(0);
    }

    @Test
    void freesTheVectorsOfASolveThatFails() {
        assertThatThrownBy(() -> solver.solve(new double[][] {{1, 1, 1, 0, 0}}, 1e-8))
                .isInstanceOf(ConvergenceException.class);
        assertThat(open).hasValue(0);
    }

    private record OnArrays(Graph graph, AtomicInteger open) implements LaplacianAlgebra<double[]> {
        @Override
        public double[] zeros() {
            return new double[graph.vertexCount()];
        }

        @Override
        public void write(double[] from, double[] to) {
            System.arraycopy(from, 0, to, 0, to.length);
        }

        @Override
        public void read(double[] from, double[] to) {
            write(from, to);
        }

        @Override
        public double[] squaredNorms(double[] vector) {
            return new double[] {
                Arrays.stream(vector).map(value -> value * value).sum()
            };
        }

        @Override
        public void addScaled(double[] sum, double[] factors, double[] vector) {
            Arrays.setAll(sum, vertex -> sum[vertex] + factors[0] * vector[vertex]);
        }

        @Override
        public double[] multiply(double[] x, double[] product) {
            Arrays.fill(product, 0);
            double energy = 0;
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                double drop = x[graph.source(edge)] - x[graph.target(edge)];
                product[graph.source(edge)] += graph.weight(edge) * drop;
                product[graph.target(edge)] -= graph.weight(edge) * drop;
                energy += graph.weight(edge) * drop * drop;
            }
            return new double[] {energy};
        }

        @Override
        public void close() {
            open.decrementAndGet();
        }
    }
}
