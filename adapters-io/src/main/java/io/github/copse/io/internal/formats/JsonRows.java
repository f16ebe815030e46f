package io.github.copse.io.internal.formats;

import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.format.GraphSink.Structure;
import io.github.copse.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A bare JSON array of arrays of numbers, which may be edges, each vertex's neighbours, or a matrix. */
final class JsonRows {
    private static final int WIDEST_EDGE = 3;

    private final List<String[]> rows = new ArrayList<>();
    private final List<Long> lines = new ArrayList<>();

    void add(List<String> numbers, long line) {
        rows.add(numbers.toArray(String[]::new));
        lines.add(line);
    }

    int size() {
        return rows.size();
    }

    List<String> row(int index) {
        return List.of(rows.get(index));
    }

    long line(int index) {
        return lines.get(index);
    }

    /** Reports the graph, unless the rows are edges, and tells whether it did. */
    boolean reportUnlessEdges(GraphSink sink) {
        boolean square = rows.size() > 1 && rows.stream().allMatch(row -> row.length == rows.size());
        if (square && (rows.size() > WIDEST_EDGE || isHollow())) {
            report(Structure.DENSE_MATRIX, "the rows of a matrix", sink);
            return true;
        }
        if (listEachOther()) {
            report(Structure.ADJACENCY_LISTS, "the neighbours of the vertices 0, 1 and so on", sink);
            return true;
        }
        if (rows.size() == 2 && rows.get(0).length > WIDEST_EDGE && rows.get(0).length == rows.get(1).length) {
            sink.note("the two arrays were read as the edges' sources and their targets");
            for (int edge = 0; edge < rows.get(0).length; edge++) {
                sink.add(rows.get(0)[edge], rows.get(1)[edge], null, Direction.UNSTATED, line(1));
            }
            return true;
        }
        return false;
    }

    private void report(Structure structure, String reading, GraphSink sink) {
        sink.note("the arrays were read as " + reading + "; edges in an array called edges are never read so");
        sink.structure(structure);
        sink.numberedVertices(0, rows.size());
        for (int vertex = 0; vertex < rows.size(); vertex++) {
            String[] row = rows.get(vertex);
            for (int at = 0; at < row.length; at++) {
                if (structure == Structure.DENSE_MATRIX) {
                    sink.add(vertex, at, row[at], Direction.DIRECTED, line(vertex));
                } else {
                    sink.add(vertex, Numbers.plainInteger(row[at]), null, Direction.UNSTATED, line(vertex));
                }
            }
        }
    }

    private boolean isHollow() {
        for (int vertex = 0; vertex < rows.size(); vertex++) {
            if (Numbers.parse(rows.get(vertex)[vertex]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Each arc adds to a checksum what its mirror image takes away. The collector then checks them one by one. */
    private boolean listEachOther() {
        long balance = 0;
        for (int vertex = 0; vertex < rows.size(); vertex++) {
            for (String cell : rows.get(vertex)) {
                int other = Numbers.plainInteger(cell);
                if (other < 0 || other >= rows.size() || other == vertex) {
                    return false;
                }
                long pair = (long) Math.min(vertex, other) << Integer.SIZE | Math.max(vertex, other);
                balance += Integer.signum(other - vertex) * new SplittableRandom(pair).nextLong();
            }
        }
        return balance == 0 && rows.size() > 1;
    }
}
