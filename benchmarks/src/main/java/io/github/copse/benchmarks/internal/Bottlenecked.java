package io.github.copse.benchmarks.internal;

import io.github.copse.graph.Graph;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The families that have no sparse factor, and that also hold a walk back. */
final class Bottlenecked {
    private static final int TWIN_LINKS = 50;
    private static final int BLOCKS = 40;
    private static final int BLOCK_LINKS = 600;
    private static final int BLOCK_CHORDS_PER_VERTEX = 3;
    private static final int GLUED_EDGES = 1000;
    private static final int CHAIN_CLUSTERS = 10;
    private static final int CHAIN_MOST_LINKS = 30;
    private static final double CHAIN_INNER_DECADES = 4;
    private static final int CENTRES = 4;
    private static final int DIMENSIONS = 20;
    private static final int NEIGHBOURS = 10;

    private Bottlenecked() {}

    /** Two social graphs of unit weights, joined by 50 edges of weight {@code 10^-decades}. */
    static Graph twins(int n, double decades, SplittableRandom random) {
        int half = n / 2;
        Graph.Builder graph = Graph.builder();
        append(graph, Families.social(half, random), 0);
        append(graph, Families.social(half, random), half);
        for (int link = 0; link < TWIN_LINKS; link++) {
            graph.addEdge(random.nextInt(half), half + random.nextInt(half), Math.pow(10, -decades));
        }
        return graph.build();
    }

    /** Forty rings with random chords, of unit weights, joined by 600 edges of weight {@code 10^-decades}. */
    static Graph blocks(int n, double decades, SplittableRandom random) {
        int size = Math.max(2, n / BLOCKS);
        Graph.Builder graph = Graph.builder();
        for (int first = 0; first < BLOCKS * size; first += size) {
            for (int edge = 0; edge < (1 + BLOCK_CHORDS_PER_VERTEX) * size; edge++) {
                int step = edge < size ? 1 : random.nextInt(1, size);
                graph.addEdge(first + edge % size, first + (edge + step) % size);
            }
        }
        for (int link = 0; link < BLOCK_LINKS; link++) {
            int vertex = random.nextInt(BLOCKS * size);
            int other = (vertex + size * random.nextInt(1, BLOCKS)) % (BLOCKS * size);
            graph.addEdge(vertex, other, Math.pow(10, -decades));
        }
        return graph.build();
    }

    /** A social graph, with one path of half its size hanging from it, and another tied to it at both ends. */
    static Graph tail(int n, SplittableRandom random) {
        Graph path = Families.lattice(n / 2, 1);
        int tied = n + n / 2;
        Graph.Builder graph = Graph.builder();
        append(graph, Families.social(n, random), 0);
        append(graph, path, n);
        append(graph, path, tied);
        return graph.addEdge(n - 1, n)
                .addEdge(n - 2, tied)
                .addEdge(n - 3, tied + n / 2 - 1)
                .build();
    }

    /**
     * A social graph of unit weights and a square lattice whose weights span the decades, with half the vertices each. The
     * lattice's first thousand vertices have an edge to the social graph.
     */
    static Graph glued(int n, double decades, SplittableRandom random) {
        int half = n / 2;
        Graph lattice = Families.spread(Families.lattice((int) Math.sqrt(half), 2), decades, random);
        Graph.Builder graph = Graph.builder();
        append(graph, Families.social(half, random), 0);
        append(graph, lattice, half);
        for (int vertex = 0; vertex < Math.min(GLUED_EDGES, lattice.vertexCount()); vertex++) {
            graph.addEdge(random.nextInt(half), half + vertex);
        }
        return graph.build();
    }

    /**
     * Ten social graphs in a row, of uneven sizes, whose weights span four decades round 1. Each is joined to the next by
     * 1 to 30 edges, which are between half the given decades and all of them below 1.
     */
    static Graph chain(int n, double decades, SplittableRandom random) {
        Graph.Builder graph = Graph.builder();
        int previous = 0;
        for (int cluster = 0, first = 0; cluster < CHAIN_CLUSTERS; cluster++) {
            int size = Math.max(2, (int) (random.nextDouble(0.5, 1.5) * n / CHAIN_CLUSTERS));
            append(graph, Families.spread(Families.social(size, random), CHAIN_INNER_DECADES, random), first);
            double strongest = Math.pow(10, -decades * random.nextDouble(0.5, 1));
            for (int links = cluster == 0 ? 0 : 1 + random.nextInt(CHAIN_MOST_LINKS); links > 0; links--) {
                double weight = strongest * random.nextDouble(0.1, 1);
                graph.addEdge(random.nextInt(previous, first), first + random.nextInt(size), weight);
            }
            previous = first;
            first += size;
        }
        return graph.build();
    }

    /**
     * Points from four clusters in twenty dimensions, each joined to its ten nearest, with Gaussian-kernel weights that
     * span the decades. Finding them takes quadratic time.
     */
    static Graph nearestNeighbours(int n, double decades, SplittableRandom random) {
        double[] centres = new double[CENTRES * DIMENSIONS];
        Arrays.setAll(centres, i -> 0.9 * random.nextGaussian());
        double[] points = new double[n * DIMENSIONS];
        Arrays.setAll(points, i -> centres[i % centres.length] + random.nextGaussian());
        long[] pairs = LongStream.range(0, n)
                .flatMap(u -> nearest(points, (int) u).mapToLong(v -> Math.min(u, v) * n + Math.max(u, v)))
                .sorted()
                .distinct()
                .toArray();
        double[] squared = Arrays.stream(pairs)
                .mapToDouble(pair -> squaredDistance(points, (int) (pair / n), (int) (pair % n)))
                .toArray();
        double least = Arrays.stream(squared).min().orElseThrow();
        double range = Arrays.stream(squared).max().orElseThrow() - least;
        Graph.Builder graph = Graph.builder(n, pairs.length);
        for (int edge = 0; edge < pairs.length; edge++) {
            double weight = Math.pow(10, -decades * (squared[edge] - least) / range);
            graph.addEdge((int) (pairs[edge] / n), (int) (pairs[edge] % n), weight);
        }
        return graph.build();
    }

    /** Keeps the best so far in order, by insertion. */
    private static IntStream nearest(double[] points, int point) {
        int n = points.length / DIMENSIONS;
        int[] nearest = new int[Math.min(NEIGHBOURS, n - 1)];
        double[] distances = new double[nearest.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int other = 0; other < n; other++) {
            double distance = other == point ? Double.POSITIVE_INFINITY : squaredDistance(points, point, other);
            int place = nearest.length - 1;
            if (distance < distances[place]) {
                for (; place > 0 && distance < distances[place - 1]; place--) {
                    distances[place] = distances[place - 1];
                    nearest[place] = nearest[place - 1];
                }
                distances[place] = distance;
                nearest[place] = other;
            }
        }
        return Arrays.stream(nearest);
    }

    private static double squaredDistance(double[] points, int a, int b) {
        double sum = 0;
        for (int axis = 0; axis < DIMENSIONS; axis++) {
            double gap = points[a * DIMENSIONS + axis] - points[b * DIMENSIONS + axis];
            sum += gap * gap;
        }
        return sum;
    }

    private static void append(Graph.Builder graph, Graph part, int first) {
        for (int edge = 0; edge < part.edgeCount(); edge++) {
            graph.addEdge(first + part.source(edge), first + part.target(edge), part.weight(edge));
        }
    }
}
