package io.github.copse.internal.landscape;

import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.Landscape;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.landscape.front.Ascent;
import io.github.copse.internal.landscape.sites.MergedRegions;
import io.github.copse.internal.landscape.sites.Places;
import java.util.function.IntPredicate;

/** A graph of any shape, eliminated in the order of its sparse factor. */
public final class GraphMedium implements Medium, Places {
    private final Graph graph;
    private final Adjacency adjacency;

    /** The weights are not scaled by component, as a factor's are, because a site may span several. */
    public GraphMedium(Graph graph) {
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double weight = graph.weight(edge);
            if (Math.max(weight, 1 / weight) > Landscape.MAX_CONDUCTANCE) {
                throw new LimitExceededException("for sites and currents the weights must lie between 1e-150 and 1e150,"
                        + " but one is " + weight + ": scale the weights, or narrow their range");
            }
        }
        this.graph = graph;
        adjacency = Adjacency.of(graph);
    }

    @Override
    public Places places() {
        return this;
    }

    @Override
    public Ascent plan(MergedRegions merges, int[] kept, Resources resources) {
        return new GraphAscent(graph, merges, kept, resources);
    }

    @Override
    public int edgeIds() {
        return graph.edgeCount();
    }

    @Override
    public double[] inEdgeOrder(double[] byId) {
        return byId;
    }

    @Override
    public int count() {
        return graph.vertexCount();
    }

    @Override
    public boolean isLive(int vertex) {
        return true;
    }

    @Override
    public boolean hasNeighbour(int vertex, IntPredicate test) {
        for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
            if (test.test(adjacency.neighbour(slot))) {
                return true;
            }
        }
        return false;
    }
}
