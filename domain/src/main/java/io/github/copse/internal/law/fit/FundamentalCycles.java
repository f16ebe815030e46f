package io.github.copse.internal.law.fit;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.RootedForest;
import io.github.copse.spi.Cancellation;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The cycles that the other edges, the chords, close in a heaviest spanning forest. When a chord enters that forest, an
 * edge of its cycle leaves with a chance proportional to its resistance. That chance is what couples the two.
 */
final class FundamentalCycles {
    /** Hears of each forest edge on each chord's cycle. */
    interface Visitor {
        void visit(int chord, int treeEdge, double shareOfResistance);
    }

    private final Graph graph;
    private final RootedForest forest;
    private final BitSet inForest = new BitSet();
    private final double[] resistanceAbove;

    FundamentalCycles(Graph graph) {
        this.graph = graph;
        forest = RootedForest.heaviest(graph);
        resistanceAbove = new double[forest.size()];
        for (int node = 0; node < forest.size(); node++) {
            if (!forest.isRoot(node)) {
                inForest.set(forest.edgeAbove(node));
                resistanceAbove[node] = 1 / forest.weightAbove(node);
            }
        }
    }

    /** Takes time proportional to the total length of the cycles. */
    void forEach(Visitor visitor) {
        int[] path = new int[forest.size()];
        for (int chord = inForest.nextClearBit(0);
                chord < graph.edgeCount();
                chord = inForest.nextClearBit(chord + 1)) {
            Cancellation.check();
            int length = climb(forest.nodeOf(graph.source(chord)), forest.nodeOf(graph.target(chord)), path);
            double resistance = 0;
            for (int i = 0; i < length; i++) {
                resistance += resistanceAbove[path[i]];
            }
            for (int i = 0; i < length; i++) {
                visitor.visit(chord, forest.edgeAbove(path[i]), resistanceAbove[path[i]] / resistance);
            }
        }
    }

    /** Returns the edges that lie on no cycle. */
    IntStream bridges() {
        BitSet bridges = (BitSet) inForest.clone();
        forEach((chord, treeEdge, share) -> bridges.clear(treeEdge));
        return bridges.stream();
    }

    /** Lists the lower end of each edge on the forest's path between two nodes, and returns how many there are. */
    private int climb(int from, int to, int[] path) {
        int length = 0;
        int u = from;
        int v = to;
        while (u != v) {
            // In preorder, the later node is never above the other.
            if (u > v) {
                path[length++] = u;
                u = forest.parent(u);
            } else {
                path[length++] = v;
                v = forest.parent(v);
            }
        }
        return length;
    }
}
