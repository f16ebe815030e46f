package io.github.copse.io.internal.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A file that holds several, any of which can be opened. */
interface Archive extends Closeable {
    /** Returns the names of the members that have content. */
    List<String> members() throws IOException;

    InputStream open(String member) throws IOException;
}
