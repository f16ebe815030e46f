package io.github.copse.internal.partition;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import java.util.Arrays;

/** The weights that a chain works with. The heaviest is always 1, which changes no plan's probability. */
public final class RegionWeights {
    /** Within this range, whatever underflows in an elimination is negligible beside the degree that it adds to. */
    private static final double LIGHTEST = 1e-250;

    private RegionWeights() {}

    /** Multiplies by {@code factor} the weight of each edge whose ends lie in different regions. */
    public static Graph across(Graph graph, int[] regions, double factor) {
        if (regions.length != graph.vertexCount()) {
            throw new InvalidInputException(
                    "got the regions of " + regions.length + " vertices, for " + graph.vertexCount() + " vertices");
        }
        Graph scaled = scaled(graph);
        double[] weights = new double[graph.edgeCount()];
        Arrays.setAll(
                weights,
                edge -> scaled.weight(edge)
                        * (regions[graph.source(edge)] == regions[graph.target(edge)] ? 1 : factor));
        return scaled(graph, weights);
    }

    static Graph scaled(Graph graph) {
        double[] weights = new double[graph.edgeCount()];
        Arrays.setAll(weights, graph::weight);
        return scaled(graph, weights);
    }

    private static Graph scaled(Graph graph, double[] weights) {
        double heaviest = Arrays.stream(weights).max().orElse(1);
        for (int edge = 0; edge < weights.length; edge++) {
            weights[edge] /= heaviest;
            if (!(weights[edge] >= LIGHTEST)) {
                throw new LimitExceededException("the weights of a map, with the factors of its regions, may differ by"
                        + " a factor of 1e250 at most: narrow their range");
            }
        }
        return graph.withWeights(weights);
    }
}
