package io.github.copse.tests.exact;

import io.github.copse.graph.Graph;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Any small graph in exact arithmetic, rounded only at the end. It shares no product code.
 *
 * <p>Every double is a whole number over a power of two, so the Laplacian is one of integers. Sweeping out its
 * vertices by Bareiss's rule keeps it so: over {@code determinant}, the swept block is minus the grounded inverse, and
 * the rest is the Schur complement.
 */
final class RationalNetwork {
    private static final int FRACTION_BITS = 52;

    private final Graph graph;
    private final int shift;
    private final int[] labels;
    private final BigInteger[] degrees;
    private final BigInteger[][] matrix;
    private final boolean[] swept;
    private BigInteger determinant = BigInteger.ONE;
    private int rank;

    /** Sweeps out all but the kept vertices, and the last of any component that has none. */
    RationalNetwork(Graph graph, int... kept) {
        int n = graph.vertexCount();
        this.graph = graph;
        shift = edges().map(edge -> fractionBits(graph.weight(edge))).reduce(0, Math::max);
        labels = IntStream.range(0, n).toArray();
        swept = new boolean[n];
        matrix = new BigInteger[n][n];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
        edges().forEach(this::add);
        degrees = IntStream.range(0, n).mapToObj(v -> matrix[v][v]).toArray(BigInteger[]::new);
        for (int vertex = 0; vertex < n; vertex++) {
            if (!Arrays.stream(kept).boxed().toList().contains(vertex) && matrix[vertex][vertex].signum() != 0) {
                sweep(vertex);
            }
        }
    }

    boolean joins(int u, int v) {
        return labels[u] == labels[v];
    }

    boolean isConnected() {
        return rank == labels.length - 1;
    }

    /** For whole weights. */
    BigInteger count() {
        return determinant.shiftRight(shift * rank);
    }

    double logCount() {
        int dropped = determinant.bitLength() - 60;
        return Math.log(determinant.shiftRight(dropped).doubleValue()) + (dropped - shift * rank) * Math.log(2);
    }

    double resistance(int u, int v) {
        return joins(u, v) ? quotient(drop(u, v).shiftLeft(shift), determinant) : Double.POSITIVE_INFINITY;
    }

    double marginal(int edge) {
        return quotient(weight(edge).multiply(drop(graph.source(edge), graph.target(edge))), determinant);
    }

    /** The weight between two kept vertices. */
    double schurWeight(int u, int v) {
        return quotient(matrix[u][v].negate(), determinant.shiftLeft(shift));
    }

    /** The potential of {@code vertex} over that of the sink, under a unit current. */
    double potential(int vertex, int source, int sink) {
        BigInteger twice = drop(vertex, sink).add(drop(source, sink)).subtract(drop(vertex, source));
        return quotient(twice.shiftLeft(shift), determinant.shiftLeft(1));
    }

    /** Each component adds {@code Σ d(u)·d(v)·R(u,v)} over its pairs, divided by its volume. */
    double kemenyConstant() {
        double constant = 0;
        for (int label : Arrays.stream(labels).distinct().toArray()) {
            int[] part = IntStream.range(0, labels.length)
                    .filter(v -> labels[v] == label)
                    .toArray();
            BigInteger volume = BigInteger.ZERO;
            BigInteger sum = BigInteger.ZERO;
            for (int u : part) {
                volume = volume.add(degrees[u]);
                for (int v : part) {
                    sum = u < v ? sum.add(degrees[u].multiply(degrees[v]).multiply(drop(u, v))) : sum;
                }
            }
            constant += part.length == 1 ? 0 : quotient(sum, volume.multiply(determinant));
        }
        return constant;
    }

    private BigInteger drop(int u, int v) {
        return inverse(u, u).add(inverse(v, v)).subtract(inverse(u, v).shiftLeft(1));
    }

    private BigInteger inverse(int u, int v) {
        return swept[u] && swept[v] ? matrix[u][v].negate() : BigInteger.ZERO;
    }

    private void add(int edge) {
        int u = graph.source(edge);
        int v = graph.target(edge);
        matrix[u][u] = matrix[u][u].add(weight(edge));
        matrix[v][v] = matrix[v][v].add(weight(edge));
        matrix[u][v] = matrix[u][v].subtract(weight(edge));
        matrix[v][u] = matrix[u][v];
        int from = labels[u];
        int to = labels[v];
        Arrays.setAll(labels, vertex -> labels[vertex] == from ? to : labels[vertex]);
    }

    private void sweep(int pivot) {
        BigInteger diagonal = matrix[pivot][pivot];
        for (int u = 0; u < matrix.length; u++) {
            for (int v = 0; v <= u; v++) {
                if (u != pivot && v != pivot) {
                    BigInteger cross =
                            matrix[u][v].multiply(diagonal).subtract(matrix[u][pivot].multiply(matrix[v][pivot]));
                    matrix[u][v] = cross.divide(determinant);
                    matrix[v][u] = matrix[u][v];
                }
            }
        }
        matrix[pivot][pivot] = determinant.negate();
        determinant = diagonal;
        swept[pivot] = true;
        rank++;
    }

    private IntStream edges() {
        return IntStream.range(0, graph.edgeCount());
    }

    private BigInteger weight(int edge) {
        int bits = fractionBits(graph.weight(edge));
        return BigInteger.valueOf((long) Math.scalb(graph.weight(edge), bits)).shiftLeft(shift - bits);
    }

    private static int fractionBits(double weight) {
        return FRACTION_BITS - Math.getExponent(weight);
    }

    private static double quotient(BigInteger numerator, BigInteger denominator) {
        int lift = 100 + denominator.bitLength() - numerator.bitLength();
        return Math.scalb(numerator.shiftLeft(lift).divide(denominator).doubleValue(), -lift);
    }
}
