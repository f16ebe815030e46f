package io.github.copse.estimators.internal.combinatorial;

import io.github.copse.internal.graph.RootedForest;
import java.util.function.IntToDoubleFunction;

/**
 * The lengths of a forest's paths, each in O(log n) time by skew-binary jump pointers. They are sums of the path's own
 * edges: a difference of depths would lose a short path below a long one.
 */
final class ForestPaths {
    private final RootedForest forest;
    private final int[] roots;
    private final int[] jumps;
    private final double[] stepLengths;
    private final double[] jumpLengths;

    ForestPaths(RootedForest forest, IntToDoubleFunction edgeLength) {
        int n = forest.size();
        this.forest = forest;
        roots = new int[n];
        jumps = new int[n];
        stepLengths = new double[n];
        jumpLengths = new double[n];
        int[] depths = new int[n];
        for (int node = 0; node < n; node++) {
            if (forest.isRoot(node)) {
                roots[node] = node;
                jumps[node] = node;
            } else {
                stepLengths[node] = edgeLength.applyAsDouble(forest.edgeAbove(node));
                attach(node, forest.parent(node), depths);
            }
        }
    }

    /** Returns the length of the path between two vertices, which is infinite if there is none. */
    double between(int u, int v) {
        int a = forest.nodeOf(u);
        int b = forest.nodeOf(v);
        return roots[a] == roots[b] ? climb(a, b) + climb(b, a) : Double.POSITIVE_INFINITY;
    }

    private void attach(int node, int parent, int[] depths) {
        roots[node] = roots[parent];
        depths[node] = depths[parent] + 1;
        int middle = jumps[parent];
        boolean joinsTwoJumps = depths[parent] - depths[middle] == depths[middle] - depths[jumps[middle]];
        jumps[node] = joinsTwoJumps ? jumps[middle] : parent;
        jumpLengths[node] = stepLengths[node] + (joinsTwoJumps ? jumpLengths[parent] + jumpLengths[middle] : 0);
    }

    /** Returns the length from one node up to the lowest ancestor that it shares with another. */
    private double climb(int from, int other) {
        double length = 0;
        int node = from;
        while (!forest.covers(node, other)) {
            if (forest.covers(jumps[node], other)) {
                length += stepLengths[node];
                node = forest.parent(node);
            } else {
                length += jumpLengths[node];
                node = jumps[node];
            }
        }
        return length;
    }
}
