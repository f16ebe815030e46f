package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Graph Modelling Language. */
public final class GmlFormat extends BuiltInFormat {
    public GmlFormat() {
        super("gml", "gml");
    }

    @Override
    public boolean recognises(String opening) {
        String first = Openings.firstLine(opening, "#`");
        if (!first.startsWith("graph") && !first.startsWith("Creator") && !first.startsWith("Version")) {
            return false;
        }
        // DOT has such a statement too, but after a brace.
        Matcher list = Pattern.compile("(^|\\s)graph\\s*+\\[").matcher(opening);
        return list.find() && !(first.startsWith("graph") && opening.lastIndexOf('{', list.start()) >= 0);
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnusedEnds(fields, sink);
        new GmlReader(text, fields, sink).read();
    }
}
