package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The graph format of METIS, Chaco and KaHIP: a line of counts, then a line of neighbours for each vertex. */
public final class MetisFormat extends BuiltInFormat {
    private static final int MOST_LINES_TRIED = 64;

    public MetisFormat() {
        super("metis", "graph", "metis", "mgraph", "chaco");
    }

    @Override
    public boolean recognises(String opening) {
        List<String> header = Openings.words(Openings.firstLine(opening, "%"));
        int vertices = header.size() < 2 || header.size() > 4 ? -1 : Numbers.plainInteger(header.get(0));
        String code = header.size() > 2 ? header.get(2) : "0";
        long flags =
                code.length() <= 3 && code.replace("0", "").replace("1", "").isEmpty() ? Numbers.whole(code) : -1;
        long vertexWeights = header.size() > 3 ? Numbers.plainInteger(header.get(3)) : 1;
        if (vertices < 3 || Numbers.plainInteger(header.get(1)) <= 0 || flags < 0 || vertexWeights < 0) {
            return false;
        }
        int leading = (int) Math.min(MOST_LINES_TRIED, flags / 100 + flags / 10 % 10 * vertexWeights);
        List<List<String>> lists = neighbourLists(opening, leading, 1 + (int) (flags % 10));
        return listEachOther(lists, vertices, Numbers.whole(header.get(1)), Openings.isWholeFile(opening));
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnused(fields, sink);
        new MetisReader(text, sink).read();
    }

    /** Returns the header, and then the neighbours on each of the first lines. */
    private static List<List<String>> neighbourLists(String opening, int leading, int stride) {
        List<List<String>> lists = new ArrayList<>();
        int end = Openings.isWholeFile(opening) ? opening.length() : opening.lastIndexOf('\n') + 1;
        Iterator<String> lines = opening.substring(0, end).lines().iterator();
        while (lines.hasNext() && lists.size() <= MOST_LINES_TRIED) {
            String line = lines.next();
            if (!line.startsWith("%") && !(lists.isEmpty() && line.isBlank())) {
                List<String> words = Openings.words(line);
                List<String> neighbours = new ArrayList<>();
                for (int i = leading; i < words.size(); i += stride) {
                    neighbours.add(i + stride <= words.size() ? words.get(i) : "");
                }
                lists.add(neighbours);
            }
        }
        return lists;
    }

    /** The format has no mark, but in no table do many lines list each other's numbers, or all do and match the counts. */
    private static boolean listEachOther(List<List<String>> lists, int vertices, long edges, boolean wholeFile) {
        long arcs = 0;
        int mutual = 0;
        boolean ragged = false;
        for (int vertex = 1; vertex < lists.size(); vertex++) {
            List<String> list = lists.get(vertex);
            ragged |= !list.isEmpty()
                    && !lists.get(1).isEmpty()
                    && list.size() != lists.get(1).size();
            for (String neighbour : list) {
                int other = Numbers.plainInteger(neighbour);
                boolean seen = other > 0 && other < lists.size();
                if (other < 1
                        || Math.max(vertex, other) > vertices
                        || other == vertex
                        || (seen && !lists.get(other).contains(Integer.toString(vertex)))) {
                    return false;
                }
                arcs++;
                mutual += seen ? 1 : 0;
            }
        }
        return ragged || mutual >= MOST_LINES_TRIED / 2 || (wholeFile && arcs == 2 * edges && mutual == arcs);
    }
}
