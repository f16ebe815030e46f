package io.github.copse.cli.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs the common commands on tiny graphs, so that the start script can archive the classes that they load. */
public final class Rehearsal {
    private static final String TABLE = "source,target,weight\na,b,1.5\nb,c,2\nc,a,0.25\nc,d,1\nd,a,3\n";
    private static final String EDGE_LIST = "# a comment\n0 1\n1 2\n2 0\n";
    private static final String MATRIX =
            "%%MatrixMarket matrix coordinate real symmetric\n3 3 3\n2 1 1\n3 1 2\n3 2 1e-9\n";

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Main.tuneLibraries();
        Host.ofThisProcess();
        Path file = Files.createTempFile("copse", ".txt");
        try {
            rehearse("", "sample", Files.writeString(file, EDGE_LIST).toString(), "--seed", "1");
        } finally {
            Files.delete(file);
        }
        rehearse(TABLE, "sample", "-");
        rehearse(TABLE, "sample", "-", "-n", "9", "--seed", "1", "--method", "elimination", "--stats", "-");
        rehearse(EDGE_LIST, "sample", "-", "-n", "9", "--method", "wilson", "--largest-component");
        rehearse(MATRIX, "count", "-");
        rehearse(TABLE, "marginals", "-");
        rehearse(TABLE, "resistance", "-");
        rehearse(TABLE, "info", "-");
        rehearse(TABLE, "sample", "--help");
    }

    private static void rehearse(String graph, String... arguments) {
        Host silent = new Host(
                new ByteArrayInputStream(graph.getBytes(StandardCharsets.UTF_8)),
                OutputStream.nullOutputStream(),
                new PrintWriter(Writer.nullWriter()),
                Map.of(),
                false,
                false);
        new Program(silent).run(arguments);
    }
}
