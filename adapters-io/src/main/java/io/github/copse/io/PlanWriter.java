package io.github.copse.io;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.output.TextOutput;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/**
 * Writes plans as the JSON Lines that redistricting tools exchange: <code>{"assignment":[0,0,1],"sample":1}</code>, with
 * the samples numbered from 1. The vertices are in the order in which the graph's file lists them, and one that was
 * dropped with its component is in part -1.
 *
 * <p>It buffers, so call {@link #flush} at the end. It is not thread-safe.
 */
public final class PlanWriter implements Flushable {
    private final TextOutput out;
    private final int[] listed;
    private final int vertexCount;
    private long written;

    /** Writes plans of a graph to a stream, which stays open. */
    public PlanWriter(OutputStream stream, NamedGraph graph) {
        listed = graph.fileOrder();
        vertexCount = graph.graph().vertexCount();
        out = new TextOutput(Objects.requireNonNull(stream, "stream"));
    }

    /**
     * Writes one line.
     *
     * @throws InvalidInputException unless there is a part for each vertex of the graph
     */
    public void write(int[] assignment) throws IOException {
        if (assignment.length != vertexCount) {
            throw new InvalidInputException("got the parts of " + assignment.length + " vertices, of " + vertexCount);
        }
        out.put("{\"assignment\":[");
        for (int place = 0; place < listed.length; place++) {
            int part = listed[place] == ListedVertices.DROPPED ? -1 : assignment[listed[place]];
            (place == 0 ? out : out.put(',')).integer(part);
        }
        out.put("],\"sample\":").integer(++written).put("}\n");
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }
}
