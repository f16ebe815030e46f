package io.github.copse.internal.electrical.potentials;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.RootedForest;
import io.github.copse.spi.Cancellation;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;

/**
 * A right-hand side, built from currents between pairs of vertices.
 *
 * <p>Each vertex's sum is held in several doubles, called words, as in the K-fold summation of Ogita, Rump and Oishi:
 * what rounding takes from one word goes into the next. So a large current within a tight cluster does not leak out of
 * it through a light edge. Only the last word loses anything, and {@link #lost} bounds that.
 */
public final class Currents {
    private static final double UNIT_ROUNDOFF = 0x1p-53;
    private static final int STEPS_BETWEEN_CHECKS = 1 << 16;

    private final int words;
    /** Each vertex's words side by side, the leading one first. */
    private final double[] sums;
    /** The magnitudes of all the values that a last word has had. */
    private double roundedMagnitudes;

    private Currents(int words, double[] sums, double roundedMagnitudes) {
        this.words = words;
        this.sums = sums;
        this.roundedMagnitudes = roundedMagnitudes;
    }

    public static Currents none(int vertexCount) {
        return none(vertexCount, 2);
    }

    static Currents none(int vertexCount, int words) {
        return new Currents(words, new double[Math.multiplyExact(words, vertexCount)], 0);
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
        roundedMagnitudes += add(from, current) + add(to, -current);
    }

    /** Lets a current enter at a vertex. It must leave again before the currents are solved for. */
    void inject(int vertex, double current) {
        roundedMagnitudes += add(vertex, current);
    }

    /** Lets whatever has entered a component and not left it leave at that component's outlet. */
    void balanceAt(int[] outlets, IntUnaryOperator componentOf) {
        Currents totals = merged(componentOf, outlets.length);
        roundedMagnitudes = totals.roundedMagnitudes;
        for (int at = 0; at < totals.sums.length; at++) {
            roundedMagnitudes += add(outlets[at / words], at % words, -totals.sums[at]);
        }
    }

    Currents copy() {
        return new Currents(words, sums.clone(), roundedMagnitudes);
    }

    /** Takes away the currents that the potentials drive through the graph. */
    void drain(Graph graph, double[] potentials) {
        double magnitudes = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (edge % STEPS_BETWEEN_CHECKS == 0) {
                Cancellation.check();
            }
            int u = graph.source(edge);
            int v = graph.target(edge);
            double current = graph.weight(edge) * (potentials[u] - potentials[v]);
            magnitudes += add(u, -current) + add(v, current);
        }
        roundedMagnitudes += magnitudes;
    }

    /** Returns what is left when the potentials have driven their currents through the graph. */
    Currents residual(Graph graph, double[] potentials) {
        Currents left = copy();
        left.drain(graph, potentials);
        return left;
    }

    /** Returns the sums over sets of vertices, where vertex v goes to set {@code placeOf(v)}. */
    Currents merged(IntUnaryOperator placeOf, int count) {
        Currents merged = none(count, words);
        double magnitudes = roundedMagnitudes;
        for (int vertex = 0; vertex < sums.length / words; vertex++) {
            magnitudes += merged.addAll(placeOf.applyAsInt(vertex), this, vertex);
        }
        merged.roundedMagnitudes = magnitudes;
        return merged;
    }

    /** Routes these currents through a spanning forest. Each node of the result holds the flow to its parent. */
    Currents routed(RootedForest forest) {
        Currents flows = none(forest.size(), words);
        double magnitudes = roundedMagnitudes;
        for (int node = forest.size() - 1; node >= 0; node--) {
            if (node % STEPS_BETWEEN_CHECKS == 0) {
                Cancellation.check();
            }
            magnitudes += flows.addAll(node, this, forest.vertexAt(node));
            if (!forest.isRoot(node)) {
                magnitudes += flows.addAll(forest.parent(node), flows, node);
            }
        }
        flows.roundedMagnitudes = magnitudes;
        return flows;
    }

    /** Returns the energy of routing these currents through a spanning forest. The electrical flow takes no more. */
    double routingEnergy(RootedForest forest) {
        double[] flows = routed(forest).rounded();
        double energy = 0;
        for (int node = 0; node < flows.length; node++) {
            energy += forest.isRoot(node) ? 0 : flows[node] / forest.weightAbove(node) * flows[node];
        }
        return energy;
    }

    /** Returns a bound on the total current that rounding has made or destroyed. */
    double lost() {
        return UNIT_ROUNDOFF * roundedMagnitudes;
    }

    /** Returns each vertex's sum. Words may cancel, so each pass moves what is left of them towards the front. */
    double[] rounded() {
        double[] values = new double[sums.length / words];
        double[] own = new double[words];
        for (int vertex = 0; vertex < values.length; vertex++) {
            if (words == 2) {
                values[vertex] = sums[2 * vertex] + sums[2 * vertex + 1];
                continue;
            }
            System.arraycopy(sums, words * vertex, own, 0, words);
            for (int pass = 0; pass < words; pass++) {
                for (int word = words - 1; word > 0; word--) {
                    own[word] = addExactly(own, word - 1, own[word]);
                }
            }
            values[vertex] = own[0];
        }
        return values;
    }

    /** Adds one sum of {@code other} word to word, so that a small word is never rounded against a large one. */
    private double addAll(int vertex, Currents other, int otherVertex) {
        double magnitudes = 0;
        for (int word = 0; word < words; word++) {
            magnitudes += add(vertex, word, other.sums[words * otherVertex + word]);
        }
        return magnitudes;
    }

    /** A projection spends a quarter of its time here, on two words, so those do without the loop. */
    private double add(int vertex, double term) {
        if (words != 2) {
            return add(vertex, 0, term);
        }
        double last = sums[2 * vertex + 1] + addExactly(sums, 2 * vertex, term);
        sums[2 * vertex + 1] = last;
        return Math.abs(last);
    }

    /** Returns the magnitude of the last word, whose rounding is the only error. */
    private double add(int vertex, int firstWord, double term) {
        int last = words * vertex + words - 1;
        double left = term;
        for (int at = words * vertex + firstWord; at < last; at++) {
            left = addExactly(sums, at, left);
        }
        sums[last] += left;
        return Math.abs(sums[last]);
    }

    /** Knuth's two-sum: adds a term to an entry, and returns exactly what rounding took. */
    private static double addExactly(double[] values, int at, double term) {
        double before = values[at];
        double sum = before + term;
        double termAsAdded = sum - before;
        values[at] = sum;
        return (before - (sum - termAsAdded)) + (term - termAsAdded);
    }
}
