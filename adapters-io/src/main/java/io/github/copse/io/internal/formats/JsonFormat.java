package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import java.io.IOException;
import java.io.InputStream;

/** JSON in node-link form, and in the adjacency form of NetworkX and GerryChain. */
public final class JsonFormat extends BuiltInFormat {
    public JsonFormat() {
        super("json", "json");
    }

    @Override
    public boolean recognises(String opening) {
        String start = opening.stripLeading();
        String inside = start.isEmpty() ? "" : start.substring(1).stripLeading();
        return (start.startsWith("{") && inside.startsWith("\""))
                || (start.startsWith("[") && (inside.startsWith("{") || inside.startsWith("[")));
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        JsonReader.read(text, fields, sink);
    }
}
