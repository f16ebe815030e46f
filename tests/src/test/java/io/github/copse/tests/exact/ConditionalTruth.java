package io.github.copse.tests.exact;

import io.github.copse.Conditions;
import io.github.copse.graph.Graph;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The forests that obey some conditions: those of the graph with the included edges contracted and the excluded gone. */
final class ConditionalTruth {
    private final Graph graph;
    private final int[] included;
    private final int[] free;
    private final RationalNetwork network;

    ConditionalTruth(Specimen specimen, Conditions conditions) {
        graph = specimen.graph();
        included = conditions.included();
        int[] labels = IntStream.range(0, graph.vertexCount()).toArray();
        Arrays.stream(included).forEach(edge -> specimen.merge(labels, edge));
        free = IntStream.range(0, graph.edgeCount())
                .filter(edge -> labels[graph.source(edge)] != labels[graph.target(edge)])
                .filter(edge -> Arrays.stream(conditions.excluded()).noneMatch(excluded -> excluded == edge))
                .toArray();
        Graph.Builder contracted = Graph.builder(graph.vertexCount(), 0);
        for (int edge : free) {
            contracted.addEdge(labels[graph.source(edge)], labels[graph.target(edge)], graph.weight(edge));
        }
        network = conditions.equals(Conditions.none()) ? specimen.truth() : new RationalNetwork(contracted.build());
    }

    BigInteger count() {
        return Arrays.stream(included)
                .mapToObj(edge -> BigInteger.valueOf((long) graph.weight(edge)))
                .reduce(network.count(), BigInteger::multiply);
    }

    double logCount() {
        return network.logCount()
                + Arrays.stream(included)
                        .mapToDouble(edge -> Math.log(graph.weight(edge)))
                        .sum();
    }

    double[] marginals() {
        double[] marginals = new double[graph.edgeCount()];
        IntStream.range(0, free.length).forEach(i -> marginals[free[i]] = network.marginal(i));
        Arrays.stream(included).forEach(edge -> marginals[edge] = 1);
        return marginals;
    }
}
