package io.github.copse.internal.paper.recursion;

import io.github.copse.graph.Graph;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One graph G_i of the recursion: a run of undecided input edges, and a remainder that stands for all others. The two
 * stay apart, so that an edge is deleted without subtracting and is never approximated.
 *
 * @param parent the graph that this is a Schur complement of, or none for the input
 * @param depth the number of its ancestors
 * @param level how often the vertices have been halved
 * @param start the first of its input edges
 * @param end the edge after its last
 * @param error the sum of the errors of all Schur complements between the input and this graph
 */
record Subproblem(
        @Nullable Subproblem parent, int depth, int level, int start, int end, Remainder remainder, double error) {

    static Subproblem input(DecisionOrder edges) {
        int[] all = IntStream.range(0, edges.vertexCount()).toArray();
        Remainder nothing =
                new Remainder.Sparse(all, Graph.builder(all.length, 0).build());
        return new Subproblem(null, 0, 0, 0, edges.edgeCount(), nothing, 0);
    }

    Subproblem child(int childLevel, int childStart, int childEnd, Remainder childRemainder, double addedError) {
        return new Subproblem(this, depth + 1, childLevel, childStart, childEnd, childRemainder, error + addedError);
    }

    boolean isInput() {
        return parent == null;
    }

    /** On two vertices, all edges are parallel. */
    boolean isLeaf() {
        return remainder.size() == 2;
    }
}
