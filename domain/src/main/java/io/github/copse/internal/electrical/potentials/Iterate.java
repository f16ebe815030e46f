package io.github.copse.internal.electrical.potentials;

import io.github.copse.internal.graph.RootedForest;

/**
 * Potentials that are built up as a sum of corrections, with proven bounds on their error.
 *
 * <p>The residual is that of the unrounded sum, so it keeps falling where a double could not hold the drop across a
 * heavy edge. Routed through the forest, it is a flow f(e) on edges of resistance r(e), and the error is what that flow
 * sets up in the whole graph. Two bounds follow:
 *
 * <ul>
 *   <li>By Thomson's principle, the error's energy norm η is at most {@code sqrt(Σ r·f²)}. The drop between two
 *       vertices with effective resistance R is then off by at most {@code η·sqrt(R)}.
 *   <li>By the maximum principle, the flow on one edge moves no drop by more than {@code r·|f|}. So no drop is off by
 *       more than {@code Σ r·|f|}.
 * </ul>
 *
 * <p>Each edge's current is rounded once, which is as if its weight were off in the last digit.
 */
final class Iterate {
    private final ScaledNetwork network;
    private final Currents residual;
    private final double[] potentials;

    /** By component, how far rounding may have moved a potential from the sum of its corrections. */
    private final double[] roundings;

    /** Starts from potentials of zero, and takes over the currents. */
    Iterate(ScaledNetwork network, Currents currents) {
        this.network = network;
        residual = currents;
        potentials = new double[network.graph.vertexCount()];
        roundings = new double[network.components.count()];
    }

    /**
     * Bounds for one component.
     *
     * @param energy on the error's energy norm, before rounding
     * @param drop on the error of every drop, before rounding
     */
    record Errors(double energy, double drop) {}

    double[] potentials() {
        return potentials;
    }

    double drop(int from, int to) {
        return potentials[from] - potentials[to];
    }

    /** Returns a bound on what rounding adds to the error of a drop within a component. */
    double rounding(int component) {
        return 2 * roundings[component];
    }

    Currents residual() {
        return residual;
    }

    void add(double[] correction) {
        residual.drain(network.graph, correction);
        double[] largest = new double[roundings.length];
        for (int vertex = 0; vertex < potentials.length; vertex++) {
            potentials[vertex] += correction[vertex];
            int component = network.components.componentOf(vertex);
            double magnitude = Math.abs(potentials[vertex]);
            if (magnitude > largest[component]) {
                largest[component] = magnitude;
            }
        }
        for (int component = 0; component < roundings.length; component++) {
            roundings[component] += largest[component] == 0 ? 0 : Math.ulp(largest[component]) / 2;
        }
    }

    /** Returns the bounds by component, in linear time. */
    Errors[] errors() {
        RootedForest forest = network.forest;
        Currents routed = residual.routed(forest);
        double[] flows = routed.rounded();
        Errors[] errors = new Errors[roundings.length];
        for (int root = 0; root < forest.size(); root = forest.end(root)) {
            double squares = 0;
            double magnitudes = 0;
            for (int node = root + 1; node < forest.end(root); node++) {
                double drop = flows[node] * network.resistanceAbove[node];
                squares += drop * flows[node];
                magnitudes += Math.abs(drop);
            }
            int component = network.componentAt(root);
            double diameter = network.diameters[component];
            double lost = routed.lost();
            double energy = Math.sqrt(squares) + lost * Math.sqrt(diameter);
            double drop = Math.min(magnitudes + lost * diameter, energy * Math.sqrt(diameter));
            errors[component] = new Errors(energy, drop);
        }
        return errors;
    }
}
