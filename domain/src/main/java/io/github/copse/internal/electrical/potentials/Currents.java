package io.github.copse.internal.electrical.potentials;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.RootedForest;
import java.util.random.RandomGenerator;

/**
 * A right-hand side, built from currents between pairs of vertices. Each vertex's sum keeps its rounding error beside
 * it, so that a large current within a tight cluster does not leak out of it through a light edge.
 */
public final class Currents {
    /** For each vertex the rounded sum, then what rounding took from it. */
    private final double[] sums;

    private Currents(double[] sums) {
        this.sums = sums;
    }

    public static Currents none(int vertexCount) {
        return new Currents(new double[2 * vertexCount]);
    }

    /** Returns {@code Bᵀ·W^½·g} for a standard normal g. Its potentials are standard normal in the energy norm. */
    public static Currents gaussian(Graph graph, RandomGenerator random) {
        Currents currents = none(graph.vertexCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            currents.send(
                    graph.source(edge), graph.target(edge), Math.sqrt(graph.weight(edge)) * random.nextGaussian());
        }
        return currents;
    }

    /** Lets a current enter at one vertex and leave at another of the same component. */
    public void send(int from, int to, double current) {
        add(from, current);
        add(to, -current);
    }

    /** Returns what is left when the potentials have driven their currents through the graph. */
    Currents residual(Graph graph, double[] potentials) {
        Currents left = new Currents(sums.clone());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = graph.source(edge);
            int v = graph.target(edge);
            left.send(v, u, graph.weight(edge) * (potentials[u] - potentials[v]));
        }
        return left;
    }

    /** Returns the energy of routing these currents through a spanning forest. The electrical flow takes no more. */
    double routingEnergy(RootedForest forest) {
        Currents gathered = new Currents(sums.clone());
        double energy = 0;
        for (int node = forest.size() - 1; node >= 0; node--) {
            if (!forest.isRoot(node)) {
                int vertex = forest.vertexAt(node);
                int parent = forest.vertexAt(forest.parent(node));
                double current = gathered.at(vertex);
                energy += current / forest.weightAbove(node) * current;
                gathered.add(parent, gathered.sums[2 * vertex]);
                gathered.add(parent, gathered.sums[2 * vertex + 1]);
            }
        }
        return energy;
    }

    double[] rounded() {
        double[] values = new double[sums.length / 2];
        for (int vertex = 0; vertex < values.length; vertex++) {
            values[vertex] = at(vertex);
        }
        return values;
    }

    private double at(int vertex) {
        return sums[2 * vertex] + sums[2 * vertex + 1];
    }

    /** Knuth's two-sum. */
    private void add(int vertex, double term) {
        double before = sums[2 * vertex];
        double sum = before + term;
        double termAsAdded = sum - before;
        sums[2 * vertex] = sum;
        sums[2 * vertex + 1] += (before - (sum - termAsAdded)) + (term - termAsAdded);
    }
}
