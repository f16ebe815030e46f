package io.github.copse.cli.internal;

import io.github.copse.graph.SpanningTree;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.internal.output.CsvWriter;
import io.github.copse.io.internal.output.TextOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Writes trees as rows. Spelling an edge costs more than drawing it, so one that may come again is spelt only once. */
final class TreeTable {
    /** Slow trees are passed on as they come, and a reader that has gone is noticed. */
    private static final long FLUSH_NANOSECONDS = 50_000_000;

    private static final int HEAP_SHARE = 16;
    private static final int BYTES_PER_ARRAY = 24;

    private final NamedGraph input;
    private final char separator;
    private final CsvWriter direct;
    private final TextOutput out;
    private final ByteArrayOutputStream scratch = new ByteArrayOutputStream();
    private final CsvWriter speller;
    private final byte[][] spelt;
    private long spareBytes = Runtime.getRuntime().maxMemory() / HEAP_SHARE;
    private long lastFlush = System.nanoTime();

    TreeTable(NamedGraph input, long trees, Results results) throws IOException {
        this.input = input;
        this.separator = results.separator();
        this.direct = results.table("sample", "edge", "source", "target", "weight");
        this.out = new TextOutput(results.stream());
        this.speller = results.rowsInto(scratch);
        int edges = input.graph().edgeCount();
        boolean edgesRecur = (double) trees * input.graph().vertexCount() > 2.0 * edges;
        this.spelt = new byte[edgesRecur ? edges : 0][];
        if (edgesRecur) {
            direct.flush(); // The header must not be overtaken.
        }
    }

    void add(long number, SpanningTree tree) throws IOException {
        if (spelt.length == 0) {
            addDirectly(number, tree);
        } else {
            addSpelt(number, tree);
        }
        if (System.nanoTime() - lastFlush > FLUSH_NANOSECONDS) {
            flush();
        }
    }

    void flush() throws IOException {
        direct.flush();
        out.flush();
        lastFlush = System.nanoTime();
    }

    private void addDirectly(long number, SpanningTree tree) throws IOException {
        for (int i = 0; i < tree.size(); i++) {
            EdgeTable.cells(input, tree.edge(i), direct.integer(number)).endRow();
        }
    }

    private void addSpelt(long number, SpanningTree tree) throws IOException {
        byte[] firstCell = (Long.toString(number) + separator).getBytes(StandardCharsets.US_ASCII);
        for (int i = 0; i < tree.size(); i++) {
            byte[] known = spelt[tree.edge(i)];
            out.put(firstCell).put(known != null ? known : spell(tree.edge(i)));
        }
    }

    private byte[] spell(int edge) throws IOException {
        scratch.reset();
        EdgeTable.cells(input, edge, speller).endRow();
        speller.flush();
        byte[] rest = scratch.toByteArray();
        if (spareBytes > 0) {
            spareBytes -= BYTES_PER_ARRAY + rest.length;
            spelt[edge] = rest;
        }
        return rest;
    }
}
