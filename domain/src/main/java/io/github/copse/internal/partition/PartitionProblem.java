package io.github.copse.internal.partition;

import io.github.copse.error.ImpossiblePartitionException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.sampling.subgraph.SubgraphPlan;
import java.util.stream.IntStream;

/** A map, the parts that it is to be cut into, and the tables that all chains on it share. Immutable. */
public final class PartitionProblem {
    final Graph graph;
    final Adjacency adjacency;
    final int parts;
    final VertexAmounts populations;
    final PopulationBounds bounds;
    final SubgraphPlan trees;

    /** Refuses a map that plainly has no balanced plan. To decide that in general is NP-hard. */
    public PartitionProblem(Graph map, int parts, VertexAmounts populations, double imbalance, Resources resources) {
        this.graph = RegionWeights.scaled(map);
        this.parts = parts;
        this.populations = populations;
        requireEnoughVertices();
        requirePopulation();
        requireOnePiece();
        bounds = PopulationBounds.around(populations.total(), parts, imbalance);
        requireRoomForEachVertex();
        requireDivisible();
        adjacency = Adjacency.of(graph);
        trees = SubgraphPlan.choose(graph, adjacency, resources);
    }

    /** Names the way in which trees are drawn. */
    public String treeMethod() {
        return trees.name();
    }

    /** Refuses a plan unless each of its parts is there, connected and within the bounds. */
    public void check(int[] plan) {
        StartCheck.require(this, plan);
    }

    String boundsText() {
        return "from " + populations.text(bounds.least()) + " to " + populations.text(bounds.most());
    }

    private void requireEnoughVertices() {
        if (graph.vertexCount() < parts) {
            throw new ImpossiblePartitionException(
                    graph.vertexCount() + " vertices cannot make " + parts + " parts", -1, -1, Remedy.FEWER_PARTS);
        }
    }

    private void requirePopulation() {
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (populations.at(vertex) < 0) {
                throw new ImpossiblePartitionException(
                        "{vertex} has a negative population, " + populations.text(populations.at(vertex)), vertex, -1);
            }
        }
        if (populations.total() == 0) {
            throw new ImpossiblePartitionException(
                    "every vertex has population 0, so there is nothing to balance", -1, -1);
        }
    }

    private void requireOnePiece() {
        Components pieces = Components.of(graph);
        if (pieces.count() == 1) {
            return;
        }
        int smallest = IntStream.range(0, graph.vertexCount())
                .reduce((best, vertex) ->
                        pieces.size(pieces.componentOf(vertex)) < pieces.size(pieces.componentOf(best)) ? vertex : best)
                .orElseThrow();
        throw new ImpossiblePartitionException(
                "the map is in " + pieces.count() + " pieces, and the smallest, of size "
                        + pieces.size(pieces.componentOf(smallest)) + ", holds {vertex}",
                smallest,
                -1,
                Remedy.JOIN_PIECES,
                Remedy.LARGEST_COMPONENT);
    }

    private void requireRoomForEachVertex() {
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (populations.at(vertex) > bounds.most()) {
                throw new ImpossiblePartitionException(
                        "{vertex} alone has a population of " + populations.text(populations.at(vertex))
                                + ", and a part may hold " + populations.text(bounds.most()) + " at most",
                        vertex,
                        -1,
                        Remedy.FEWER_PARTS,
                        Remedy.LARGER_IMBALANCE);
            }
        }
    }

    private void requireDivisible() {
        long total = populations.total();
        long roundedDown = total / parts;
        long roundedUp = roundedDown + Long.signum(total % parts);
        if (bounds.least() > roundedDown || bounds.most() < roundedUp) {
            throw new ImpossiblePartitionException(
                    "a population of " + populations.text(total) + " does not divide into " + parts
                            + " parts so evenly: at best they hold " + populations.text(roundedDown) + " or "
                            + populations.text(roundedUp),
                    -1,
                    -1,
                    Remedy.LARGER_IMBALANCE);
        }
    }
}
