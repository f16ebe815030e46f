package io.github.copse.io;

import static io.github.copse.format.ReadOption.UNWEIGHTED;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.GraphSink;
import io.github.copse.graph.Graph;
import io.github.copse.io.internal.input.Access;
import io.github.copse.io.internal.input.MemberChoice;
import io.github.copse.io.internal.raster.RasterSink;
import io.github.copse.io.internal.raster.grid.RasterReader;
import io.github.copse.io.internal.records.NameTable;
import io.github.copse.io.internal.records.RecordMap;
import io.github.copse.io.internal.records.RecordStore;
import io.github.copse.io.internal.records.Spellings;
import io.github.copse.io.internal.records.VertexNames;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes the records that a format reports, and makes the graph of them. */
final class GraphCollector implements GraphSink, RasterSink {
    private final RecordStore records = new RecordStore();
    private final NameTable nameTable = new NameTable();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, String> description = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Access access;
    private final ReadOptions options;
    private final AttributeCollector attributes;
    private final WeightRules weights;
    private final DirectionRules directions;
    private @Nullable Raster raster;
    private boolean table;
    private boolean matrix;
    private boolean dense;

    GraphCollector(ReadOptions options) {
        access = options.access(notes::add).withMember(MemberChoice.ofGraph(options.member()));
        this.options = options;
        attributes = new AttributeCollector(options);
        weights = new WeightRules(options);
        directions = new DirectionRules(records, options.symmetrize(), this::note);
    }

    @Override
    public void structure(Structure structure) {
        table = structure == Structure.TABLE;
        dense = structure == Structure.DENSE_MATRIX;
        matrix = dense || structure == Structure.SPARSE_MATRIX || structure == Structure.SPARSE_SYMMETRIC_MATRIX;
        if (matrix) {
            directions.expectMatrix();
        }
        if (structure == Structure.SPARSE_SYMMETRIC_MATRIX) {
            directions.expectSymmetricMatrix();
        }
        if (structure == Structure.ADJACENCY_LISTS) {
            directions.expectAdjacencyLists();
        }
    }

    @Override
    public void vertex(CharSequence name) {
        if (name.length() == 0) {
            throw new InvalidInputException("a vertex has an empty name");
        }
        nameTable.declare(name);
    }

    @Override
    public void numberedVertices(int first, long count) {
        nameTable.declareRange(first, count);
    }

    @Override
    public void label(CharSequence name, String label) {
        labels.put(name.toString(), label);
    }

    @Override
    public boolean offerAttribute(String attribute) {
        return attributes.offer(attribute);
    }

    @Override
    public void attribute(CharSequence name, String attribute, String value) {
        attributes.put(name.toString(), attribute, value);
    }

    @Override
    public void weightsAreCalled(String field) {
        weights.takeName(field, this::note);
    }

    @Override
    public void add(
            CharSequence source, CharSequence target, @Nullable CharSequence weight, Direction direction, long line) {
        if (source.length() == 0 || target.length() == 0) {
            throw Faults.at(line, "the edge has no " + (source.length() == 0 ? "source" : "target"));
        }
        int from = nameTable.key(source);
        int to = nameTable.key(target);
        if (matrix) {
            addEntry(from, to, weight, direction, line);
        } else {
            store(from, to, weights.ofEdge(weight, line), direction);
        }
    }

    @Override
    public void add(int source, int target, @Nullable CharSequence weight, Direction direction, long line) {
        if (source < 0 || target < 0) {
            throw Faults.at(line, "the vertex number " + Math.min(source, target) + " is negative");
        }
        if (matrix) {
            addEntry(nameTable.key(source), nameTable.key(target), weight, direction, line);
        } else {
            store(nameTable.key(source), nameTable.key(target), weights.ofEdge(weight, line), direction);
        }
    }

    @Override
    public void note(String note) {
        access.note(note);
    }

    @Override
    public void describe(String aspect, String value) {
        description.put(aspect, value);
    }

    Access access() {
        return access;
    }

    @Override
    public void raster(RasterReader reader) throws IOException {
        raster = Raster.of(reader, options, notes);
    }

    /** Returns what the format reported in place of records, if anything. */
    @Nullable
    Raster raster() {
        return raster;
    }

    NamedGraph finish(Raster cells) {
        NamedGraph graph = cells.graph();
        attributes.place(graph.names());
        notes.clear();
        notes.addAll(graph.notes());
        return graph;
    }

