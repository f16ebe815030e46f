package io.github.copse.io;

import static java.util.Objects.requireNonNull;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.VertexPairs;
import io.github.copse.io.internal.input.Access;
import io.github.copse.io.internal.input.InputFile;
import io.github.copse.io.internal.table.ColumnNames;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads the tables that refer to a graph's vertices by name, in time near-linear in their size. They may have a header,
 * and come in every encoding and with every separator that an edge list may.
 *
 * <p>Each method throws {@link InvalidInputException}, with file and line, for a name that is not in the graph and for
 * any other fault.
 */
public final class SideFiles {
    private static final List<String> VERTEX = ColumnNames.VERTEX;

    private final NamedGraph graph;
    private final Access access;

    private SideFiles(NamedGraph graph, Access access) {
        this.graph = graph;
        this.access = access;
    }

    /**
     * Prepares to read files about a graph.
     *
     * @param options gives the encoding and the wording of messages; its other choices concern only graph files
     * @param notes gets a line for each choice that changes what is read
     */
    public static SideFiles of(NamedGraph graph, ReadOptions options, Consumer<String> notes) {
        return new SideFiles(requireNonNull(graph, "graph"), options.access(requireNonNull(notes, "notes")));
    }

    /** Reads one name a line, and returns the vertices in that order, each once. */
    public int[] vertices(Path file) {
        return read(file, table -> {
            SideTable rows = SideTable.ofList(table, graph, VERTEX);
            IntStream.Builder vertices = IntStream.builder();
            while (rows.advance()) {
                vertices.add(rows.vertex(0));
            }
            return vertices.build().distinct().toArray();
        });
    }

    /** Reads two names a line. */
    public VertexPairs pairs(Path file) {
        return read(file, table -> {
            SideTable rows = SideTable.ofPairs(table, graph);
            return rows.pairs(rows::vertex);
        });
    }

    /**
     * Reads edges that a tree must hold, from an {@code edge} column of record positions or as pairs of names, and
     * returns their numbers in the graph, rising. A pair that parallel edges join is refused as ambiguous.
     */
    public int[] includedEdges(Path file) {
        return read(file, table -> new EdgeSelection(graph, true).read(table));
    }

    /** Like {@link #includedEdges}, for edges that a tree must not hold. A pair stands for all the edges that join it. */
    public int[] excludedEdges(Path file) {
        return read(file, table -> new EdgeSelection(graph, false).read(table));
    }

    /** Reads {@code vertex,value} rows, and returns a value for each vertex: 0 for one that is not listed. */
    public double[] values(Path file) {
        return read(file, this::values);
    }

    double[] values(Table table) throws IOException {
        SideTable rows = SideTable.ofNumbers(
                table, graph, List.of(VERTEX, List.of("value", "current", "rhs", "demand", "potential")));
        double[] values = new double[graph.graph().vertexCount()];
        BitSet listed = new BitSet();
        while (rows.advance()) {
            int vertex = rows.vertex(0);
            markOnce(listed, vertex, rows);
            values[vertex] = rows.number(1);
        }
        return values;
    }

    /**
     * Reads {@code vertex,x,y} rows, and returns two arrays, of each vertex's x and of its y. Every vertex must be
     * listed. Names that are not in the graph are passed over, so one file serves for all its subgraphs.
     */
    public double[][] coordinates(Path file) {
        List<List<String>> columns = List.of(
                VERTEX,
                List.of("x", "lon", "lng", "long", "longitude", "easting"),
                List.of("y", "lat", "latitude", "northing"));
        return read(file, table -> {
            SideTable rows = SideTable.ofNumbers(table, graph, columns);
            double[][] places = new double[2][graph.graph().vertexCount()];
            BitSet listed = new BitSet();
            while (rows.advance()) {
                OptionalInt vertex = rows.find(0);
                if (vertex.isPresent()) {
                    markOnce(listed, vertex.getAsInt(), rows);
                    places[0][vertex.getAsInt()] = rows.number(1);
                    places[1][vertex.getAsInt()] = rows.number(2);
                }
            }
            int missing = places[0].length - listed.cardinality();
            if (missing > 0) {
                throw new InvalidInputException(
                        "there are no coordinates for " + Faults.quote(graph.name(listed.nextClearBit(0)))
                                + (missing == 1 ? "" : " and " + (missing - 1) + " more"));
            }
            return places;
        });
    }

    /**
     * Reads each vertex's part: from {@code vertex,part} rows, from a JSON object with the vertices' names as keys, or
     * from the last of the lines that {@link PlanWriter} writes. Every vertex must have one.
     */
    public NamedPlan plan(Path file) {
        Access named = naming(file, access);
        return InputFile.read(file, named, content -> PlanFile.read(content.text(), graph, named::note));
    }

    private void markOnce(BitSet listed, int vertex, SideTable rows) {
        if (listed.get(vertex)) {
            throw Faults.at(rows.line(), "the vertex " + Faults.quote(graph.name(vertex)) + " is listed twice");
        }
        listed.set(vertex);
    }

    private <T> T read(Path file, TableParser<T> parser) {
        return read(file, access, (table, placed) -> parser.parse(table));
    }

    /** Opens any table beside a graph. The parser's notes get the file's name. */
    static <T> T read(Path file, Access access, NotingParser<T> parser) {
        Access named = naming(file, access);
        Consumer<String> placed = named::note;
        return InputFile.read(file, named, content -> {
            Table table = new Table(content.text(), placed);
            if (table.sample().isEmpty() && table.comments().isEmpty()) {
                placed.accept("the file is empty");
            }
            return parser.parse(table, placed);
        });
    }

    private static Access naming(Path file, Access access) {
        Consumer<String> named = note -> access.listener().accept(Faults.printable(file.toString()) + ": " + note);
        return new Access(access.encoding(), access.member(), access.wording(), named);
    }

    interface NotingParser<T> {
        T parse(Table table, Consumer<String> notes) throws IOException;
    }

    private interface TableParser<T> {
        T parse(Table table) throws IOException;
    }
}
