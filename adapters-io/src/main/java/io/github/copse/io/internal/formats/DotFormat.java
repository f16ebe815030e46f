package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;

/** Graphviz's DOT language. */
public final class DotFormat extends BuiltInFormat {
    public DotFormat() {
        super("dot", "dot", "gv");
    }

    @Override
    public boolean recognises(String opening) {
        if (opening.indexOf('{') < 0) {
            return false;
        }
        String gap = "(?:\\s++|(?://|#|```)[^\\n]*+|/\\*.*?\\*/)*+";
        String start = gap + "(?:strict\\s++)?(?:di)?graph\\b\\s*+(?:\"[^\"]*+\"|[^\\s{\\[,;]++)?" + gap
                + "\\{(?!['}]\\S*\\s*\\w)";
        return Pattern.compile(start, Pattern.CASE_INSENSITIVE | Pattern.DOTALL)
                .matcher(opening)
                .lookingAt();
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnusedEnds(fields, sink);
        new DotReader(text, fields, sink).read();
    }
}
