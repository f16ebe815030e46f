package io.github.copse.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.spark.LocalSpark;
import io.github.copse.spark.Reference;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Hadoop needs native tools to write files there")
class ChainJobTest {
    private static final String MAP = Path.of("..", "examples", "riverland.json")
            .toAbsolutePath()
            .normalize()
            .toString();
    private static final String FLAGS =
            "--parts 4 --population people --region county=0.2 --tally lake,x --steps 60 --thin 3 --burn-in 5 --chains 3 --seed 9";

    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    @Test
    void eachChainsFileHoldsTheCommandLinesRows() throws IOException {
        Path output = folder.resolve("parts.csv");
        List<String> expected = Reference.printed("partition", words(FLAGS));

        assertThat(run("partition", FLAGS, output)).as(err.toString()).isZero();

        try (Stream<Path> files = Files.list(output)) {
            List<Path> parts = files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList();
            assertThat(parts).hasSize(3);
            for (int chain = 0; chain < 3; chain++) {
                String prefix = chain + ",";
                assertThat(Files.readAllLines(parts.get(chain)))
                        .hasSize(1 + 20 * 4)
                        .isEqualTo(expected.stream()
                                .filter(line -> line.startsWith("chain,") || line.startsWith(prefix))
                                .toList());
            }
        }
    }

    @Test
    void thePlansAreTheCommandLines() {
        Path output = folder.resolve("plans");
        List<String> expected =
                Reference.printed("partition", words(FLAGS + " --plans -", "-o", folder.resolve("table.csv")));

        assertThat(run("plans", FLAGS, output)).as(err.toString()).isZero();

        List<String> lines = new ArrayList<>();
        LocalSpark.session()
                .read()
                .parquet(output.toString())
                .orderBy("step", "chain")
                .collectAsList()
                .forEach(row -> lines.add("{\"assignment\":"
                        + row.getList(2).toString().replace(" ", "") + ",\"sample\":" + (lines.size() + 1) + "}"));
        assertThat(lines).hasSize(60).isEqualTo(expected);
    }

    @Test
    void anExecutorsRefusalNamesThePartAndTheFlag() {
        Path output = folder.resolve("none");

        assertThat(run("partition", "--start county --population people -q", output))
                .isOne();

        assertThat(err.toString()).hasLineCount(1).contains("part 'Alder'", "--imbalance");
        assertThat(output).doesNotExist();
    }

    private int run(String result, String flags, Path output) {
        Object[] all = Stream.concat(Stream.of(result), Stream.of(words(flags, "-o", output)))
                .toArray();
        return new Job(LocalSpark::session, Map.of(), new PrintWriter(new StringWriter()), new PrintWriter(err))
                .run(Reference.words(all));
    }

    private static Object[] words(String flags, Object... more) {
        return Stream.of(new Object[] {MAP}, flags.split(" ", -1), more)
                .flatMap(Stream::of)
                .toArray();
    }
}
