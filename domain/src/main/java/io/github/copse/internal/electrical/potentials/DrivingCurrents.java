package io.github.copse.internal.electrical.potentials;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.internal.graph.Components;

/** A user's right-hand side, checked, and scaled by a power of two so that each component's largest is about 1. */
public final class DrivingCurrents {
    /** How far from zero a component's sum may be, relative to its magnitudes: room for values cut to 12 digits. */
    private static final double IMBALANCE = 1e-11;

    private final Components components;
    private final double[] scaled;

    /** By component, the vertex with the largest current, and that current's exponent. */
    private final int[] anchors;

    private final int[] exponents;

    /** By component, the sum of the scaled currents, once {@link #addTo} has found it. */
    private double[] sums = {};

    DrivingCurrents(double[] values, Components components) {
        this.components = components;
        anchors = components.bestVertices(vertex -> Math.abs(values[vertex]));
        exponents = new int[anchors.length];
        double[] factors = new double[anchors.length];
        for (int component = 0; component < anchors.length; component++) {
            exponents[component] = Math.getExponent(values[anchors[component]]);
            factors[component] = Math.scalb(1.0, -exponents[component]);
        }
        scaled = new double[values.length];
        for (int vertex = 0; vertex < values.length; vertex++) {
            scaled[vertex] = values[vertex] * factors[components.componentOf(vertex)];
        }
    }

    /** Returns the largest magnitude in a right-hand side, having checked that it has one finite value a vertex. */
    public static double largestMagnitude(double[] rightHandSide, int vertexCount) {
        if (rightHandSide.length != vertexCount) {
            throw new InvalidInputException(
                    "the right-hand side has " + rightHandSide.length + " values for " + vertexCount + " vertices");
        }
        double largest = 0;
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            double magnitude = Math.abs(rightHandSide[vertex]);
            if (!Double.isFinite(magnitude)) {
                throw new InvalidInputException("the right-hand side is " + rightHandSide[vertex] + " at vertex "
                        + vertex + ", but it must be finite");
            }
            largest = magnitude > largest ? magnitude : largest;
        }
        return largest;
    }

    /** Returns the power of two by which the currents around a vertex were divided. */
    int exponentAt(int vertex) {
        return exponents[components.componentOf(vertex)];
    }

    /**
     * Adds the currents to {@code zeros}, in exact balance. An imbalance of rounding is taken from the currents in
     * proportion to their sizes, so that none is made to cross a light edge to a vertex that was given none.
     *
     * @throws InvalidInputException if the imbalance is real
     */
    Currents addTo(Currents zeros) {
        double[] magnitudes = new double[anchors.length];
        for (int vertex = 0; vertex < scaled.length; vertex++) {
            magnitudes[components.componentOf(vertex)] += Math.abs(scaled[vertex]);
            zeros.inject(vertex, scaled[vertex]);
        }
        sums = zeros.merged(components::componentOf, anchors.length).rounded();
        for (int vertex = 0; vertex < scaled.length; vertex++) {
            int component = components.componentOf(vertex);
            if (sums[component] != 0) {
                double share = sums[component] / magnitudes[component];
                if (Math.abs(share) > Math.max(IMBALANCE, components.size(component) * Math.ulp(1.0))) {
                    throw unbalanced(vertex, sums[component]);
                }
                zeros.inject(vertex, -share * Math.abs(scaled[vertex]));
            }
        }
        zeros.balanceAt(anchors, components::componentOf);
        return zeros;
    }

    /**
     * Returns by component the voltage that the imbalance would need to cross the lightest edge between two currents in
     * the heavy forest. Nothing says on which side of that edge it arose, so the potentials are uncertain by about as much.
     */
    double[] doubts(ScaledNetwork network) {
        double[] doubts = new double[sums.length];
        int[] inComponent = new int[sums.length];
        for (int vertex = 0; vertex < scaled.length; vertex++) {
            inComponent[components.componentOf(vertex)] += scaled[vertex] == 0 ? 0 : 1;
        }
        int[] below = new int[network.forest.size()];
        for (int node = below.length - 1; node >= 0; node--) {
            int component = network.componentAt(node);
            below[node] += scaled[network.forest.vertexAt(node)] == 0 ? 0 : 1;
            if (below[node] > 0 && below[node] < inComponent[component]) {
                doubts[component] =
                        Math.max(doubts[component], Math.abs(sums[component]) * network.resistanceAbove[node]);
            }
            if (!network.forest.isRoot(node)) {
                below[network.forest.parent(node)] += below[node];
            }
        }
        return doubts;
    }

    LimitExceededException tooDoubtful(int component) {
        return new LimitExceededException(
                "as doubles, the currents of a component sum to " + Math.scalb(sums[component], exponents[component])
                        + ", and an edge between them is so light that this changes the potentials by more than the"
                        + " tolerance, which whole numbers would not",
                Remedy.LARGER_TOLERANCE);
    }

    private InvalidInputException unbalanced(int vertex, double scaledSum) {
        return new InvalidInputException("the right-hand side must sum to zero on every component, but sums to "
                + Math.scalb(scaledSum, exponentAt(vertex)) + " on the component of vertex " + vertex
                + ", whose size is " + components.size(components.componentOf(vertex)));
    }
}
