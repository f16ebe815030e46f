package io.github.copse.internal.graph;

import io.github.copse.error.DisconnectedGraphException;
import io.github.copse.graph.Graph;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The connected components of a graph, numbered in the order of their lowest vertices. */
public final class Components {
    private final int[] componentOf;
    private final int[] sizes;

    private Components(int[] componentOf, int[] sizes) {
        this.componentOf = componentOf;
        this.sizes = sizes;
    }

    public static Components of(Graph graph) {
        int[] componentOf = graph.components();
        int count = 0;
        for (int component : componentOf) {
            count = Math.max(count, component + 1);
        }
        int[] sizes = new int[count];
        for (int component : componentOf) {
            sizes[component]++;
        }
        return new Components(componentOf, sizes);
    }

    public int count() {
        return sizes.length;
    }

    public int componentOf(int vertex) {
        return componentOf[vertex];
    }

    public int size(int component) {
        return sizes[component];
    }

    /** Returns each component's first vertex of the highest score. It asks for each score once, in order. */
    public int[] bestVertices(IntToDoubleFunction score) {
        int[] best = new int[sizes.length];
        double[] highest = new double[sizes.length];
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        for (int vertex = 0; vertex < componentOf.length; vertex++) {
            double own = score.applyAsDouble(vertex);
            if (own > highest[componentOf[vertex]]) {
                highest[componentOf[vertex]] = own;
                best[componentOf[vertex]] = vertex;
            }
        }
        return best;
    }

    /** Returns the refusal of a spanning tree, which names the first vertex without edges if there is one. */
    public DisconnectedGraphException refusal() {
        for (int vertex = 0; vertex < componentOf.length; vertex++) {
            if (sizes[componentOf[vertex]] == 1) {
                return new DisconnectedGraphException(sizes, vertex);
            }
        }
        return new DisconnectedGraphException(sizes);
    }

    public int[] sizes() {
        return sizes.clone();
    }
}
