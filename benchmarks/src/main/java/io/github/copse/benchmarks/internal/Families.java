package io.github.copse.benchmarks.internal;

import io.github.copse.graph.Graph;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * The benchmark graphs, named as {@code FAMILY SIZE [DECADES [SEED]]}. Unless the family says otherwise, weights are
 * log-uniform over DECADES powers of ten.
 */
public final class Families {
    private static final int LINKS_PER_NEWCOMER = 5;
    private static final int RANDOM_EDGES_PER_VERTEX = 50;
    private static final int CLUSTERS = 5;
    private static final int BRIDGES = 3;

    private Families() {}

    /** Makes the graph that a name such as {@code "grid 300 12"} stands for. */
    public static Graph make(String name) {
        String[] words = name.trim().split(" +", -1);
        int size = Integer.parseInt(words[1]);
        double decades = words.length > 2 ? Double.parseDouble(words[2]) : 0;
        SplittableRandom random = new SplittableRandom(words.length > 3 ? Long.parseLong(words[3]) : 1);
        return switch (words[0]) {
            case "path" -> spread(lattice(size, 1), decades, random);
            case "grid" -> spread(lattice(size, 2), decades, random);
            case "cube" -> spread(lattice(size, 3), decades, random);
            case "star" -> spread(star(size), decades, random);
            case "complete" -> spread(complete(size), decades, random);
            case "social" -> spread(social(size, random), decades, random);
            case "random" -> spread(randomPairs(size, random), decades, random);
            case "barbell" -> barbell(size, decades);
            case "clusters" -> clusters(size, decades, random);
            case "twins" -> Bottlenecked.twins(size, decades, random);
            case "blocks" -> Bottlenecked.blocks(size, decades, random);
            case "tail" -> spread(Bottlenecked.tail(size, random), decades, random);
            case "knn" -> Bottlenecked.nearestNeighbours(size, decades, random);
            case "glued" -> Bottlenecked.glued(size, decades, random);
            case "chain" -> Bottlenecked.chain(size, decades, random);
            default -> throw new IllegalArgumentException("unknown graph family: " + words[0]);
        };
    }

    static Graph spread(Graph shape, double decades, SplittableRandom random) {
        double[] weights = new double[shape.edgeCount()];
        Arrays.setAll(weights, edge -> Math.pow(10, decades * (random.nextDouble() - 0.5)));
        return shape.withWeights(weights);
    }

    static Graph lattice(int side, int dimensions) {
        int n = (int) Math.pow(side, dimensions);
        Graph.Builder graph = Graph.builder(n, dimensions * (n - n / side));
        for (int axis = dimensions - 1; axis >= 0; axis--) {
            int step = (int) Math.pow(side, axis);
            for (int vertex = 0; vertex < n; vertex++) {
                if (vertex / step % side < side - 1) {
                    graph.addEdge(vertex, vertex + step);
                }
            }
        }
        return graph.build();
    }

    private static Graph randomPairs(int n, SplittableRandom random) {
        Graph.Builder graph = Graph.builder(n, RANDOM_EDGES_PER_VERTEX * n);
        for (int edge = 0; edge < RANDOM_EDGES_PER_VERTEX * n; edge++) {
            int u = random.nextInt(n);
            graph.addEdge(u, (u + random.nextInt(1, n)) % n);
        }
        return graph.build();
    }

    private static Graph star(int leaves) {
        Graph.Builder graph = Graph.builder(leaves + 1, leaves);
        for (int leaf = 1; leaf <= leaves; leaf++) {
            graph.addEdge(0, leaf);
        }
        return graph.build();
    }

    private static Graph complete(int n) {
        return addClique(Graph.builder(n, n * (n - 1) / 2), 0, n).build();
    }

    private static Graph.Builder addClique(Graph.Builder graph, int from, int to) {
        for (int u = from; u < to; u++) {
            for (int v = u + 1; v < to; v++) {
                graph.addEdge(u, v);
            }
        }
        return graph;
    }

    /** Preferential attachment: drawing an end of an earlier edge picks a vertex by its degree. */
    static Graph social(int n, SplittableRandom random) {
        Graph.Builder graph = Graph.builder();
        int[] ends = new int[2 * LINKS_PER_NEWCOMER * n];
        int endCount = 0;
        for (int vertex = 1; vertex < n; vertex++) {
            TreeSet<Integer> chosen = new TreeSet<>();
            if (vertex <= LINKS_PER_NEWCOMER) {
                chosen.add(0);
            }
            while (vertex > LINKS_PER_NEWCOMER && chosen.size() < LINKS_PER_NEWCOMER) {
                chosen.add(ends[random.nextInt(endCount)]);
            }
            for (int older : chosen) {
                graph.addEdge(older, vertex);
                ends[endCount++] = older;
                ends[endCount++] = vertex;
            }
        }
        return graph.build();
    }

    /** Two cliques of unit weights, joined by three edges of about {@code 10^-decades}. */
    private static Graph barbell(int n, double decades) {
        int half = n / 2;
        Graph.Builder graph = addClique(addClique(Graph.builder(), 0, half), half, 2 * half);
        for (int bridge = 0; bridge < BRIDGES; bridge++) {
            graph.addEdge(bridge, bridge + half, Math.pow(10, -decades) * (1 + bridge));
        }
        return graph.build();
    }

    /** Every pair of points from five clusters in the plane, with Gaussian-kernel weights that span the decades. */
    private static Graph clusters(int n, double decades, SplittableRandom random) {
        double[] centres = random.doubles(2 * CLUSTERS, 0, 10).toArray();
        double[] coordinates = new double[2 * n];
        Arrays.setAll(coordinates, i -> centres[i % centres.length] + 0.3 * random.nextGaussian());
        Graph shape = complete(n);
        double[] squared = new double[shape.edgeCount()];
        Arrays.setAll(squared, edge -> {
            double dx = coordinates[2 * shape.source(edge)] - coordinates[2 * shape.target(edge)];
            double dy = coordinates[2 * shape.source(edge) + 1] - coordinates[2 * shape.target(edge) + 1];
            return dx * dx + dy * dy;
        });
        double farthest = Arrays.stream(squared).max().orElse(1);
        return shape.withWeights(Arrays.stream(squared)
                .map(distance -> Math.pow(10, -decades * distance / farthest))
                .toArray());
    }
}
