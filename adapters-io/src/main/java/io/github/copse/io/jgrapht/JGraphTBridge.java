package io.github.copse.io.jgrapht;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A snapshot of a JGraphT graph, which turns results back into that graph's own vertices and edges. It is immutable,
 * and takes linear time and memory. Weights are read as conductances. Loops and edges of weight 0, which no tree holds,
 * are left out. A number that is not one of {@link #graph} gives an {@link IndexOutOfBoundsException}.
 *
 * <pre>{@code
 * JGraphTBridge<String, DefaultWeightedEdge> bridge = JGraphTBridge.of(roads);
 * Set<DefaultWeightedEdge> tree = bridge.edges(copse.sampler(bridge.graph()).sample(random));
 * }</pre>
 *
 * @param <V> the type of the vertices
 * @param <E> the type of the edges
 */
public final class JGraphTBridge<V, E> {
    private final Graph graph;
    private final List<V> vertices;
    private final List<E> edges = new ArrayList<>();
    private final Map<V, Integer> vertexNumbers = new HashMap<>();
    private final Map<E, Integer> edgeNumbers = new HashMap<>();

    private JGraphTBridge(org.jgrapht.Graph<V, E> source) {
        vertices = new ArrayList<>(source.vertexSet());
        for (V vertex : vertices) {
            vertexNumbers.put(vertex, vertexNumbers.size());
        }
        Graph.Builder builder = Graph.builder(vertices.size(), source.edgeSet().size());
        for (E edge : source.edgeSet()) {
            int from = vertexNumber(source.getEdgeSource(edge));
            int to = vertexNumber(source.getEdgeTarget(edge));
            double weight = source.getEdgeWeight(edge);
            if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
                throw new InvalidInputException(
                        "the edge " + edge + " has weight " + weight + ", but weights must be finite and not negative");
            }
            if (from != to && weight > 0) {
                builder.addEdge(from, to, weight);
                edgeNumbers.put(edge, edges.size());
                edges.add(edge);
            }
        }
        graph = builder.build();
    }

    /**
     * Copies an undirected graph, keeping the order of its vertex and edge sets.
     *
     * @throws InvalidInputException if it is not undirected, or a weight is negative, NaN or infinite
     */
    public static <V, E> JGraphTBridge<V, E> of(org.jgrapht.Graph<V, E> source) {
        if (!source.getType().isUndirected()) {
            throw new InvalidInputException(
                    "the graph is directed; wrap it in AsUndirectedGraph to make an edge of every arc");
        }
        return new JGraphTBridge<>(source);
    }

    /** Returns the graph to compute with. */
    public Graph graph() {
        return graph;
    }

    /** Returns the vertex that has this number in {@link #graph}. */
    public V vertex(int number) {
        return vertices.get(number);
    }

    /** Returns the edge that has this number in {@link #graph}. */
    public E edge(int number) {
        return edges.get(number);
    }

    /**
     * Returns a vertex's number in {@link #graph}.
     *
     * @throws InvalidInputException if the graph did not hold it
     */
    public int vertexNumber(V vertex) {
        Integer number = vertexNumbers.get(Objects.requireNonNull(vertex, "vertex"));
        if (number == null) {
            throw new InvalidInputException("the graph has no vertex " + vertex);
        }
        return number;
    }

    /**
     * Returns an edge's number in {@link #graph}.
     *
     * @throws InvalidInputException if the graph did not hold it, or it was left out
     */
    public int edgeNumber(E edge) {
        Integer number = edgeNumbers.get(Objects.requireNonNull(edge, "edge"));
        if (number == null) {
            throw new InvalidInputException("the edge " + edge + " is not in the graph, or is a loop or weighs 0");
        }
        return number;
    }

    /** Returns the edges of a tree of {@link #graph}, as an unmodifiable set in the graph's order. */
    public Set<E> edges(SpanningTree tree) {
        Set<E> chosen = new LinkedHashSet<>();
        for (int number : tree.edges()) {
            chosen.add(edges.get(number));
        }
        return Collections.unmodifiableSet(chosen);
    }

    /**
     * Keys a value for each edge of {@link #graph}, such as its marginal, by the edge itself.
     *
     * @throws InvalidInputException unless there is one value for each
     */
    public Map<E, Double> byEdge(double[] values) {
        if (values.length != edges.size()) {
            throw new InvalidInputException("got " + values.length + " values for " + edges.size() + " edges");
        }
        Map<E, Double> keyed = new LinkedHashMap<>();
        for (int number = 0; number < values.length; number++) {
            keyed.put(edges.get(number), values[number]);
        }
        return Collections.unmodifiableMap(keyed);
    }
}
