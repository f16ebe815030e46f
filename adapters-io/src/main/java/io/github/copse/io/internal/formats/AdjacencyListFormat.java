package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.io.internal.table.Table;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;

/** A vertex and its neighbours on each line. An edge may be listed under one end, or under both. */
public final class AdjacencyListFormat extends BuiltInFormat {
    private static final int MOST_LINES_TRIED = 64;

    public AdjacencyListFormat() {
        super("adjlist", "adjlist");
    }

    /** NetworkX starts with three comments, of which the second gives the time. Others put a colon after the vertex. */
    @Override
    public boolean recognises(String opening) {
        if (opening.startsWith("#")) {
            int time = opening.indexOf("# GMT ");
            return time > 0 && opening.substring(0, time).strip().lines().count() == 1;
        }
        List<String> first = Openings.words(Openings.firstLine(opening, ""));
        if (first.size() < 2 || !first.get(0).endsWith(":")) {
            return listEachOther(opening);
        }
        List<List<String>> lines = Openings.wholeLines(opening);
        String neighbour = first.get(1).replace(",", "") + ":";
        return lines.stream().allMatch(line -> line.isEmpty() || line.get(0).endsWith(":"))
                && (lines.stream().anyMatch(line -> line.contains(neighbour)) || !Openings.isWholeFile(opening));
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnusedEnds(fields, sink);
        Table table = new Table(text, fields.separator(), sink::note);
        DeclaredVertices vertices = new DeclaredVertices(sink);
        if (table.sample().stream().anyMatch(row -> row.text().strip().endsWith("}"))) {
            readMultiline(table, fields, vertices, sink);
            return;
        }
        sink.describe("weight", "none");
        boolean colons =
                table.sample().stream().allMatch(row -> row.text().strip().matches("[^\\s,:]++:(\\s.*)?"));
        Row row = colons ? new Row(Row.BLANKS) : table.row();
        while (table.advance()) {
            if (colons) {
                row.split(
                        table.line().replaceFirst(":", " ").replace(',', ' '),
                        table.row().line());
            }
            String vertex = vertices.declare(name(row, 0));
            for (int field = 1; field < row.size(); field++) {
                sink.add(vertex, vertices.declare(name(row, field)), null, Direction.UNSTATED, row.line());
            }
        }
    }

    /** Rows of three may be weighted edges, and a square table a matrix, but no other table lists each row in those it lists. */
    private static boolean listEachOther(String opening) {
        Map<String, List<String>> lists = new HashMap<>();
        Set<Integer> widths = new HashSet<>();
        int end = Openings.isWholeFile(opening) ? opening.length() : opening.lastIndexOf('\n') + 1;
        StringTokenizer lines = new StringTokenizer(opening.substring(0, end), "\r\n");
        while (lines.hasMoreTokens() && lists.size() < MOST_LINES_TRIED) {
            List<String> words = Openings.words(lines.nextToken().replace(',', ' '));
            if (words.isEmpty()
                    || new HashSet<>(words).size() < words.size()
                    || lists.put(words.get(0), words) != null) {
                return false;
            }
            widths.add(words.size());
        }
        boolean complete = Openings.isWholeFile(opening) && !lines.hasMoreTokens();
        int mutual = 0;
        for (List<String> list : lists.values()) {
            for (String neighbour : list.subList(1, list.size())) {
                List<String> other = lists.get(neighbour);
                if (other == null ? complete : !other.contains(list.get(0))) {
                    return false;
                }
                mutual += other == null ? 0 : 1;
            }
        }
        int widest = widths.stream().max(Integer::compare).orElse(0);
        boolean shaped = widths.size() > 1 ? widest > 2 : widest > 3 && widest != lists.size();
        return shaped && mutual >= (complete ? 1 : MOST_LINES_TRIED / 4);
    }

    /** NetworkX's other form: a vertex and its degree, then a line for each neighbour and the edge's attributes. */
    private static void readMultiline(Table table, FieldChoice fields, DeclaredVertices vertices, GraphSink sink)
            throws IOException {
        EdgeAttributes attributes = new EdgeAttributes(fields, sink);
        Row row = table.row();
        while (table.advance()) {
            String vertex = vertices.declare(name(row, 0));
            long degree = row.whole(1, "the number of neighbours");
            for (long found = 0; found < degree; found++) {
                if (!table.advance()) {
                    throw Faults.miscount(degree, found, "neighbours of " + Faults.quote(vertex));
                }
                String line = table.line().strip();
                PythonDictionary.read(line.substring(Math.max(0, line.indexOf('{'))), row.line(), attributes);
                sink.add(
                        vertex,
                        vertices.declare(name(row, 0)),
                        attributes.endEdge(row.line()),
                        Direction.UNSTATED,
                        row.line());
            }
        }
        attributes.finish();
    }

    private static String name(Row row, int field) {
        if (row.get(field).length() == 0) {
            throw Faults.at(row.line(), "a name is missing from " + Faults.quoteAll(row.texts()));
        }
        return row.text(field);
    }
}
