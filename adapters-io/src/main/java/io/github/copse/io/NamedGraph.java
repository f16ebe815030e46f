package io.github.copse.io;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.io.internal.records.RecordMap;
import io.github.copse.io.internal.records.VertexNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A graph with what ties it to a file: its vertices' names, and the record behind each edge. Immutable.
 *
 * <p>Records are numbered from 0 in file order, including those that became no edge. Edges keep that order. Vertices
 * are in rising order if all are named by plain integers, and otherwise in order of appearance. Asking about the
 * number of a vertex, edge or record that does not exist throws {@link IndexOutOfBoundsException}.
 */
public final class NamedGraph {
    private final Graph graph;
    private final VertexNames names;
    private final VertexAttributes attributes;
    private final RecordMap records;
    private final List<LeftOutRecord> leftOut;
    private final Provenance provenance;

    NamedGraph(
            Graph graph,
            VertexAttributes attributes,
            RecordMap records,
            List<LeftOutRecord> leftOut,
            Provenance provenance) {
        names = attributes.vertices();
        if (names.size() != graph.vertexCount()) {
            throw new InvalidInputException("got " + names.size() + " names for " + graph.vertexCount() + " vertices");
        }
        this.graph = graph;
        this.attributes = attributes;
        this.records = records;
        this.leftOut = List.copyOf(leftOut);
        this.provenance = provenance;
    }

    /** Names each vertex by its number. */
    public static NamedGraph of(Graph graph) {
        return fresh(graph, VertexAttributes.none(VertexNames.range(0, graph.vertexCount())));
    }

    /**
     * Names vertex {@code i} by {@code names.get(i)}.
     *
     * @throws InvalidInputException unless each vertex has a name of its own that is not empty
     */
    public static NamedGraph of(Graph graph, List<String> names) {
        return fresh(graph, VertexAttributes.none(VertexNames.of(names)));
    }

    /** Returns the graph, whose weights are conductances. */
    public Graph graph() {
        return graph;
    }

    /** Returns a vertex's name. */
    public String name(int vertex) {
        return names.name(vertex);
    }

    /** Finds a vertex by name. A spelling such as {@code 1.0e+01} finds {@code 10} unless it is a name itself. */
    public OptionalInt vertex(String name) {
        int vertex = names.findSpelled(Objects.requireNonNull(name, "name"));
        return vertex < 0 ? OptionalInt.empty() : OptionalInt.of(vertex);
    }

    /** Returns the vertex attributes that were asked for. They follow their vertices into every graph made from this. */
    public VertexAttributes attributes() {
        return attributes;
    }

    /**
     * Returns the vertices in the order in which the file lists them, with -1 for each that {@link #largestComponent}
     * dropped. A file that has no list of vertices gives them in their own order.
     */
    public int[] fileOrder() {
        return provenance.listed().toArray(graph.vertexCount());
    }

    /** Returns the number of records in the file. */
    public int recordCount() {
        return records.recordCount();
    }

    /** Returns the position of an edge's record, or of the first if several were merged. It rises with the edge. */
    public int recordOf(int edge) {
        return records.recordOf(edge);
    }

    /** Returns the edge that a record became or was merged into, if any. */
    public OptionalInt edgeOf(int record) {
        int edge = records.edgeOf(record);
        return edge < 0 ? OptionalInt.empty() : OptionalInt.of(edge);
    }

    /** Returns the loops and zero weights among these vertices, in file order. */
    public List<LeftOutRecord> leftOut() {
        return leftOut;
    }

    /** Returns a line for each choice that changed the graph, to be shown to the user. */
    public List<String> notes() {
        return provenance.notes();
    }

    /** Returns how the file was read, such as {@code format} to {@code metis}, in a fit order for people to read. */
    public Map<String, String> description() {
        return provenance.description();
    }

    /**
     * Returns what must be added to the logarithm of each weight in {@link #graph} to get the file's. It is 0 unless
     * {@link ReadOptions#withLogShift} was given and was needed.
     */
    public double logWeightShift() {
        return provenance.logWeightShift();
    }

    /**
     * Describes the first weight that is a whole number in the graph only by rounding, such as 2^53 + 1. If there is
     * one, an exact count of the graph is not the exact count of the file.
     */
    public Optional<String> roundedWeight() {
        return Optional.ofNullable(provenance.roundedWeight());
    }

