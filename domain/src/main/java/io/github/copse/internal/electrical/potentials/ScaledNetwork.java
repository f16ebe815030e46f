package io.github.copse.internal.electrical.potentials;

import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.RootedForest;
import io.github.copse.internal.graph.UnionFind;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * A graph whose components are each scaled by a power of two so that their heaviest weight is about 1, and a heavy
 * spanning forest through which residuals are routed. Immutable.
 */
final class ScaledNetwork {
    private static final double LIGHTEST_FOREST_EDGE = 1e-251;

    /** A word has 53 bits, and long sums use up a few. */
    private static final double BITS_PER_WORD = 45;

    private static final int EDGES_BETWEEN_CHECKS = 1 << 16;

    final Graph graph;
    final Components components;
    final RootedForest forest;

    /** By node, the resistance of the forest's edge to its parent, and 0 for a root. */
    final double[] resistanceAbove;

    /** By component, the length of the forest's longest path, which no effective resistance exceeds. */
    final double[] diameters;

    private final int[] exponents;

    ScaledNetwork(Graph original) {
        int[] forestEdges = heavyForest(original);
        components = Components.of(original);
        exponents = new int[components.count()];
        Arrays.fill(exponents, Double.MIN_EXPONENT - 1);
        for (int edge : forestEdges) {
            int component = components.componentOf(original.source(edge));
            exponents[component] = Math.max(exponents[component], Math.getExponent(original.weight(edge)));
        }
        Cancellation.check();
        graph = original.withWeights(scaledWeights(original));
        forest = RootedForest.of(graph, forestEdges);
        Cancellation.check();
        resistanceAbove = new double[forest.size()];
        diameters = new double[components.count()];
        measureForest(original);
    }

    /** Returns the power of two by which the weights around a vertex were divided. */
    int exponentAt(int vertex) {
        return exponents[components.componentOf(vertex)];
    }

    int componentAt(int node) {
        return components.componentOf(forest.vertexAt(node));
    }

    /** Returns zeros, with so many words that what rounding loses stays far below the tolerance. */
    Currents noCurrents(double tolerance) {
        double diameter = Math.max(1, Arrays.stream(diameters).max().orElse(1));
        double bits = Math.log(diameter * (1.0 + graph.edgeCount()) / tolerance) / Math.log(2);
        return Currents.none(graph.vertexCount(), Math.max(2, (int) Math.ceil(bits / BITS_PER_WORD)));
    }

    /** Kruskal's algorithm on the weights' exponents alone. It takes linear time, and is within a factor of 2. */
    private static int[] heavyForest(Graph graph) {
        int[] starts = new int[Double.MAX_EXPONENT - Double.MIN_EXPONENT + 3];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            starts[Double.MAX_EXPONENT - Math.getExponent(graph.weight(edge)) + 1]++;
        }
        for (int rank = 1; rank < starts.length; rank++) {
            starts[rank] += starts[rank - 1];
        }
        int[] edges = new int[graph.edgeCount()];
        for (int edge = 0; edge < edges.length; edge++) {
            edges[starts[Double.MAX_EXPONENT - Math.getExponent(graph.weight(edge))]++] = edge;
        }
        UnionFind sets = new UnionFind(graph.vertexCount());
        int count = 0;
        for (int rank = 0; rank < edges.length && count < graph.vertexCount() - 1; rank++) {
            if (rank % EDGES_BETWEEN_CHECKS == 0) {
                Cancellation.check();
            }
            if (sets.union(graph.source(edges[rank]), graph.target(edges[rank]))) {
                edges[count++] = edges[rank];
            }
        }
        return Arrays.copyOf(edges, count);
    }

    /** An edge that underflows is lighter than the forest's by 70 decades, before and after. */
    private double[] scaledWeights(Graph original) {
        double[] factors = new double[exponents.length];
        Arrays.setAll(factors, component -> Math.scalb(1.0, -exponents[component]));
        double[] weights = new double[original.edgeCount()];
        for (int edge = 0; edge < weights.length; edge++) {
            double scaled = original.weight(edge) * factors[components.componentOf(original.source(edge))];
            weights[edge] = scaled > 0 ? scaled : Double.MIN_VALUE;
        }
        return weights;
    }

    private void measureForest(Graph original) {
        double[] heights = new double[forest.size()];
        double diameter = 0;
        for (int node = forest.size() - 1; node >= 0; node--) {
            if (forest.isRoot(node)) {
                diameters[componentAt(node)] = diameter;
                diameter = 0;
                continue;
            }
            if (forest.weightAbove(node) < LIGHTEST_FOREST_EDGE) {
                throw new LimitExceededException("the weights of a maximum spanning tree may differ by a factor of"
                        + " 1e250 at most, but the graph holds together only through an edge as light as "
                        + original.weight(forest.edgeAbove(node)) + ": narrow the range, or treat the parts apart");
            }
            resistanceAbove[node] = 1 / forest.weightAbove(node);
            double branch = heights[node] + resistanceAbove[node];
            int parent = forest.parent(node);
            diameter = Math.max(diameter, heights[parent] + branch);
            heights[parent] = Math.max(heights[parent], branch);
        }
    }
}
