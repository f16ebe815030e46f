package io.github.copse.tests.exact;

import io.github.copse.Conditions;
import io.github.copse.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A seeded random multigraph of one shape and one kind of weights, with its truth. */
record Specimen(Shape shape, Weights weights, int seed, Graph graph, RationalNetwork truth) {
    enum Shape {
        DENSE,
        SPARSE,
        /** A clique that holds most of the vertices, beside small parts. */
        DENSE_AND_APART,
        SPARSE_AND_APART
    }

    enum Weights {
        SMALL_WHOLE,
        HUGE_WHOLE,
        TWELVE_DECADES,
        TWO_HUNDRED_DECADES,
        /** Each component lies anywhere in a double's range. */
        SCALES_APART,
        /** Edges outside a heavy spanning tree may be 500 decades lighter. */
        FAINT_CHORDS;

        boolean areWhole() {
            return this == SMALL_WHOLE || this == HUGE_WHOLE;
        }

        double draw(double scale, boolean inTree, Random random) {
            return switch (this) {
                case SMALL_WHOLE -> random.nextInt(1, 4);
                case HUGE_WHOLE -> (double) random.nextLong(1, 1L << random.nextInt(1, 54));
                case TWELVE_DECADES -> Math.pow(10, random.nextDouble(-6, 6));
                case TWO_HUNDRED_DECADES -> Math.pow(10, random.nextDouble(-100, 100));
                case SCALES_APART -> scale * Math.pow(10, random.nextDouble(-4, 4));
                case FAINT_CHORDS -> Math.pow(10, inTree ? random.nextDouble(0, 200) : random.nextDouble(-305, 0));
            };
        }
    }

    static Specimen of(Shape shape, Weights weights, int seed) {
        Random random = new Random((shape + " " + weights + " " + seed).hashCode());
        // Wide weights make long integers, so those graphs are smaller.
        int largest = random.nextInt(4, weights.areWhole() ? 22 : 8);
        boolean apart = shape == Shape.DENSE_AND_APART || shape == Shape.SPARSE_AND_APART;
        int[] sizes = apart ? new int[] {largest, random.nextInt(2, 4), random.nextInt(1, 3)} : new int[] {largest};
        List<Integer> names = shuffled(Arrays.stream(sizes).sum(), random);
        Graph.Builder graph = Graph.builder(names.size(), 0);
        int first = 0;
        for (int size : sizes) {
            List<Integer> part = names.subList(first, first + size);
            addPart(graph, part, shape == Shape.DENSE || shape == Shape.DENSE_AND_APART, weights, random);
            first += size;
        }
        return new Specimen(shape, weights, seed, graph.build(), new RationalNetwork(graph.build()));
    }

    Random random() {
        return new Random(seed);
    }

    /** Some of the vertices, in any order. */
    int[] someVertices() {
        Random random = random();
        return shuffled(graph.vertexCount(), random).stream()
                .limit(random.nextInt(2, graph.vertexCount()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Includes some edges of a random spanning forest and excludes some outside it, so that the forest obeys. */
    Conditions someConditions() {
        Random random = random();
        int[] labels = IntStream.range(0, graph.vertexCount()).toArray();
        Conditions conditions = Conditions.none();
        for (int edge : shuffled(graph.edgeCount(), random)) {
            boolean inForest = merge(labels, edge);
            // Faint chords alone would hold the graph together over more than the 250 decades that are served.
            boolean mayGo = weights != Weights.FAINT_CHORDS || graph.weight(edge) < 1;
            if (random.nextInt(4) == 0 && (inForest || mayGo)) {
                conditions = inForest ? conditions.including(edge) : conditions.excluding(edge);
            }
        }
        return conditions;
    }

    /** Merges the labels of an edge's ends, and tells whether they differed. */
    boolean merge(int[] labels, int edge) {
        int from = labels[graph.source(edge)];
        int to = labels[graph.target(edge)];
        Arrays.setAll(labels, vertex -> labels[vertex] == from ? to : labels[vertex]);
        return from != to;
    }

    @Override
    public String toString() {
        return shape + " " + weights + " " + seed;
    }

    private static void addPart(
            Graph.Builder graph, List<Integer> part, boolean dense, Weights weights, Random random) {
        double scale = Math.pow(10, random.nextDouble(-290, 290));
        for (int u = 1; u < part.size(); u++) {
            int parent = random.nextInt(u);
            graph.addEdge(part.get(u), part.get(parent), weights.draw(scale, true, random));
            // An edge to the parent is then a parallel one.
            for (int v = 0; v < u; v++) {
                if (dense || random.nextInt(part.size()) == 0) {
                    graph.addEdge(part.get(v), part.get(u), weights.draw(scale, false, random));
                }
            }
        }
    }

    private static List<Integer> shuffled(int count, Random random) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers;
    }
}
