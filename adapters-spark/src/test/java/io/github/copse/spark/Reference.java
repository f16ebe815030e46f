package io.github.copse.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.cli.internal.Host;
import io.github.copse.cli.internal.Program;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What the command line draws, which is what Spark must draw. */
public final class Reference {
    private Reference() {}

    /**
     * Writes a weighted grid after a loop and a zero weight, so that no edge's number is its record's. One edge is too
     * light to be drawn.
     */
    public static Path grid(Path folder) throws IOException {
        StringBuilder text = new StringBuilder("source,target,weight\nv0,v0,1\nv0,v7,0\n");
        for (int vertex = 0; vertex < 25; vertex++) {
            if (vertex % 5 < 4) {
                text.append("v" + vertex + ",v" + (vertex + 1) + "," + (vertex == 12 ? 1e-30 : 1 + vertex % 3) + "\n");
            }
            if (vertex < 20) {
                text.append("v" + vertex + ",v" + (vertex + 5) + "," + (0.5 + vertex % 4) + "\n");
            }
        }
        return Files.writeString(folder.resolve("grid.csv"), text);
    }

    /** Returns the {@code sample,edge} part of each row that {@code copse sample} prints. */
    public static List<String> trees(Object... arguments) {
        List<String> rows = printed("sample", arguments).stream()
                .skip(1)
                .map(line -> line.replaceFirst("^(\\d+,\\d+),.*", "$1"))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    /** Returns the lines that a command prints. */
    public static List<String> printed(String command, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Host host = new Host(InputStream.nullInputStream(), out, new PrintWriter(err), Map.of(), false, false);
        int status = new Program(host)
                .run(words(Stream.concat(Stream.of(command), Arrays.stream(arguments))
                        .toArray()));
        assertThat(status).as(err.toString()).isZero();
        return out.toString(UTF_8).lines().toList();
    }

    public static List<String> lines(Dataset<Row> rows) {
        return rows.collectAsList().stream().map(row -> row.mkString(",")).toList();
    }

    public static String[] words(Object... arguments) {
        return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    }
}
