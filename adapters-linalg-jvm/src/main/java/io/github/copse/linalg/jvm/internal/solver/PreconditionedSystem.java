package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.electrical.potentials.DrivingCurrents;
import io.github.copse.internal.electrical.potentials.Grounds;
import io.github.copse.internal.graph.Components;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A graph's Laplacian and its approximate Cholesky factor, ready for conjugate gradients on any back end.
 *
 * <p>Rows and columns are positions in the elimination order, and weights are scaled so that nothing overflows. {@link
 * #load} and {@link #unload} convert vectors. With P for the {@link Shares} and D⁺ for the inverse pivots, the
 * preconditioner maps r to {@code (I - P)⁻¹·D⁺·(I - P)⁻ᵀ·r}. It is immutable, and takes O(m log n) time and space.
 */
public final class PreconditionedSystem {
    private static final double THINNED_LEVERAGE = 0.5;

    private final int weightExponent;
    private final Components components;
    private final int[] positions;
    private final int[] componentAt;
    private final Graph graph;

    final Shares shares;

    /** One over each pivot's degree, and 0 for each component's root. */
    final double[] inversePivots;

    private PreconditionedSystem(Graph graph, double thinning, Xoshiro random) {
        weightExponent = Math.getExponent(heaviestWeight(graph));
        double scale = Math.scalb(1.0, -weightExponent);
        components = Components.of(graph);
        Cancellation.check();
        ApproximateCholesky factor =
                new ApproximateCholesky(graph, scale, Grounds.of(graph, components), thinning, random);
        positions = factor.positions;
        shares = factor.shares;
        inversePivots = factor.inversePivots;
        this.graph = renumbered(graph, scale, positions);
        componentAt = new int[positions.length];
        for (int vertex = 0; vertex < positions.length; vertex++) {
            componentAt[positions[vertex]] = components.componentOf(vertex);
        }
    }

    static PreconditionedSystem of(Graph graph, RandomGenerator random) {
        return new PreconditionedSystem(graph, THINNED_LEVERAGE, Xoshiro.splitFrom(random));
    }

    /** A determinant's estimate pays for every eigenvalue that strays from 1, and a solve only for the furthest. */
    static PreconditionedSystem unthinned(Graph graph, RandomGenerator random) {
        return new PreconditionedSystem(graph, 0, Xoshiro.splitFrom(random));
    }

    int rank() {
        return size() - components.count();
    }

    double logDeterminant() {
        return rank() * (double) weightExponent * Math.log(2)
                - Arrays.stream(inversePivots, 0, rank()).map(Math::log).sum();
    }

    public int size() {
        return positions.length;
    }

    /** Returns the graph with positions for vertices, and with scaled weights. */
    public Graph graph() {
        return graph;
    }

    /** Replaces r by M⁺·r, a lane at a time, and returns each lane's rᵀ·M⁺·r. */
    public double[] precondition(double[] r, int lanes) {
        double[] energies = new double[lanes];
        double[] single = new double[size()];
        for (int lane = 0; lane < lanes; lane++) {
            for (int position = 0; position < single.length; position++) {
                single[position] = r[position * lanes + lane];
            }
            energies[lane] = new SingleSweeps(this).precondition(single)[0];
            for (int position = 0; position < single.length; position++) {
                r[position * lanes + lane] = single[position];
            }
        }
        return energies;
    }

    /**
     * Writes a right-hand side, reordered and scaled, to {@code into[position * lanes + lane]}.
     *
     * @return the exponent that {@link #unload} needs to undo the scaling
     * @throws InvalidInputException unless it has one finite value a vertex
     */
    int load(double[] rightHandSide, double[] into, int lane, int lanes) {
        int exponent = Math.getExponent(DrivingCurrents.largestMagnitude(rightHandSide, size()));
        double scale = Math.scalb(1.0, -exponent);
        for (int vertex = 0; vertex < positions.length; vertex++) {
            into[positions[vertex] * lanes + lane] = rightHandSide[vertex] * scale;
        }
        return exponent - weightExponent;
    }

    /**
     * Returns the potentials of one lane, by vertex and in the graph's own units.
     *
     * @throws InvalidInputException if one is too large for a double
     */
    double[] unload(double[] from, int lane, int lanes, int exponent) {
        double[] potentials = new double[positions.length];
        for (int vertex = 0; vertex < positions.length; vertex++) {
            potentials[vertex] = Math.scalb(from[positions[vertex] * lanes + lane], exponent);
            if (Double.isInfinite(potentials[vertex])) {
                throw new InvalidInputException("the potential of vertex " + vertex
                        + " is too large for a double: scale the right-hand side down or the weights up");
            }
        }
        return potentials;
    }

    /** Shifts one lane to mean zero on every component. */
    void centre(double[] vector, int lane, int lanes) {
        double[] means = new double[components.count()];
        for (int position = 0; position < componentAt.length; position++) {
            means[componentAt[position]] += vector[position * lanes + lane];
        }
        Arrays.setAll(means, component -> means[component] / components.size(component));
        for (int position = 0; position < componentAt.length; position++) {
            vector[position * lanes + lane] -= means[componentAt[position]];
        }
    }

    private static double heaviestWeight(Graph graph) {
        double heaviest = Double.MIN_NORMAL;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            heaviest = graph.weight(edge) > heaviest ? graph.weight(edge) : heaviest;
        }
        return heaviest;
    }

    private static Graph renumbered(Graph graph, double scale, int[] positions) {
        Graph.Builder renumbered = Graph.builder(positions.length, graph.edgeCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double weight = graph.weight(edge) * scale;
            if (weight > 0) {
                renumbered.addEdge(positions[graph.source(edge)], positions[graph.target(edge)], weight);
            }
        }
        return renumbered.build();
    }
}
