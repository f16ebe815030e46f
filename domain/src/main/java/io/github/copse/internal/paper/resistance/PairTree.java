package io.github.copse.internal.paper.resistance;

import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.spi.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The calls of HelpEstimateReff, planned from the pairs alone so that their number and depth are known beforehand.
 *
 * <p>The paper splits the vertices anyhow, and may hand its third call the very same pairs. Here the first half is
 * found by a depth-first search along the pairs, so it always holds some of them. A third call that would keep every
 * vertex takes no Schur complement: its parts join those of its parent.
 */
final class PairTree {
    private static final int[] NONE = {};

    private final int[] vertices;
    private final int[] pairs;
    private final List<PairTree> parts;
    private final int depth;
    private final long calls;

    private PairTree(int[] vertices, int[] pairs, List<PairTree> parts) {
        this.vertices = vertices;
        this.pairs = pairs;
        this.parts = parts;
        this.depth = 1 + parts.stream().mapToInt(PairTree::depth).max().orElse(0);
        this.calls = 1 + parts.stream().mapToLong(PairTree::calls).sum();
    }

    /** Plans for the pairs numbered in {@code chosen}, of which there are some, each of two different vertices. */
    static PairTree of(VertexPairs all, int[] chosen) {
        Graph.Builder links = Graph.builder(0, chosen.length);
        for (int pair : chosen) {
            links.addEdge(all.source(pair), all.target(pair));
        }
        return plan(new PairSet(links.build(), chosen));
    }

    /** Returns the paper's V0 in rising order, numbered as in the graph that the call is given. */
    int[] vertices() {
        return vertices;
    }

    boolean isLeaf() {
        return parts.isEmpty();
    }

    /** Returns the pairs that a leaf answers: they all name its two vertices. */
    int[] pairs() {
        return pairs;
    }

    List<PairTree> parts() {
        return parts;
    }

    /** Returns the most Schur complements on any path down, this one included. */
    int depth() {
        return depth;
    }

    long calls() {
        return calls;
    }

    private static PairTree plan(PairSet given) {
        Cancellation.check();
        int[] vertices = given.ends();
        if (vertices.length == 2) {
            return new PairTree(vertices, given.numbers, List.of());
        }
        List<PairTree> parts = new ArrayList<>();
        PairSet crossing = given.renumbered(vertices);
        while (crossing.ends().length == vertices.length) {
            Graph links = crossing.links;
            boolean[] first = firstHalf(Adjacency.of(links));
            addPart(parts, crossing.where(link -> first[links.source(link)] && first[links.target(link)]));
            addPart(parts, crossing.where(link -> !first[links.source(link)] && !first[links.target(link)]));
            crossing = crossing.where(link -> first[links.source(link)] != first[links.target(link)]);
        }
        addPart(parts, crossing);
        return new PairTree(vertices, NONE, parts);
    }

    private static void addPart(List<PairTree> parts, PairSet set) {
        if (set.numbers.length > 0) {
            parts.add(plan(set));
        }
    }

    /** Marks the half of the vertices that a depth-first search reaches first. */
    private static boolean[] firstHalf(Adjacency links) {
        int n = links.vertexCount();
        boolean[] reached = new boolean[n];
        int[] nextSlot = IntStream.range(0, n).map(links::start).toArray();
        int[] path = new int[n];
        int length = 0;
        int seed = 0;
        for (int wanted = (n + 1) / 2; wanted > 0; ) {
            while (length > 0 && nextSlot[path[length - 1]] == links.end(path[length - 1])) {
                length--;
            }
            int vertex = length == 0 ? seed++ : links.neighbour(nextSlot[path[length - 1]]++);
            if (!reached[vertex]) {
                reached[vertex] = true;
                path[length++] = vertex;
                wanted--;
            }
        }
        return reached;
    }

    /** Pairs as the edges of a graph, with each one's number in the request. */
    private static final class PairSet {
        private final Graph links;
        private final int[] numbers;

        PairSet(Graph links, int[] numbers) {
            this.links = links;
            this.numbers = numbers;
        }

        int[] ends() {
            boolean[] named = new boolean[links.vertexCount()];
            for (int link = 0; link < numbers.length; link++) {
                named[links.source(link)] = true;
                named[links.target(link)] = true;
            }
            return IntStream.range(0, named.length)
                    .filter(vertex -> named[vertex])
                    .toArray();
        }

        PairSet renumbered(int[] ends) {
            Graph.Builder renumbered = Graph.builder(ends.length, numbers.length);
            for (int link = 0; link < numbers.length; link++) {
                renumbered.addEdge(
                        Arrays.binarySearch(ends, links.source(link)), Arrays.binarySearch(ends, links.target(link)));
            }
            return new PairSet(renumbered.build(), numbers);
        }

        PairSet where(IntPredicate test) {
            int[] chosen = IntStream.range(0, numbers.length).filter(test).toArray();
            Graph.Builder subset = Graph.builder(links.vertexCount(), chosen.length);
            for (int link : chosen) {
                subset.addEdge(links.source(link), links.target(link));
            }
            return new PairSet(
                    subset.build(),
                    Arrays.stream(chosen).map(link -> numbers[link]).toArray());
        }
    }
}
