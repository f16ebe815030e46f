package io.github.copse.linalg.jvm.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.graph.Graph;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PcgSolverTest {
    private final LaplacianSolver solver = new PcgSolver(JvmArithmetic::new);
    private final SplittableRandom random = new SplittableRandom(1);

    /** By Cayley's formula, a clique of k vertices and weight w has (k·w)^(k-1) / k weighted trees. */
    @Test
    void thePreconditionedMatrixMakesUpTheDeterminant() {
        Graph.Builder graph = Graph.builder(40, 0);
        addClique(graph, 0, 30, 1e5);
        addClique(graph, 30, 9, 3e-7);
        LaplacianSolver.Preconditioned matrix =
                solver.preconditioned(graph.build(), random).orElseThrow();
        double[][] identity = new double[37][37];
        for (int row = 0; row < 37; row++) {
            identity[row][row] = 1;
        }

        double logDeterminant = logDeterminant(matrix.multiply(identity));

        assertThat(matrix.size()).isEqualTo(37);
        assertThat(matrix.logDeterminant() + logDeterminant)
                .isCloseTo(29 * Math.log(30e5) - Math.log(30) + 8 * Math.log(27e-7) - Math.log(9), within(1e-9));
    }

    /** A share that was rounded on its own would leak more current than the light edge carries. */
    @Test
    void noCurrentLeaksFromARow() {
        Graph.Builder graph = Graph.builder();
        for (int edge = 0; edge < 3000; edge++) {
            int u = random.nextInt(300);
            graph.addEdge(u, (u + random.nextInt(1, 300)) % 300, Math.pow(1e6, random.nextDouble()));
        }
        PreconditionedSystem system = PreconditionedSystem.of(graph.build(), random);
        double[] potentials = new double[300];
        potentials[299] = 1;

        new SingleSweeps(system).passPotentialsBack(potentials);

        assertThat(potentials).containsOnly(1);
    }

    /** Elimination in a poor order, or with edges lost between rounds, would take hundreds of iterations. */
    @ParameterizedTest
    @ValueSource(strings = {"rows", "shuffled", "hubs first"})
    void theNumberingOfTheVerticesMattersLittle(String numbering) {
        int side = 80;
        int n = side * side;
        int[] names = new int[n];
        Arrays.setAll(names, vertex -> numbering.equals("shuffled") ? vertex * 2711 % n : vertex);
        Graph.Builder graph = Graph.builder();
        for (int vertex = 0; vertex < n; vertex++) {
            if (vertex % side > 0) {
                graph.addEdge(names[vertex], names[vertex - 1]);
            }
            if (vertex >= side) {
                graph.addEdge(names[vertex], names[vertex - side]);
            }
            if (numbering.equals("hubs first") && vertex >= 3) {
                graph.addEdge(vertex % 3, vertex, 1e-3);
            }
        }
        double[] currents = new double[n];
        currents[0] = 1;
        currents[n - 1] = -1;

        assertThat(solver.prepare(graph.build(), random)
                        .solve(new double[][] {currents}, 1e-8)
                        .iterations())
                .isBetween(1, 40);
    }

    /** Thinning by weight alone would take most of the light links, each of which matters. */
    @Test
    void lightLinksBetweenCliquesSurviveTheThinning() {
        Graph.Builder graph = Graph.builder();
        for (int first = 0; first < 1000; first += 20) {
            addClique(graph, first, 20, 1);
            for (int link = 0; link < 3 && first > 0; link++) {
                graph.addEdge(first + link, random.nextInt(first), 1e-5);
            }
        }
        double[] currents = new double[1000];
        currents[0] = 1;
        currents[999] = -1;

        assertThat(solver.prepare(graph.build(), random)
                        .solve(new double[][] {currents}, 1e-6)
                        .iterations())
                .isBetween(1, 40);
    }

    private static void addClique(Graph.Builder graph, int first, int size, double weight) {
        for (int u = first; u < first + size; u++) {
            for (int v = first; v < u; v++) {
                graph.addEdge(u, v, weight);
            }
        }
    }

    private static double logDeterminant(double[][] rows) {
        double sum = 0;
        for (int pivot = 0; pivot < rows.length; pivot++) {
            sum += Math.log(rows[pivot][pivot]);
            for (int row = pivot + 1; row < rows.length; row++) {
                double ratio = rows[row][pivot] / rows[pivot][pivot];
                for (int column = pivot; column < rows.length; column++) {
                    rows[row][column] -= ratio * rows[pivot][column];
                }
            }
        }
        return sum;
    }
}
