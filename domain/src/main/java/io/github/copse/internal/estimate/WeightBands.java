package io.github.copse.internal.estimate;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.UnionFind;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Writes the log count of a graph with any weights as {@code log Z(added) − log Z(subtracted) + shift}, give or take
 * {@code error}, for two graphs whose weights are narrow enough for an iteration in doubles.
 *
 * <p>The edges fall into bands of 36 binary orders, B(0) the heaviest. Put them in band by band. An edge of weight w
 * multiplies the count by {@code 1 + w·R}, or by w if its ends were apart. For an edge of B(k+1), contracting the bands
 * before B(k) lowers R by at most the sum of 1/w over their spanning forest, since a unit flow can cross a contracted
 * part along that forest. So B(k+1) multiplies the count by about {@code Z(B(k) + B(k+1)) / Z(B(k))}, both with those
 * bands contracted. The numerators lie side by side in one graph, and the denominators in the other.
 */
record WeightBands(Graph added, Graph subtracted, double shift, double error) {
    private static final int ORDERS = 36;

    /** Brings the subnormal weights to where they have an exponent. */
    private static final int SUBNORMAL_LIFT = 64;

    static WeightBands of(Graph graph) {
        int top = IntStream.range(0, graph.edgeCount())
                .map(edge -> exponent(graph.weight(edge)))
                .max()
                .orElse(0);
        int[][] bands = bands(graph, top);
        UnionFind contracted = new UnionFind(graph.vertexCount());
        UnionFind joined = new UnionFind(graph.vertexCount());
        Pieces added = new Pieces(graph, contracted);
        Pieces subtracted = new Pieces(graph, contracted);
        // Each piece is counted in the units of its upper band, once for every edge that it adds to the forest.
        double shift = Math.log(2) * top * join(graph, bands[0], joined).length;
        double error = 0;
        // The sum of 1/w over the contracted bands' forest, in the units of the current band.
        double resistance = 0;
        for (int band = 0; band < bands.length; band++) {
            Cancellation.check();
            int unit = top - band * ORDERS;
            int[] next = band + 1 < bands.length ? bands[band + 1] : new int[0];
            if (band == 0 || next.length > 0) {
                added.append(unit, bands[band], next);
                if (band > 0) {
                    subtracted.append(unit, bands[band]);
                }
                shift += Math.log(2) * unit * join(graph, next, joined).length;
                error += resistance
                        * Arrays.stream(next)
                                .mapToDouble(edge -> inUnits(graph, edge, unit))
                                .sum();
            }
            for (int edge : join(graph, bands[band], contracted)) {
                resistance += 1 / inUnits(graph, edge, unit);
            }
            resistance = Math.scalb(resistance, -ORDERS);
        }
        return new WeightBands(added.builder.build(), subtracted.builder.build(), shift, error);
    }

    /** Returns the edges of each band, and at least one band. */
    private static int[][] bands(Graph graph, int top) {
        int[] bandOf = new int[graph.edgeCount()];
        Arrays.setAll(bandOf, edge -> (top - exponent(graph.weight(edge))) / ORDERS);
        int[][] bands = new int[Arrays.stream(bandOf).max().orElse(0) + 1][];
        Arrays.setAll(
                bands,
                band -> IntStream.range(0, bandOf.length)
                        .filter(edge -> bandOf[edge] == band)
                        .toArray());
        return bands;
    }

    /** Joins the ends of the edges, and returns those that were apart. */
    private static int[] join(Graph graph, int[] edges, UnionFind sets) {
        return Arrays.stream(edges)
                .filter(edge -> sets.union(graph.source(edge), graph.target(edge)))
                .toArray();
    }

    private static int exponent(double weight) {
        return weight < Double.MIN_NORMAL
                ? Math.getExponent(Math.scalb(weight, SUBNORMAL_LIFT)) - SUBNORMAL_LIFT
                : Math.getExponent(weight);
    }

    private static double inUnits(Graph graph, int edge, int unit) {
        return Math.scalb(graph.weight(edge), -unit);
    }

    /** A graph that grows by pieces, each on vertices of its own. */
    private static final class Pieces {
        private final Graph graph;
        private final UnionFind contracted;
        private final Graph.Builder builder = Graph.builder();
        /** A vertex's number in the last piece that touched it. */
        private final int[] numbers;

        private int vertexCount;

        Pieces(Graph graph, UnionFind contracted) {
            this.graph = graph;
            this.contracted = contracted;
            numbers = new int[graph.vertexCount()];
            Arrays.fill(numbers, -1);
        }

        void append(int unit, int[]... bands) {
            int first = vertexCount;
            for (int[] band : bands) {
                for (int edge : band) {
                    int u = contracted.find(graph.source(edge));
                    int v = contracted.find(graph.target(edge));
                    if (u != v) {
                        builder.addEdge(number(u, first), number(v, first), inUnits(graph, edge, unit));
                    }
                }
            }
        }

        private int number(int vertex, int first) {
            if (numbers[vertex] < first) {
                numbers[vertex] = vertexCount++;
            }
            return numbers[vertex];
        }
    }
}
