package io.github.copse.internal.electrical.potentials;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.RootedForest;
import io.github.copse.spi.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A network as it looks at one scale of weights, in a range that a solver in doubles can handle. Forest edges that are
 * heavier are contracted, and those that are lighter are raised to the window's floor.
 *
 * <p>Both changes only add conductance. So a correction that is found in the window never overshoots in the network,
 * and where currents and drops belong to the window's scale it is nearly exact. Windows overlap by half, so that every
 * weight lies well inside one. Most graphs need a single window, which is the graph itself.
 */
final class WeightWindow {
    /** A window spans 2^40, or twelve decades. */
    private static final int SPAN = 40;

    private final ScaledNetwork network;
    private final double ceiling;
    private final double floor;
    private final boolean whole;

    /** Each vertex's vertex in the window. It is empty if the window is the whole graph. */
    private final int[] places;

    private int size;

    private WeightWindow(ScaledNetwork network, int top, boolean whole) {
        this.network = network;
        this.whole = whole;
        ceiling = Math.scalb(2.0, -top);
        floor = Math.scalb(1.0, -top - SPAN);
        places = new int[whole ? 0 : network.forest.size()];
        if (!whole) {
            contract();
        }
    }

    /** Returns the windows that hold some edge of the forest, the heaviest first. */
    static List<WeightWindow> covering(ScaledNetwork network) {
        boolean[] used = new boolean[2 * Double.MAX_EXPONENT / SPAN + 1];
        int lastHalf = 0;
        for (int node = 0; node < network.forest.size(); node++) {
            int half = Math.max(0, Math.getExponent(network.resistanceAbove[node])) / (SPAN / 2);
            used[half] = true;
            lastHalf = Math.max(lastHalf, half);
        }
        List<WeightWindow> windows = new ArrayList<>();
        for (int half = 0; half < Math.max(1, lastHalf); half++) {
            Cancellation.check();
            if (half == 0 || used[half] || used[half + 1]) {
                windows.add(new WeightWindow(network, half * SPAN / 2, lastHalf <= 1));
            }
        }
        return windows;
    }

    Graph graph() {
        Graph all = network.graph;
        if (whole) {
            return all;
        }
        Graph.Builder window = Graph.builder(size, size);
        for (int edge = 0; edge < all.edgeCount(); edge++) {
            if (places[all.source(edge)] != places[all.target(edge)]) {
                window.addEdge(places[all.source(edge)], places[all.target(edge)], all.weight(edge));
            }
        }
        RootedForest forest = network.forest;
        for (int node = 0; node < forest.size(); node++) {
            if (!forest.isRoot(node) && forest.weightAbove(node) < floor) {
                window.addEdge(places[forest.vertexAt(node)], places[forest.vertexAt(forest.parent(node))], floor);
            }
        }
        return window.build();
    }

    /** Returns the currents that enter each of the window's vertices. */
    double[] restrict(Currents currents) {
        return (whole ? currents : currents.merged(vertex -> places[vertex], size)).rounded();
    }

    /** Gives each vertex of the network the potential of its vertex in the window. */
    double[] extend(double[] potentials) {
        return whole
                ? potentials
                : Arrays.stream(places).mapToDouble(place -> potentials[place]).toArray();
    }

    private void contract() {
        RootedForest forest = network.forest;
        for (int node = 0; node < forest.size(); node++) {
            boolean joined = !forest.isRoot(node) && forest.weightAbove(node) >= ceiling;
            places[forest.vertexAt(node)] = joined ? places[forest.vertexAt(forest.parent(node))] : size++;
        }
    }
}
