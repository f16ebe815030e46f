package io.github.copse.internal.electrical.centrality;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.Factor;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The inverse G of a Laplacian with one chosen vertex of each component held at potential 0: its diagonal, and its
 * product with any vector, from one factor.
 *
 * <p>The edges of the grounds move to one new vertex, the hub. A factor gives resistances only across edges, so every
 * vertex also gets a spoke to the hub, too light to change any digit. The spokes add one row to each front.
 */
final class GroundedNetwork {
    /** All the spokes together move a resistance by less than n² times this share of it. */
    private static final double SPOKE_SHARE = 0x1p-140;

    /** A scaled graph holds together without its edges below this. */
    private static final double NEGLIGIBLE_WEIGHT = 0x1p-420;

    private final int hub;
    private final int firstSpoke;
    private final BitSet isGround = new BitSet();
    private final Factor factor;

    /** The graph has been through a {@code WeightScale}. */
    GroundedNetwork(Graph graph, int[] grounds, Resources resources) {
        hub = graph.vertexCount();
        firstSpoke = graph.edgeCount();
        Arrays.stream(grounds).forEach(isGround::set);
        Graph.Builder wheel = Graph.builder(hub + 1, firstSpoke + hub);
        double lightest = 1;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            wheel.addEdge(orHub(graph.source(edge)), orHub(graph.target(edge)), graph.weight(edge));
            lightest = Math.min(lightest, graph.weight(edge));
        }
        double spoke = SPOKE_SHARE * Math.max(lightest, NEGLIGIBLE_WEIGHT);
        for (int vertex = 0; vertex < hub; vertex++) {
            // A ground has nothing left but its spoke, which must not widen the range of the weights.
            wheel.addEdge(vertex, hub, isGround.get(vertex) ? 1 : spoke);
        }
        factor = Factor.rootedAtHub(wheel.build(), resources);
    }

    /** Returns each vertex's resistance to the ground of its component. */
    double[] diagonal() {
        return zeroAtGrounds(Arrays.copyOfRange(factor.resistances(), firstSpoke, firstSpoke + hub));
    }

    /** Returns the potentials when these currents enter at the vertices and leave through the grounds. */
    double[] potentials(double[] currents) {
        double[] balanced = Arrays.copyOf(currents, hub + 1);
        balanced[hub] = -Arrays.stream(currents).sum();
        return zeroAtGrounds(Arrays.copyOf(factor.solve(balanced), hub));
    }

    private int orHub(int vertex) {
        return isGround.get(vertex) ? hub : vertex;
    }

    private double[] zeroAtGrounds(double[] values) {
        isGround.stream().forEach(ground -> values[ground] = 0);
        return values;
    }
}
