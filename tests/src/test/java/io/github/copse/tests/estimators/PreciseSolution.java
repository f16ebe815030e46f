package io.github.copse.tests.estimators;

import io.github.copse.graph.Graph;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Textbook Gaussian elimination on a connected graph, with 60 digits more than twice the span of its weights. */
final class PreciseSolution {
    private final MathContext digits;
    private final BigDecimal[][] rows;

    PreciseSolution(Graph graph) {
        var logs = IntStream.range(0, graph.edgeCount())
                .mapToDouble(edge -> Math.log10(graph.weight(edge)))
                .summaryStatistics();
        digits = new MathContext(60 + 2 * (int) (logs.getMax() - logs.getMin()));
        int n = graph.vertexCount();
        rows = new BigDecimal[n][n];
        Arrays.stream(rows).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = Math.min(graph.source(edge), graph.target(edge));
            int v = Math.max(graph.source(edge), graph.target(edge));
            BigDecimal weight = new BigDecimal(graph.weight(edge));
            rows[u][u] = rows[u][u].add(weight);
            rows[v][v] = rows[v][v].add(weight);
            rows[u][v] = rows[u][v].subtract(weight);
        }
        for (int pivot = 0; pivot < n - 1; pivot++) {
            for (int row = pivot + 1; row < n; row++) {
                if (rows[pivot][row].signum() != 0) {
                    BigDecimal ratio = rows[pivot][row].divide(rows[pivot][pivot], digits);
                    for (int column = row; column < n; column++) {
                        if (rows[pivot][column].signum() != 0) {
                            rows[row][column] = rows[row][column].subtract(ratio.multiply(rows[pivot][column]), digits);
                        }
                    }
                    rows[pivot][row] = ratio;
                }
            }
        }
    }

    /** Returns potentials with mean zero, for currents that sum to exactly zero. */
    double[] potentials(double[] currents) {
        BigDecimal[] x = grounded(currents);
        BigDecimal mean =
                Arrays.stream(x).reduce(BigDecimal::add).orElseThrow().divide(new BigDecimal(x.length), digits);
        return Arrays.stream(x)
                .mapToDouble(value ->
                        value.subtract(mean).round(MathContext.DECIMAL128).doubleValue())
                .toArray();
    }

    double resistance(int u, int v) {
        double[] currents = new double[rows.length];
        currents[u]++;
        currents[v]--;
        BigDecimal[] x = grounded(currents);
        return x[u].subtract(x[v]).doubleValue();
    }

    private BigDecimal[] grounded(double[] currents) {
        int n = rows.length;
        BigDecimal[] x = Arrays.stream(currents).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
        for (int pivot = 0; pivot < n - 1; pivot++) {
            for (int row = pivot + 1; row < n; row++) {
                if (rows[pivot][row].signum() != 0) {
                    x[row] = x[row].subtract(rows[pivot][row].multiply(x[pivot]), digits);
                }
            }
        }
        x[n - 1] = BigDecimal.ZERO;
        for (int pivot = n - 2; pivot >= 0; pivot--) {
            x[pivot] = x[pivot].divide(rows[pivot][pivot], digits);
            for (int column = pivot + 1; column < n; column++) {
                if (rows[pivot][column].signum() != 0) {
                    x[pivot] = x[pivot].subtract(rows[pivot][column].multiply(x[column]), digits);
                }
            }
        }
        return x;
    }
}
