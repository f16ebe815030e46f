package io.github.copse.internal.electrical.centrality;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.Degrees;
import io.github.copse.internal.graph.WeightScale;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Centrality from one factor. With G for the inverse of the grounded Laplacian, {@code R(u,v) = G(u,u) + G(v,v) −
 * 2·G(u,v)}. So sums of resistances need only G's diagonal and one solve, and Kemeny's constant, {@code Σ d(v)·(G(v,v) −
 * (G·π)(v))} with π for the shares of the degrees, needs one more.
 *
 * <p>Both subtract. The ground holds at least 1/n of the vertices and, being the heaviest, of the degrees, so no term
 * is more than about n times the result, whatever the range of the weights.
 */
public final class ExactCentrality {
    private ExactCentrality() {}

    public static Centralities of(Graph graph, Resources resources) {
        int n = graph.vertexCount();
        WeightScale scale = WeightScale.of(graph);
        Components components = Components.of(graph);
        Degrees degrees = Degrees.of(scale.scaled());
        GroundedNetwork network = new GroundedNetwork(scale.scaled(), components.bestVertices(degrees::at), resources);
        double[] diagonal = network.diagonal();

        Masses even = new Masses(n, components, vertex -> 1);
        List<Masses> sources = List.of(even, new Masses(n, components, degrees::at));
        double[][] potentials = new double[sources.size()][];
        resources
                .workers()
                .forEach(
                        potentials.length,
                        i -> potentials[i] = network.potentials(sources.get(i).shares()));
        double[] evenPotentials = potentials[0];
        double[] walkPotentials = potentials[1];

        IntToDoubleFunction meanDiagonal = even.mean(vertex -> diagonal[vertex]);
        double[] totals = new double[n];
        Arrays.setAll(
                totals, v -> even.total(v) * (diagonal[v] + meanDiagonal.applyAsDouble(v) - 2 * evenPotentials[v]));

        double kemeny = IntStream.range(0, n)
                .mapToDouble(vertex -> degrees.at(vertex) * (diagonal[vertex] - walkPotentials[vertex]))
                .sum();
        return new Centralities(totals, kemeny, 0, components, scale);
    }
}
