package io.github.copse.io.internal.writers;

import io.github.copse.io.internal.output.Markup;
import io.github.copse.io.internal.output.TextOutput;
import io.github.copse.io.internal.records.VertexNames;
import java.io.IOException;
import java.io.OutputStream;

/** Writes node-link JSON. It lists the edges twice: D3 and older NetworkX look for links, and NetworkX 3.6 for edges. */
public final class JsonWriter implements GraphWriter {
    @Override
    public void write(Listing graph, OutputStream stream) throws IOException {
        TextOutput out = new TextOutput(stream);
        VertexNames names = graph.names();
        out.put("{\"directed\": false, \"multigraph\": true, \"graph\": {},\n\"nodes\": [");
        for (int vertex = 0; vertex < names.size(); vertex++) {
            out.put(vertex == 0 ? "\n" : ",\n")
                    .put("  {\"id\": ")
                    .put(Markup.jsonString(names.name(vertex)))
                    .put('}');
        }
        writeEdges(graph, "links", out);
        writeEdges(graph, "edges", out);
        out.put("\n]}\n").flush();
    }

    private static void writeEdges(Listing graph, String key, TextOutput out) throws IOException {
        VertexNames names = graph.names();
        out.put("\n],\n\"" + key + "\": [");
        int[] written = {0};
        graph.forEach((source, target, weight) -> {
            out.put(written[0]++ == 0 ? "\n" : ",\n");
            out.put("  {\"source\": ").put(Markup.jsonString(names.name(source)));
            out.put(", \"target\": ").put(Markup.jsonString(names.name(target)));
            out.put(", \"weight\": ").number(weight).put('}');
        });
    }
}
