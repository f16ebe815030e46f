package io.github.copse.internal.sampling.bridge;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.RootedForest;
import io.github.copse.internal.graph.UnionFind;
import java.util.Arrays;

/**
 * A forest with one root in each part, and a tree of links between the clusters. Whether to accept the two depends only
 * on their <em>skeleton</em>: the links, and the forest's paths from their ends to the roots. The skeleton's vertices
 * are numbered from 0, the roots first and in the order of their clusters.
 */
final class Proposal {
    private final Graph graph;
    private final Clusters clusters;
    private final int[] arrows;
    private final int[] links;

    /** Each vertex's number in the skeleton, plus one, or 0 outside it. */
    private final int[] numbers;

    private final int[] vertices;
    /** By number: the cluster of the root that the arrows lead to. */
    private final int[] parts;

    private int size;
    private boolean strays;
    private final boolean spans;

    /** Takes each vertex's edge towards its root, or -1 at a root. */
    Proposal(Graph graph, Clusters clusters, int[] arrows, int[] links) {
        this.graph = graph;
        this.clusters = clusters;
        this.arrows = arrows;
        this.links = links;
        numbers = new int[arrows.length];
        vertices = new int[arrows.length];
        parts = new int[arrows.length];
        for (int cluster = 0; cluster < clusters.count(); cluster++) {
            parts[cluster] = cluster;
            add(clusters.root(cluster));
        }
        spans = joinParts();
    }

    /** Tells whether the links join the forest's parts without a cycle. */
    boolean spans() {
        return spans;
    }

    /** Tells whether the links are the {@link Canonical} ones of the tree. The proposal must span. */
    boolean isCanonical() {
        if (!strays) {
            return true; // No other edge between clusters lies on the roots' paths, so there is nothing to choose.
        }
        int pathEdges = size - clusters.count();
        int[] edges = Arrays.copyOf(links, links.length + pathEdges);
        for (int i = 0; i < pathEdges; i++) {
            edges[links.length + i] = arrows[vertices[clusters.count() + i]];
        }
        Arrays.sort(edges);
        int[] sortedLinks = links.clone();
        Arrays.sort(sortedLinks);
        return new Canonical(rooted(edges), number -> clusters.of(vertices[number]))
                .keepsJust(links.length, edge -> Arrays.binarySearch(sortedLinks, edges[edge]) >= 0);
    }

    /** Returns the edges of the forest and the links. */
    int[] edges() {
        int[] edges = Arrays.copyOf(links, links.length + arrows.length - clusters.count());
        int count = links.length;
        for (int arrow : arrows) {
            if (arrow >= 0) {
                edges[count++] = arrow;
            }
        }
        return edges;
    }

    private boolean joinParts() {
        UnionFind joined = new UnionFind(clusters.count());
        for (int link : links) {
            if (!joined.union(followToRoot(graph.source(link)), followToRoot(graph.target(link)))) {
                return false;
            }
        }
        return true;
    }

    /** Adds a vertex's path to the skeleton, and returns its part. */
    private int followToRoot(int start) {
        int first = size;
        int vertex = start;
        while (numbers[vertex] == 0) {
            add(vertex);
            int next = graph.source(arrows[vertex]) + graph.target(arrows[vertex]) - vertex;
            strays |= clusters.of(next) != clusters.of(vertex);
            vertex = next;
        }
        int part = parts[numbers[vertex] - 1];
        Arrays.fill(parts, first, size, part);
        return part;
    }

    private void add(int vertex) {
        vertices[size] = vertex;
        numbers[vertex] = ++size;
    }

    /** A rooted forest hangs from its lowest vertices, which here are the roots of the lowest clusters. */
    private RootedForest rooted(int[] edges) {
        Graph.Builder skeleton = Graph.builder(size, edges.length);
        int[] all = new int[edges.length];
        for (int i = 0; i < edges.length; i++) {
            skeleton.addEdge(numbers[graph.source(edges[i])] - 1, numbers[graph.target(edges[i])] - 1);
            all[i] = i;
        }
        return RootedForest.of(skeleton.build(), all);
    }
}