    /**
     * Keeps the component with the most vertices, or the first of several such, in near-linear time. Records keep
     * their positions, and a note says what was dropped.
     */
    public NamedGraph largestComponent() {
        int[] labels = graph.components();
        int[] sizes = new int[labels.length];
        int largest = 0;
        for (int label : labels) {
            sizes[label]++;
        }
        for (int label = 0; label < sizes.length; label++) {
            largest = sizes[label] > sizes[largest] ? label : largest;
        }
        int chosen = largest;
        int[] kept = IntStream.range(0, labels.length)
                .filter(vertex -> labels[vertex] == chosen)
                .toArray();
        return kept.length == labels.length ? this : component(kept);
    }

    /**
     * Gives the edges other weights, in linear time. An edge of weight 0 becomes a left-out record, so writing the
     * result gives back the file's records in order, a mirrored pair as one.
     *
     * @throws InvalidInputException unless each edge has a finite weight that is not negative
     */
    public NamedGraph withWeights(double[] weights) {
        if (weights.length != graph.edgeCount()) {
            throw new InvalidInputException("got " + weights.length + " weights for " + graph.edgeCount() + " edges");
        }
        Graph.Builder builder = Graph.builder(graph.vertexCount(), weights.length);
        List<LeftOutRecord> dropped = new ArrayList<>(leftOut);
        int[] newEdges = new int[weights.length];
        int count = 0;
        for (int edge = 0; edge < weights.length; edge++) {
            newEdges[edge] = weights[edge] == 0 ? -1 : count++;
            if (weights[edge] == 0) {
                dropped.add(new LeftOutRecord(recordOf(edge), graph.source(edge), graph.target(edge)));
            } else {
                builder.addEdge(graph.source(edge), graph.target(edge), weights[edge]);
            }
        }
        dropped.sort(Comparator.comparingInt(LeftOutRecord::position));
        return new NamedGraph(
                builder.build(), attributes, records.renumbered(newEdges, count), dropped, Provenance.NONE);
    }

    /**
     * Gives these names to another graph on the same vertices, such as a sparsifier.
     *
     * @throws InvalidInputException if it has another number of vertices
     */
    public NamedGraph withGraph(Graph other) {
        return fresh(other, attributes);
    }

    /**
     * Names another graph, such as a Schur complement, whose vertex {@code i} is {@code vertices[i]} here.
     *
     * @throws InvalidInputException if a vertex is repeated, or the sizes differ
     */
    public NamedGraph withGraph(Graph other, int[] vertices) {
        return fresh(other, attributes.select(vertices));
    }

    @Override
    public String toString() {
        return "Named" + graph;
    }

    /** Tells whether some of the file's vertices were dropped. */
    boolean isPart() {
        return provenance.part();
    }

    NamedGraph withVertices(VertexAttributes described, List<String> notes) {
        return new NamedGraph(graph, described, records, leftOut, provenance.withNotes(notes));
    }

    VertexNames names() {
        return names;
    }

    private static NamedGraph fresh(Graph graph, VertexAttributes attributes) {
        return new NamedGraph(graph, attributes, RecordMap.identity(graph.edgeCount()), List.of(), Provenance.NONE);
    }

    private NamedGraph component(int[] kept) {
        int[] newVertices = new int[graph.vertexCount()];
        Arrays.fill(newVertices, -1);
        for (int i = 0; i < kept.length; i++) {
            newVertices[kept[i]] = i;
        }
        int[] newEdges = new int[graph.edgeCount()];
        int count = 0;
        for (int edge = 0; edge < newEdges.length; edge++) {
            newEdges[edge] = newVertices[graph.source(edge)] < 0 ? -1 : count++;
        }
        Graph.Builder builder = Graph.builder(kept.length, count);
        for (int edge = 0; edge < newEdges.length; edge++) {
            if (newEdges[edge] >= 0) {
                builder.addEdge(newVertices[graph.source(edge)], newVertices[graph.target(edge)], graph.weight(edge));
            }
        }
        List<LeftOutRecord> inside = leftOut.stream()
                .map(old -> new LeftOutRecord(old.position(), newVertices[old.source()], newVertices[old.target()]))
                .filter(record -> record.source() >= 0 && record.target() >= 0)
                .toList();
        String note = "kept the largest component: " + kept.length + " of " + graph.vertexCount() + " vertices and "
                + count + " of " + graph.edgeCount() + " edges";
        return new NamedGraph(
                builder.build(),
                attributes.select(kept),
                records.renumbered(newEdges, count),
                inside,
                provenance.ofPart(note, newVertices));
    }
}
