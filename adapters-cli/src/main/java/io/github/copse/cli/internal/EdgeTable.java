package io.github.copse.cli.internal;

import io.github.copse.graph.Graph;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.internal.output.CsvWriter;
import io.github.copse.text.internal.Decimals;
import java.io.IOException;

/** The columns {@code edge,source,target,weight}, which tie a result to the records of the input. */
final class EdgeTable {
    private EdgeTable() {}

    /** Writes a row for each edge, with its value in one more column. */
    static void write(NamedGraph input, String column, double[] values, Results results) throws IOException {
        CsvWriter table = results.table("edge", "source", "target", "weight", column);
        for (int edge = 0; edge < values.length; edge++) {
            cells(input, edge, table).number(values[edge]).endRow();
        }
        table.flush();
    }

    static CsvWriter cells(NamedGraph input, int edge, CsvWriter row) throws IOException {
        Graph graph = input.graph();
        row.integer(input.recordOf(edge)).text(input.name(graph.source(edge))).text(input.name(graph.target(edge)));
        return input.logWeightShift() == 0
                ? row.number(graph.weight(edge))
                : row.text(Decimals.ofExp(Math.log(graph.weight(edge)) + input.logWeightShift()));
    }
}
