package io.github.copse.internal.paper.recursion;

import java.util.HashMap;
import java.util.Map;

/**
 * Exact stand-ins for the subproblems above a leaf, made when a climb first needs them and kept for later climbs. So
 * all the climbs of one tree together cost no more than the exact recursion, where each would otherwise start from the
 * input.
 */
final class ExactTwins {
    private final Reducer reducer;

    /** By depth, the subproblem that last needed a twin. An earlier one at that depth is finished. */
    private final Map<Integer, Twin> byDepth = new HashMap<>();

    private record Twin(Subproblem original, Subproblem exact) {}

    ExactTwins(Reducer reducer) {
        this.reducer = reducer;
    }

    /** Returns a subproblem with no error, and with the edges of the given one that are still undecided. */
    @SuppressWarnings("ReferenceEquality") // Equal records would be the same object, and comparing them climbs.
    Subproblem of(Subproblem graph) {
        Subproblem parent = graph.parent();
        if (parent == null || graph.error() == 0) {
            return graph;
        }
        Twin twin = byDepth.get(graph.depth());
        if (twin == null || twin.original != graph) {
            twin = new Twin(graph, reducer.exactlyOnto(of(parent), graph.end(), graph.level()));
            byDepth.put(graph.depth(), twin);
        }
        return twin.exact;
    }
}
