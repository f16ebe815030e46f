package io.github.copse.internal.electrical.spectral;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.RootedForest;

/**
 * Coordinates in which a Laplacian is well conditioned whatever its weights: the potential drop over each edge of its
 * maximum spanning forest, times the root of that edge's weight. There the Laplacian is at least the identity, and its
 * trace is the forest's total stretch, which is below m·n.
 */
final class ForestBasis {
    /** Sums of weights above this could overflow. */
    private static final double HUGE = 0x1p900;

    private final RootedForest forest;
    private final double scale;
    /** The node below each forest edge. */
    private final int[] nodes;

    private final double[] units;

    ForestBasis(Graph graph) {
        forest = RootedForest.heaviest(graph);
        int count = 0;
        boolean huge = false;
        for (int node = 0; node < forest.size(); node++) {
            count += forest.isRoot(node) ? 0 : 1;
            huge |= !forest.isRoot(node) && forest.weightAbove(node) > HUGE;
        }
        scale = huge ? 0x1p-64 : 1;
        nodes = new int[count];
        units = new double[count];
        for (int node = 0, next = 0; node < forest.size(); node++) {
            if (!forest.isRoot(node)) {
                nodes[next] = node;
                units[next++] = 1 / Math.sqrt(scale * forest.weightAbove(node));
            }
        }
    }

    /**
     * Returns the Laplacian of a graph with the same components. Up to sign, an entry is the weight that crosses the cuts
     * of both its forest edges. That is found by adding alone, in O(m + n²) time for all entries.
     */
    double[][] laplacian(Graph graph) {
        double[][] fromSubtrees = weightsFromSubtrees(graph);
        double[][] matrix = new double[nodes.length][nodes.length];
        double[] before = new double[forest.size() + 1];
        double[] after = new double[forest.size() + 1];
        for (int i = 0; i < nodes.length; i++) {
            double[] weights = fromSubtrees[nodes[i]];
            sumFromBothEnds(weights, before, after);
            sumOverSubtrees(weights);
            for (int j = 0; j <= i; j++) {
                int other = nodes[j];
                double crossing =
                        forest.covers(other, nodes[i]) ? before[other] + after[forest.end(other)] : -weights[other];
                matrix[i][j] = crossing * units[i] * units[j];
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    /** Entry (s, t) is the weight between the subtree of node s and the single node t. */
    private double[][] weightsFromSubtrees(Graph graph) {
        int n = forest.size();
        double[][] weights = new double[n][n];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = forest.nodeOf(graph.source(edge));
            int v = forest.nodeOf(graph.target(edge));
            weights[u][v] += scale * graph.weight(edge);
            weights[v][u] = weights[u][v];
        }
        for (int i = nodes.length - 1; i >= 0; i--) {
            Rows.addMultiple(weights[forest.parent(nodes[i])], 1, weights[nodes[i]], n);
        }
        return weights;
    }

    private void sumOverSubtrees(double[] values) {
        for (int i = nodes.length - 1; i >= 0; i--) {
            values[forest.parent(nodes[i])] += values[nodes[i]];
        }
    }

    private static void sumFromBothEnds(double[] values, double[] before, double[] after) {
        for (int low = 0, high = values.length - 1; high >= 0; low++, high--) {
            before[low + 1] = before[low] + values[low];
            after[high] = after[high + 1] + values[high];
        }
    }
}
