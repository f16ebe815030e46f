package io.github.copse.cli.internal;

import io.github.copse.Partition;
import io.github.copse.io.internal.output.CsvWriter;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Writes a row for each part of each plan. */
final class PartTable {
    /** Slow plans are passed on as they come, and a reader that has gone is noticed. */
    private static final long FLUSH_NANOSECONDS = 50_000_000;

    private final CsvWriter table;
    private final int tallies;
    private long lastFlush = System.nanoTime();

    PartTable(List<String> tallies, Results results) throws IOException {
        this.tallies = tallies.size();
        table = results.table(
                Stream.concat(ChainOptions.COLUMNS.stream(), tallies.stream()).toArray(String[]::new));
    }

    void add(Partition plan) throws IOException {
        for (int part = 0; part < plan.parts(); part++) {
            table.integer(plan.chain()).integer(plan.step()).integer(part);
            table.number(plan.population(part)).integer(plan.cutEdges());
            for (int tally = 0; tally < tallies; tally++) {
                table.number(plan.tally(part, tally));
            }
            table.endRow();
        }
        if (System.nanoTime() - lastFlush > FLUSH_NANOSECONDS) {
            flush();
        }
    }

    void flush() throws IOException {
        table.flush();
        lastFlush = System.nanoTime();
    }
}
