package io.github.copse.internal.paper.recursion;

import io.github.copse.internal.graph.UnionFind;
import java.util.Arrays;

/** One tree in the making. Of the edges before {@link #next}, those chosen are contracted and the others deleted. */
final class Decisions {
    private final DecisionOrder edges;
    private final UnionFind contracted;
    private final int[] chosen;
    private int chosenCount;
    private int decidedCount;
    private int next;

    Decisions(DecisionOrder edges) {
        this.edges = edges;
        this.contracted = new UnionFind(edges.vertexCount());
        this.chosen = new int[edges.vertexCount()];
    }

    /** Returns the first undecided edge. */
    int next() {
        return next;
    }

    /** Returns the vertex that stands for {@code vertex} and all that were contracted with it. */
    int present(int vertex) {
        return contracted.find(vertex);
    }

    boolean isLoop(int edge) {
        return present(edges.low(edge)) == present(edges.high(edge));
    }

    /** Passes over the edges that contraction made loops, and tells whether another is left before {@code end}. */
    boolean skipLoopsBefore(int end) {
        while (next < end && isLoop(next)) {
            next++;
        }
        return next < end;
    }

    void decideNext(boolean included) {
        if (included) {
            contracted.union(edges.low(next), edges.high(next));
            chosen[chosenCount++] = edges.inputEdge(next);
        }
        decidedCount++;
        next++;
    }

    /** Returns how many edges took a decision, as loops do not. */
    int count() {
        return decidedCount;
    }

    int[] tree() {
        return Arrays.copyOf(chosen, chosenCount);
    }
}
