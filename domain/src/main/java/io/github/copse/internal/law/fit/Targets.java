package io.github.copse.internal.law.fit;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Components;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Target marginals that have passed the checks which need no fitting. Edges of target 0 are left out, and the rest, the
 * support, are numbered afresh.
 */
final class Targets {
    /**
     * The share of the tolerance by which each target may be off. It is above a half so that targets rounded to the
     * tolerance's decimals always pass, and below 1 so that the fit has room to meet them.
     */
    private static final double ALLOWANCE = 0.75;
    /** Keeps negligible targets from using up the range of weights. */
    private static final double LEAST_GUESS = 1e-30;

    private final Graph shape;
    private final int[] shapeEdges;
    private final Graph support;
    private final double[] values;
    private final double allowance;
    /** The values, moved evenly so that each component's sum is exact. */
    private final double[] balanced;

    Targets(Graph shape, double[] targets, double tolerance) {
        this.shape = shape;
        allowance = ALLOWANCE * tolerance;
        requireProbabilities(targets);
        shapeEdges = IntStream.range(0, targets.length)
                .filter(edge -> targets[edge] > 0)
                .toArray();
        values = Arrays.stream(shapeEdges).mapToDouble(edge -> targets[edge]).toArray();
        Graph.Builder positive = Graph.builder(shape.vertexCount(), shapeEdges.length);
        for (int edge : shapeEdges) {
            positive.addEdge(shape.source(edge), shape.target(edge));
        }
        support = positive.build();
        Components components = Components.of(support);
        requireSpanningSupport(components);
        requireCertainBridges();
        balanced = balance(components);
    }

    Graph support() {
        return support;
    }

    double value(int edge) {
        return values[edge];
    }

    double allowance() {
        return allowance;
    }

    int[] inShape(int[] edges) {
        return Arrays.stream(edges).map(edge -> shapeEdges[edge]).toArray();
    }

    /** Log-odds are exact for parallel edges of small target, and for a cycle of edges whose targets are near 1. */
    double[] firstGuess() {
        return Arrays.stream(values)
                .map(target -> Math.log(Math.max(target, LEAST_GUESS) / Math.max(1 - target, allowance)))
                .toArray();
    }

    double[] shortfall(double[] marginals) {
        return Vectors.minus(values, marginals);
    }

    double[] gradient(double[] marginals) {
        return Vectors.minus(marginals, balanced);
    }

    /** The objective's linear term. */
    double dot(double[] logWeights) {
        return Vectors.dot(balanced, logWeights);
    }

    double[] lift(double[] weights) {
        double[] lifted = new double[shape.edgeCount()];
        for (int edge = 0; edge < weights.length; edge++) {
            lifted[shapeEdges[edge]] = weights[edge];
        }
        return lifted;
    }

    private void requireProbabilities(double[] targets) {
        if (targets.length != shape.edgeCount()) {
            throw new InvalidInputException("got " + targets.length + " targets for " + shape.edgeCount() + " edges");
        }
        for (int edge = 0; edge < targets.length; edge++) {
            if (!(targets[edge] >= -allowance && targets[edge] <= 1 + allowance)) {
                throw Refusals.outOfRange(edge, targets[edge]);
            }
        }
    }

    private void requireSpanningSupport(Components components) {
        int[] crossing = IntStream.range(0, shape.edgeCount())
                .filter(edge ->
                        components.componentOf(shape.source(edge)) != components.componentOf(shape.target(edge)))
                .toArray();
        if (crossing.length > 0) {
            throw Refusals.lightCut(
                    crossing, 0, components.count() - Components.of(shape).count());
        }
    }

    private void requireCertainBridges() {
        new FundamentalCycles(support)
                .bridges()
                .filter(edge -> values[edge] < 1 - allowance)
                .findFirst()
                .ifPresent(edge -> {
                    throw Refusals.lightCut(new int[] {shapeEdges[edge]}, values[edge], 1);
                });
    }

    private double[] balance(Components components) {
        double[] excess = new double[components.count()];
        int[] edgeCounts = new int[components.count()];
        Arrays.setAll(excess, component -> 1 - components.size(component));
        for (int edge = 0; edge < values.length; edge++) {
            excess[components.componentOf(support.source(edge))] += values[edge];
            edgeCounts[components.componentOf(support.source(edge))]++;
        }
        for (int component = 0; component < excess.length; component++) {
            if (Math.abs(excess[component]) > allowance * edgeCounts[component]) {
                throw Refusals.wrongSum(components, component, excess[component]);
            }
        }
        double[] moved = new double[values.length];
        Arrays.setAll(moved, edge -> {
            int component = components.componentOf(support.source(edge));
            return values[edge] - excess[component] / edgeCounts[component];
        });
        return moved;
    }
}
