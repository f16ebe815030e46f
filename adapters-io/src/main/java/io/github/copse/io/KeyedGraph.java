package io.github.copse.io;

import static java.util.Objects.requireNonNull;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.io.internal.text.Faults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A graph whose vertices are objects of the caller's own, told apart by {@code equals}. Immutable, if they are.
 *
 * <pre>{@code
 * KeyedGraph<Town> roads = KeyedGraph.<Town>builder().addEdge(ely, bath, 2).addEdge(bath, york, 3).build();
 * for (int edge : copse.sampler(roads.graph()).sample(random)) {
 *     System.out.println(roads.source(edge) + " to " + roads.target(edge));
 * }
 * }</pre>
 *
 * <p>Vertices are numbered from 0 as they are first mentioned, and edges as they are added. Building takes expected
 * linear time, and each look-up constant time.
 *
 * @param <V> the type of the vertices
 */
public final class KeyedGraph<V> {
    private final Graph graph;
    private final List<V> vertices;
    private final Map<V, Integer> numbers;

    private KeyedGraph(Graph graph, List<V> vertices, Map<V, Integer> numbers) {
        this.graph = graph;
        this.vertices = vertices;
        this.numbers = numbers;
    }

    /** Starts a graph with no vertices. */
    public static <V> Builder<V> builder() {
        return new Builder<>();
    }

    /** Returns the graph to compute with. */
    public Graph graph() {
        return graph;
    }

    /** Returns the vertex that has this number in {@link #graph}. */
    public V vertex(int number) {
        return vertices.get(number);
    }

    /**
     * Returns a vertex's number in {@link #graph}.
     *
     * @throws InvalidInputException if the graph does not hold it
     */
    public int vertexNumber(V vertex) {
        Integer number = numbers.get(requireNonNull(vertex, "vertex"));
        if (number == null) {
            throw new InvalidInputException("the graph has no vertex " + quote(vertex));
        }
        return number;
    }

    /** Returns the end of an edge that was given first. */
    public V source(int edge) {
        return vertex(graph.source(edge));
    }

    /** Returns the end of an edge that was given second. */
    public V target(int edge) {
        return vertex(graph.target(edge));
    }

    /**
     * Keys a value for each vertex, such as its potential, by the vertex itself.
     *
     * @throws InvalidInputException unless there is one value for each
     */
    public Map<V, Double> byVertex(double[] values) {
        if (values.length != vertices.size()) {
            throw new InvalidInputException("got " + values.length + " values for " + vertices.size() + " vertices");
        }
        Map<V, Double> keyed = new LinkedHashMap<>();
        for (int number = 0; number < values.length; number++) {
            keyed.put(vertex(number), values[number]);
        }
        return Collections.unmodifiableMap(keyed);
    }

    /**
     * Names each vertex by its {@code toString}, so that the graph can be written or drawn.
     *
     * @throws InvalidInputException if a name is empty, or two are the same
     */
    public NamedGraph named() {
        return NamedGraph.of(graph, vertices.stream().map(String::valueOf).toList());
    }

    @Override
    public String toString() {
        return "Keyed" + graph;
    }

    private static String quote(Object vertex) {
        return Faults.quote(String.valueOf(vertex));
    }

    /**
     * Collects vertices and edges. It is not thread-safe, and a call that fails leaves it unchanged.
     *
     * @param <V> the type of the vertices
     */
    public static final class Builder<V> {
        private final List<V> vertices = new ArrayList<>();
        private final Map<V, Integer> numbers = new HashMap<>();
        private int[] ends = new int[16];
        private double[] weights = new double[8];
        private int edges;

        private Builder() {}

        /** Adds a vertex, unless it is there already. The ends of edges need no such call. */
        public Builder<V> addVertex(V vertex) {
            if (numbers.putIfAbsent(requireNonNull(vertex, "vertex"), vertices.size()) == null) {
                vertices.add(vertex);
            }
            return this;
        }

        /** Adds an edge of weight 1, and fails as {@link #addEdge(Object, Object, double)} does. */
        public Builder<V> addEdge(V source, V target) {
            return addEdge(source, target, 1);
        }

        /**
         * Adds an edge, which may be parallel to another. A heavier edge is likelier to be in a tree.
         *
         * @throws InvalidInputException if its ends are equal, or its weight is not positive and finite
         */
        public Builder<V> addEdge(V source, V target, double weight) {
            if (requireNonNull(source, "source").equals(requireNonNull(target, "target"))) {
                throw new InvalidInputException(
                        "the edge joins " + quote(source) + " to itself, so no tree can hold it");
            }
            if (!(weight > 0 && weight < Double.POSITIVE_INFINITY)) {
                throw new InvalidInputException("the edge from " + quote(source) + " to " + quote(target)
                        + " has weight " + weight + ", but weights must be positive and finite");
            }
            if (edges == weights.length) {
                weights = Arrays.copyOf(weights, 2 * edges);
                ends = Arrays.copyOf(ends, 4 * edges);
            }
            ends[2 * edges] = number(source);
            ends[2 * edges + 1] = number(target);
            weights[edges++] = weight;
            return this;
        }

        /** Returns the graph so far. The builder can go on being used. */
        public KeyedGraph<V> build() {
            Graph.Builder graph = Graph.builder(vertices.size(), edges);
            for (int edge = 0; edge < edges; edge++) {
                graph.addEdge(ends[2 * edge], ends[2 * edge + 1], weights[edge]);
            }
            return new KeyedGraph<>(graph.build(), List.copyOf(vertices), new HashMap<>(numbers));
        }

        private int number(V vertex) {
            return requireNonNull(addVertex(vertex).numbers.get(vertex));
        }
    }
}
