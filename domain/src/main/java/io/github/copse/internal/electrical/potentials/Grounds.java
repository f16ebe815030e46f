package io.github.copse.internal.electrical.potentials;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.Degrees;

/** Chooses where potentials are zero. Doubles are finest there, so it should be where the weights are heaviest. */
public final class Grounds {
    private Grounds() {}

    /** Returns each component's vertex of greatest weighted degree. */
    public static int[] of(Graph graph, Components components) {
        return components.bestVertices(Degrees.of(graph)::at);
    }
}