    NamedGraph finish() {
        if (table) {
            nameTable.respell(records, Spellings.unify(nameTable.texts(), this::note));
        }
        VertexNames ids = nameTable.numberVertices(records);
        nameTable.checkDeclarations(ids, this::note);
        if (ids.size() == 0) {
            throw new InvalidInputException("the file holds no vertices");
        }
        VertexNames names = labelled(ids);
        attributes.place(ids);
        double shift = weights.finish(records, this::note);
        int[] keeper = directions.merge(names);
        List<LeftOutRecord> leftOut = new ArrayList<>();
        Graph graph = buildGraph(names.size(), keeper, leftOut);
        noteLeftOut(leftOut);
        describe("records", Integer.toString(records.size()));
        Provenance provenance = new Provenance(
                List.copyOf(notes),
                Collections.unmodifiableMap(description),
                shift,
                weights.rounded(),
                false,
                ListedVertices.of(nameTable.declared(), names.size()));
        return new NamedGraph(graph, attributes.finish(names), mapRecords(graph, keeper), leftOut, provenance);
    }

    /** Adds the table of vertices and the label that the options name to the graph that {@link #finish} gave. */
    NamedGraph describeVertices(NamedGraph read) {
        Path vertexTable = options.vertexTable();
        VertexAttributes vertices = vertexTable == null
                ? read.attributes()
                : SideFiles.read(
                        vertexTable,
                        access.withMember(MemberChoice.OF_VERTICES),
                        (rows, placed) -> attributes.readTable(rows, read.names(), placed));
        String label = options.label();
        if (label != null) {
            describe("names", "attribute " + Faults.quote(label));
            boolean byId = label.equalsIgnoreCase("id") && !vertices.has(label);
            vertices = vertices.renamed(byId ? attributes.ids() : VertexNames.of(vertices.texts(label)));
        }
        return read.withVertices(vertices, notes);
    }

    private void addEntry(int row, int column, @Nullable CharSequence text, Direction direction, long line) {
        if (dense && text != null && weights.isAbsent(text)) {
            return;
        }
        double weight = row == column ? 1 : weights.ofEntry(text, line, () -> nameTable.describeCell(row, column));
        store(row, column, weight, direction);
    }

    private void store(int source, int target, double weight, Direction direction) {
        directions.next(direction);
        records.add(source, target, weight);
    }

    private VertexNames labelled(VertexNames names) {
        if (labels.isEmpty()) {
            return names;
        }
        List<String> chosen = new ArrayList<>();
        for (int vertex = 0; vertex < names.size(); vertex++) {
            RecordStore.checkCancellation(vertex);
            chosen.add(labels.getOrDefault(names.name(vertex), ""));
        }
        if (chosen.contains("") || new HashSet<>(chosen).size() < chosen.size()) {
            if (options.label() == null) {
                note("some labels are missing or repeated, so the vertices are named by their ids");
            }
            return names;
        }
        describe("names", "the vertices' labels");
        return VertexNames.of(chosen);
    }

    private Graph buildGraph(int vertexCount, int @Nullable [] keeper, List<LeftOutRecord> leftOut) {
        if (keeper == null && records.areAllUsable()) {
            Graph.Builder whole = Graph.builder(vertexCount, records.size());
            records.addAllTo(whole);
            return whole.build();
        }
        int edgeCount = 0;
        for (int record = 0; record < records.size(); record++) {
            edgeCount += (keeper == null || keeper[record] == record) && records.isUsable(record) ? 1 : 0;
        }
        Graph.Builder builder = Graph.builder(vertexCount, edgeCount);
        for (int record = 0; record < records.size(); record++) {
            RecordStore.checkCancellation(record);
            if (!records.isUsable(record)) {
                leftOut.add(new LeftOutRecord(record, records.source(record), records.target(record)));
            } else if (keeper == null || keeper[record] == record) {
                builder.addEdge(records.source(record), records.target(record), records.weight(record));
            }
        }
        return builder.build();
    }

    private RecordMap mapRecords(Graph graph, int @Nullable [] keeper) {
        if (graph.edgeCount() == records.size()) {
            return RecordMap.identity(records.size());
        }
        int[] edgeOfRecord = new int[records.size()];
        int edge = 0;
        for (int record = 0; record < edgeOfRecord.length; record++) {
            RecordStore.checkCancellation(record);
            if (keeper != null && keeper[record] != record) {
                edgeOfRecord[record] = edgeOfRecord[keeper[record]];
            } else {
                edgeOfRecord[record] = records.isUsable(record) ? edge++ : -1;
            }
        }
        return RecordMap.of(edgeOfRecord, edge);
    }

    private void noteLeftOut(List<LeftOutRecord> leftOut) {
        int loops = 0;
        for (LeftOutRecord record : leftOut) {
            loops += record.source() == record.target() ? 1 : 0;
        }
        if (loops > 0 && !weights.isLaplacian()) {
            note("left out " + Faults.count(loops, "self-loop") + ", which no tree can hold; the vertices stay");
        }
        if (loops < leftOut.size()) {
            note("left out " + Faults.count(leftOut.size() - loops, "edge")
                    + " of zero weight, which no tree can hold; the vertices stay"
                    + (matrix ? "" : " (" + UNWEIGHTED.mention() + " ignores the weights)"));
        }
    }
}
