package io.github.copse.io;

import io.github.copse.io.internal.output.TextOutput;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/**
 * Writes plans as the JSON Lines that redistricting tools exchange: <code>{"assignment":[0,0,1],"sample":1}</code>, with
 * the samples numbered from 1. It buffers, so call {@link #flush} at the end. It is not thread-safe.
 */
public final class PlanWriter implements Flushable {
    private final TextOutput out;
    private long written;

    /** Writes to a stream, which stays open. */
    public PlanWriter(OutputStream stream) {
        out = new TextOutput(Objects.requireNonNull(stream, "stream"));
    }

    /** Writes one line, of each vertex's part. */
    public void write(int[] assignment) throws IOException {
        out.put("{\"assignment\":[");
        for (int vertex = 0; vertex < assignment.length; vertex++) {
            (vertex == 0 ? out : out.put(',')).integer(assignment[vertex]);
        }
        out.put("],\"sample\":").integer(++written).put("}\n");
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }
}
