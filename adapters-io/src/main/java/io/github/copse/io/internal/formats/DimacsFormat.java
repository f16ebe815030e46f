package io.github.copse.io.internal.formats;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The formats of the DIMACS and PACE challenges: shortest paths, cliques and colouring, flows, treewidth. */
public final class DimacsFormat extends BuiltInFormat {
    public DimacsFormat() {
        super("dimacs", "gr", "dimacs", "col", "clq", "max", "min");
    }

    @Override
    public boolean recognises(String opening) {
        List<String> problem = Openings.words(Openings.firstLine(opening, "c`"));
        return problem.size() >= 4
                && problem.get(0).equals("p")
                && problem.get(1).length() > 1
                && Character.isLetter(problem.get(1).charAt(0))
                && Numbers.whole(problem.get(2)) >= 0
                && Numbers.whole(problem.get(3)) >= 0;
    }

    @Override
    public void read(InputStream text, FieldChoice fields, GraphSink sink) throws IOException {
        Fields.noteUnusedEnds(fields, sink);
        new DimacsReader(text, fields, sink).read();
    }
}
