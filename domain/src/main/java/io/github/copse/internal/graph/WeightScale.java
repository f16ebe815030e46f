package io.github.copse.internal.graph;

import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * Multiplies the weights of each component by a power of four of its own, which changes no tree's probability and
 * rounds nothing, so that no sum, product or quotient that matters in an elimination leaves the range of a double. It
 * also takes results back to the graph's own units.
 */
public final class WeightScale {
    private static final double WIDEST_RANGE = 1e250;
    /** Weights within this many binary orders of 1 are safe as they are. */
    private static final int SAFE_EXPONENT = 400;
    /** Half of {@link #WIDEST_RANGE}, in binary orders. */
    private static final int HALF_RANGE = 416;
    /** Leaves room for the sum of as many weights as a graph can have. */
    private static final int TOP_EXPONENT = 980;

    private static final int[] UNSCALED = {};

    private final Graph original;
    private final Graph scaled;
    /** By vertex. */
    private final int[] exponents;

    private WeightScale(Graph original, Graph scaled, int[] exponents) {
        this.original = original;
        this.scaled = scaled;
        this.exponents = exponents;
    }

    /**
     * Centres each component's weights on 1, so that both they and their inverses have room.
     *
     * @throws LimitExceededException if a component's maximum spanning tree has weights over a factor of 1e250 apart
     */
    public static WeightScale of(Graph graph) {
        double lightest = Double.MAX_VALUE;
        double heaviest = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double weight = graph.weight(edge);
            lightest = weight < lightest ? weight : lightest;
            heaviest = weight > heaviest ? weight : heaviest;
        }
        return Math.getExponent(lightest) >= -SAFE_EXPONENT && Math.getExponent(heaviest) <= SAFE_EXPONENT
                ? none(graph)
                : byComponent(graph, (low, high) -> Math.min(-(low + high) / 2, HALF_RANGE - high));
    }

    /**
     * Lifts each component's weights as high as they can go, for work whose smallest results matter and which inverts
     * no weight. It refuses what {@link #of} does.
     */
    public static WeightScale lifted(Graph graph) {
        return byComponent(graph, (low, high) -> TOP_EXPONENT - high);
    }

    /** Leaves the weights as they are. */
    public static WeightScale none(Graph graph) {
        return new WeightScale(graph, graph, UNSCALED);
    }

    public Graph scaled() {
        return scaled;
    }

    /** The weights of this vertex's component were multiplied by two to this even power. */
    public int exponentAt(int vertex) {
        return exponents.length == 0 ? 0 : exponents[vertex];
    }

    /** Takes back a resistance in the component of {@code vertex}. Infinity means "unreachable", so none may overflow. */
    public double resistance(int vertex, double scaledResistance) {
        double resistance = times(scaledResistance, exponentAt(vertex));
        if (resistance == Double.POSITIVE_INFINITY) {
            throw new LimitExceededException("a resistance is too large for a double: scale the weights up");
        }
        return resistance;
    }

    /** Takes back a weight of a Schur complement, in the component of {@code vertex}. It is 0 if no double holds it. */
    public double weight(int vertex, double scaledWeight) {
        double weight = times(scaledWeight, -exponentAt(vertex));
        if (weight == Double.POSITIVE_INFINITY) {
            throw new LimitExceededException(
                    "a weight of the Schur complement is too large for a double: scale the weights down");
        }
        return weight;
    }

    /** Multiplies an edge's original weight by a resistance of the scaled graph, with no underflow on the way. */
    public double leverage(int edge, double scaledResistance) {
        double weight = original.weight(edge);
        if (exponents.length == 0) {
            return weight * scaledResistance;
        }
        int own = Math.getExponent(weight);
        return Math.scalb(Math.scalb(weight, -own) * scaledResistance, own + exponents[original.source(edge)]);
    }

    private static double times(double value, int exponent) {
        return exponent == 0 ? value : Math.scalb(value, exponent);
    }

    /** {@code choice} gives a component's exponent from those of its lightest and its heaviest weight. */
    private static WeightScale byComponent(Graph graph, IntBinaryOperator choice) {
        Components components = Components.of(graph);
        double[] lightest = new double[components.count()];
        double[] heaviest = new double[components.count()];
        Arrays.fill(lightest, Double.MAX_VALUE);
        boolean wide = false;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int component = components.componentOf(graph.source(edge));
            lightest[component] = Math.min(lightest[component], graph.weight(edge));
            heaviest[component] = Math.max(heaviest[component], graph.weight(edge));
            wide |= heaviest[component] > WIDEST_RANGE * lightest[component];
        }
        if (wide) {
            requireHeavySpanningTrees(graph, components, heaviest);
        }
        int[] exponents = new int[graph.vertexCount()];
        Arrays.setAll(exponents, vertex -> {
            int component = components.componentOf(vertex);
            return choice.applyAsInt(Math.getExponent(lightest[component]), Math.getExponent(heaviest[component])) & ~1;
        });
        double[] weights = new double[graph.edgeCount()];
        // An edge that underflows is in a tree with a probability below 1e-190, before and after.
        Arrays.setAll(
                weights,
                edge -> Math.max(Double.MIN_VALUE, Math.scalb(graph.weight(edge), exponents[graph.source(edge)])));
        return new WeightScale(graph, graph.withWeights(weights), exponents);
    }

    private static void requireHeavySpanningTrees(Graph graph, Components components, double[] heaviest) {
        UnionFind sets = new UnionFind(graph.vertexCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double floor = heaviest[components.componentOf(graph.source(edge))] / WIDEST_RANGE * (1 - 1e-12);
            if (graph.weight(edge) >= floor) {
                sets.union(graph.source(edge), graph.target(edge));
            }
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (sets.find(graph.source(edge)) != sets.find(graph.target(edge))) {
                throw new LimitExceededException("the weights of a maximum spanning tree may differ by a factor of"
                        + " 1e250 at most, but one is " + heaviest[components.componentOf(graph.source(edge))]
                        + " and the graph holds together only through edges as light as " + graph.weight(edge)
                        + ": narrow the range, or treat the parts apart");
            }
        }
    }
}
