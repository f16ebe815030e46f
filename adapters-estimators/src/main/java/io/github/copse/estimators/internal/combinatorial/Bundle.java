package io.github.copse.estimators.internal.combinatorial;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.RootedForest;
import io.github.copse.spi.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Edge-disjoint low-stretch forests, each spanning what the earlier ones left of some edges. */
final class Bundle {
    private final List<RootedForest> forests = new ArrayList<>();
    private int[] leftOver;

    /** Peels at most {@code forestCount} forests from the given edges, which come heaviest first. */
    Bundle(Graph graph, int[] edges, int forestCount) {
        leftOver = edges;
        BitSet peeled = new BitSet();
        while (forests.size() < forestCount && leftOver.length > 0) {
            int[] forest = LowStretchForest.of(graph, leftOver);
            Cancellation.check();
            forests.add(RootedForest.of(graph, forest));
            Arrays.stream(forest).forEach(peeled::set);
            leftOver = Arrays.stream(leftOver).filter(edge -> !peeled.get(edge)).toArray();
        }
    }

    List<RootedForest> forests() {
        return forests;
    }

    /** Returns the edges that no forest holds. */
    int[] leftOver() {
        return leftOver;
    }
}
