package io.github.copse.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * The syntax of one kind of graph file, found by {@link java.util.ServiceLoader}.
 *
 * <p>A format only reports what the file says. Unpacking and decoding come before it, and the rules for direction,
 * loops, weights and names come after, so they are the same for every format. Providers are all created for each
 * file, so they should be stateless and load their libraries only in {@link #read}.
 */
public interface GraphFormat {
    /** Returns the lower-case name that selects this format. */
    String name();

    /** Returns the lower-case extensions, without the dot, that suggest this format when no content is recognised. */
    List<String> extensions();

    /** Tells whether the first few thousand characters of a file carry an unmistakable mark of this format. */
    boolean recognises(String opening);

    /**
     * Tells whether the first few hundred bytes of a file carry the mark of a binary form of this format. If they do,
     * {@link #read} gets the file's bytes instead of its text.
     */
    default boolean recognisesBytes(byte[] opening) {
        return false;
    }

    /**
     * Reports the file's vertices and records, in order. The text is valid UTF-8 with no byte-order mark.
     *
     * @throws io.github.copse.error.InvalidInputException for bad syntax, with a message such as {@code line 7: ...};
     *     the caller adds the file's name, and words each {@link ReadOption#mention}
     */
    void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException;
}
