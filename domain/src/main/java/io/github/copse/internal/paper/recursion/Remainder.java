package io.github.copse.internal.paper.recursion;

import io.github.copse.graph.Graph;
import io.github.copse.spi.Block;

/** The edges that elimination has added among the terminals of a subproblem. They need not connect them. */
abstract sealed class Remainder {
    private final int[] terminals;

    private Remainder(int[] terminals) {
        this.terminals = terminals;
    }

    /** Receives edges, which may be parallel or weigh nothing. */
    interface EdgeSink {
        void add(int u, int v, double weight);
    }

    final int size() {
        return terminals.length;
    }

    /** Returns the input vertex that the remainder's own vertex {@code index} stands for. */
    final int terminal(int index) {
        return terminals[index];
    }

    abstract long edgeCount();

    abstract double totalWeight();

    /** Hands over the edges with vertex {@code i} renamed {@code names[i]}, leaving out those that become loops. */
    abstract void copyTo(EdgeSink sink, int[] names);

    /** Holds the weights above the diagonal of a scratch matrix. */
    static final class Dense extends Remainder {
        private final Block weights;

        Dense(int[] terminals, Block weights) {
            super(terminals);
            this.weights = weights;
        }

        @Override
        long edgeCount() {
            return (long) size() * (size() - 1) / 2;
        }

        @Override
        double totalWeight() {
            double total = 0;
            for (int i = 0; i < size(); i++) {
                for (int j = i + 1; j < size(); j++) {
                    total += weights.data()[weights.index(i, j)];
                }
            }
            return total;
        }

        @Override
        void copyTo(EdgeSink sink, int[] names) {
            double[] data = weights.data();
            for (int i = 0; i < size(); i++) {
                int row = weights.index(i, 0);
                int name = names[i];
                for (int j = i + 1; j < size(); j++) {
                    if (name != names[j]) {
                        sink.add(name, names[j], data[row + j]);
                    }
                }
            }
        }
    }

    /** Holds a list of edges. */
    static final class Sparse extends Remainder {
        private final Graph graph;

        Sparse(int[] terminals, Graph graph) {
            super(terminals);
            this.graph = graph;
        }

        @Override
        long edgeCount() {
            return graph.edgeCount();
        }

        @Override
        double totalWeight() {
            double total = 0;
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                total += graph.weight(edge);
            }
            return total;
        }

        @Override
        void copyTo(EdgeSink sink, int[] names) {
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                int u = names[graph.source(edge)];
                int v = names[graph.target(edge)];
                if (u != v) {
                    sink.add(u, v, graph.weight(edge));
                }
            }
        }
    }
}
