package io.github.copse.internal.partition;

import io.github.copse.graph.Graph;
import io.github.copse.internal.testing.AllTrees;
import io.github.copse.internal.testing.Lattices;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A map whose plans can all be listed. A plan is the rising list of its parts, each a set of vertices as bits. */
@SuppressWarnings("ArrayRecordComponent") // Maps are never compared.
record SmallMap(String name, Graph graph, int[] regions, double factor, int parts, double[] people, double imbalance) {
    static SmallMap of(String name, Graph.Builder graph, int parts, double imbalance, double... people) {
        return new SmallMap(name, graph.build(), new int[people.length], 1, parts, people, imbalance);
    }

    SmallMap withRegions(double lighter, int... regionOfVertex) {
        return new SmallMap(name, graph, regionOfVertex, lighter, parts, people, imbalance);
    }

    PartitionProblem problem() {
        return new PartitionProblem(
                RegionWeights.across(graph, regions, factor),
                parts,
                VertexAmounts.of(people, people.length, "a population"),
                imbalance,
                Lattices.NO_KERNEL);
    }

    /** Gives each balanced plan the product of its parts' weighted tree counts. */
    Map<List<Integer>, Double> law() {
        Graph weighted = graph.withWeights(IntStream.range(0, graph.edgeCount())
                .mapToDouble(edge ->
                        graph.weight(edge) * (regions[graph.source(edge)] == regions[graph.target(edge)] ? 1 : factor))
                .toArray());
        int all = (1 << people.length) - 1;
        double mean = population(all) / parts;
        Map<Integer, Double> counts = new HashMap<>();
        for (int part = 1; part < all; part++) {
            if (Math.abs(population(part) - mean) <= imbalance * mean + 1e-9) {
                for (double weight : AllTrees.on(weighted, part).values()) {
                    counts.merge(part, weight, Double::sum);
                }
            }
        }
        Map<List<Integer>, Double> law = new LinkedHashMap<>();
        extend(List.of(), 1, all, counts, law);
        return law;
    }

    int[] assignment(List<Integer> plan) {
        return IntStream.range(0, people.length)
                .map(vertex -> IntStream.range(0, parts)
                        .filter(part -> (plan.get(part) >> vertex & 1) == 1)
                        .sum())
                .toArray();
    }

    List<Integer> planOf(RecomChain chain) {
        int[] assignment = new int[people.length];
        int[] sets = new int[parts];
        IntStream.range(0, parts).forEach(part -> chain.parts().get(part).label(assignment, part));
        IntStream.range(0, people.length).forEach(vertex -> sets[assignment[vertex]] |= 1 << vertex);
        return IntStream.of(sets).sorted().boxed().toList();
    }

    @Override
    public String toString() {
        return name;
    }

    private void extend(
            List<Integer> some, double weight, int rest, Map<Integer, Double> counts, Map<List<Integer>, Double> law) {
        if (rest == 0 && some.size() == parts) {
            law.put(some.stream().sorted().toList(), weight);
        }
        counts.forEach((part, count) -> {
            if ((part & ~rest) == 0 && (part & Integer.lowestOneBit(rest)) != 0) {
                List<Integer> more = new ArrayList<>(some);
                more.add(part);
                extend(more, weight * count, rest & ~part, counts, law);
            }
        });
    }

    private double population(int part) {
        return IntStream.range(0, people.length)
                .mapToDouble(vertex -> (part >> vertex & 1) * people[vertex])
                .sum();
    }
}
