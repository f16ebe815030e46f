package io.github.copse.internal.factor;

import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.graph.WeightScale;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A graph with every vertex eliminated, and all that follows from it. Its cost does not depend on the weights. The last
 * vertex of each component is that component's root. Immutable.
 */
public final class Factor {
    private final Graph graph;
    private final WeightScale scale;
    private final Multifrontal factor;
    private final Resources resources;
    private final Remedy wayOut;

    private Factor(Graph graph, WeightScale scale, FactorShape shape, Resources resources, Remedy wayOut) {
        shape.requireRoom(graph, 0, resources, wayOut);
        this.graph = graph;
        this.scale = scale;
        this.factor = Multifrontal.of(scale.scaled(), shape, FactorMemory.ALL_STORED, resources);
        this.resources = resources;
        this.wayOut = wayOut;
    }

    /** Orders and factors a graph, unless the factor cannot fit. */
    public static Factor of(Graph graph, Resources resources) {
        return new Factor(
                graph,
                WeightScale.of(graph),
                FactorShape.fitting(graph, new int[0], resources),
                resources,
                Remedy.WITHOUT_FACTOR);
    }

    /** Factors by a shape that was planned for the same edges, with any weights and no vertex kept. */
    public static Factor of(Graph graph, FactorShape shape, Resources resources) {
        return new Factor(graph, WeightScale.of(graph), shape, resources, Remedy.SMALLER_GRAPH);
    }

    /** Factors a graph whose last vertex is joined to every other, with that vertex as the root. */
    public static Factor rootedAtHub(Graph graph, Resources resources) {
        FactorShape shape = HubShape.fitting(graph, resources);
        return new Factor(graph, WeightScale.of(graph), shape, resources, Remedy.WITHOUT_FACTOR);
    }

    /** Does {@link #logCount()} without storing a factor, in memory that is linear for a planar graph. */
    public static double logCount(Graph graph, Resources resources) {
        WeightScale scale = WeightScale.of(graph);
        FactorShape shape = FactorShape.fittingFronts(graph, new int[0], resources);
        FactorMemory.require(graph, shape, FactorMemory.NONE_STORED, 0, resources, Remedy.WITHOUT_FACTOR);
        return logCount(Multifrontal.of(scale.scaled(), shape, FactorMemory.NONE_STORED, resources), scale);
    }

    /** The natural log of the weighted number of forests that have one spanning tree for each component. */
    public double logCount() {
        return logCount(factor, scale);
    }

    /** By the matrix-tree theorem, the count is the product of the degrees of all pivots but the roots. */
    private static double logCount(Multifrontal factor, WeightScale scale) {
        double[] rootDegrees = factor.panels.rootDegrees;
        // The stream's sum is compensated, which a million terms need.
        return 2
                * IntStream.range(0, rootDegrees.length)
                        .filter(position -> rootDegrees[position] > 0)
                        .mapToDouble(position -> Math.log(Math.scalb(
                                rootDegrees[position], -scale.exponentAt(factor.shape.vertexAt(position)) / 2)))
                        .sum();
    }

    /** The effective resistance across each edge. */
    public double[] resistances() {
        double[] resistances = scaledResistances();
        Arrays.setAll(resistances, edge -> scale.resistance(graph.source(edge), resistances[edge]));
        return resistances;
    }

    /** The probability that each edge is in the tree. */
    public double[] marginals() {
        double[] marginals = scaledResistances();
        for (int edge = 0; edge < marginals.length; edge++) {
            marginals[edge] = Math.min(1, scale.leverage(edge, marginals[edge]));
        }
        return marginals;
    }

    /** Returns the potentials for currents that sum to zero on each component. Each root has potential 0. */
    public double[] solve(double[] currents) {
        double[] potentials = Substitution.solve(factor, currents);
        Arrays.setAll(potentials, vertex -> Math.scalb(potentials[vertex], scale.exponentAt(vertex)));
        return potentials;
    }

    /** Indexes the factor for undoing, in one pass over it. */
    public PreparedSampler sampler() {
        UndoTables tables = new UndoTables(factor, new FrontsByRow(factor.shape, factor.fronts), resources.workers());
        return random -> new Undo(tables, random).finish();
    }

    private double[] scaledResistances() {
        factor.shape.requireRoom(
                graph, SelectedResistances.extraBytes(factor.shape, FactorMemory.ALL_STORED), resources, wayOut);
        return SelectedResistances.of(factor, factor.edges, resources);
    }
}
