package io.github.copse.io.internal.writers;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.output.CsvWriter;
import io.github.copse.io.internal.records.Spellings;
import io.github.copse.io.internal.records.VertexNames;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/** Writes CSV, TSV or an edge list. An isolated vertex becomes a loop of weight 0, which changes no result anywhere. */
public final class TableWriter implements GraphWriter {
    private final char separator;
    private final boolean guardFormulas;

    public TableWriter(char separator, boolean guardFormulas) {
        this.separator = separator;
        this.guardFormulas = guardFormulas;
    }

    @Override
    public void write(Listing graph, OutputStream stream) throws IOException {
        VertexNames names = graph.names();
        requireStableNames(names);
        boolean lowerEndFirst = mayLookMirrored(graph);
        if (separator == ' ') {
            // Readers of plain edge lists expect no header, but skip a comment.
            stream.write("# ".getBytes(US_ASCII));
        }
        CsvWriter table = new CsvWriter(stream, separator, guardFormulas);
        table.header("source", "target", "weight");
        BitSet written = new BitSet(names.size());
        graph.forEach((source, target, weight) -> {
            int first = lowerEndFirst ? Math.min(source, target) : source;
            table.text(names.name(first))
                    .text(names.name(source + target - first))
                    .number(weight)
                    .endRow();
            written.set(source);
            written.set(target);
        });
        for (int vertex = written.nextClearBit(0); vertex < names.size(); vertex = written.nextClearBit(vertex + 1)) {
            table.text(names.name(vertex)).text(names.name(vertex)).integer(0).endRow();
        }
        table.flush();
    }

    /** Parallel edges that all come in opposite pairs might be read back as half as many. Their hashes cancel. */
    private static boolean mayLookMirrored(Listing graph) throws IOException {
        long[] balance = {0};
        graph.forEach((source, target, weight) -> {
            long ends = (long) Math.min(source, target) << 32 | Math.max(source, target);
            long hash = new SplittableRandom(ends).nextLong();
            balance[0] += weight == 0 ? 0 : Integer.signum(target - source) * hash;
        });
        return balance[0] == 0;
    }

    private static void requireStableNames(VertexNames names) {
        List<String> texts = new ArrayList<>();
        for (int vertex = 0; vertex < names.size(); vertex++) {
            String name = names.name(vertex);
            if (name.indexOf(0) >= 0) {
                throw cannotHold(name, "would make it a binary file");
            }
            if (Numbers.plainInteger(name) < 0) {
                texts.add(name);
            }
        }
        List<String> readBack = Spellings.unify(texts, note -> {});
        for (int i = 0; i < texts.size(); i++) {
            if (!texts.get(i).equals(readBack.get(i))) {
                throw cannotHold(texts.get(i), "would be read back as " + Faults.quote(readBack.get(i)));
            }
        }
    }

    private static InvalidInputException cannotHold(String name, String reason) {
        return new InvalidInputException(
                "in a table, the name " + Faults.quote(name) + " " + reason + "; write JSON or Matrix Market instead");
    }
}
