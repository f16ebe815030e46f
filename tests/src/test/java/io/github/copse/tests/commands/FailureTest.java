package io.github.copse.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureTest {
    private static final String TRIANGLE = "a b 1\nb c 2\nc a 3\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "simple -                           | unknown command",
                "sample                             | GRAPH",
                "sample - extra                     | extra",
                "sample - --sed 1                   | --seed",
                "sample - -n -1                     | -n must be 0 or more",
                "sample - -n many                   | a whole number, not 'many'",
                "sample - --method quick            | auto, wilson, elimination, recursion",
                "sample - --threads 0               | threads must be",
                "sample - --weights-are lengths     | conductance, resistance, log",
                "sample - --format excel            | graphml",
                "sample - --encoding runes          | runes",
                "sample - --weight 3 --unweighted   | contradict",
                "sample - -o same --stats ./same    | both name",
                "sample graph --stats graph         | would replace the graph",
                "sparsify -                         | --epsilon",
                "sparsify - --epsilon 2             | from 0 to 1",
                "leverage - --delta 1               | between 0 and 1",
                "schur -                            | --keep",
                "solve - --rhs b --tolerance 0      | between 0 and 1",
                "resistance - --method guess        | exact, jl, schur",
                "resistance - --pairs a --among b   | not both"
            })
    void wrongUsageIsOneLineAndStatusTwo(String words, String complaint) {
        Run.of(TRIANGLE, (Object[]) words.split(" ")).assertRefused(2, complaint);
    }

    @Test
    void badInputIsPlaced() {
        Run.of("a b 1\nb c -2\n", "sample", "-").assertRefused(1, "standard input, line 2", "-2");
        Run.of("", "sample", "-").assertRefused(1, "empty");
        Run.of("", "sample", folder.resolve("ab\nsent")).assertRefused(1, "sent", "no such file");
    }

    @Test
    void aFailureLeavesTheOldFilesWholeAndNoDraft() throws IOException {
        Path trees = Files.writeString(folder.resolve("trees.csv"), "old trees");
        Path stats = Files.writeString(folder.resolve("stats.json"), "old stats");

        Run.of("a b\nx y\n", "sample", "-", "-o", trees, "--stats", stats).assertRefused(1, "components");

        assertThat(trees).hasContent("old trees");
        assertThat(stats).hasContent("old stats");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactlyInAnyOrder(trees, stats);
        }
    }

    @Test
    void anOutputThatCannotBeWrittenIsRefusedBeforeTheInputIsRead() {
        Run.of("a b -1\n", "count", "-", "-o", folder.resolve("absent/count.csv"))
                .assertRefused(1, "count.csv", "folder");
    }

    @Test
    @Timeout(60)
    void aClosedPipeEndsAnEndlessRunQuietly() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();

        try (OutputStream unread = Channels.newOutputStream(pipe.sink())) {
            assertThat(Run.into(unread, Map.of(), TRIANGLE, "sample", "-", "-n", Long.MAX_VALUE, "--seed", 1))
                    .isEqualTo(new Run(0, "", ""));
        }
    }

    @Test
    void aFullDiskIsAFailure() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int octet) throws IOException {
                throw new IOException("No space left on device");
            }
        };

        Run.into(full, Map.of(), TRIANGLE, "count", "-").assertRefused(1, "standard output: No space left");
    }

    @Test
    void everyCommandInTheHelpHasItsOwnAndIsInTheManual() throws IOException {
        String manual = Files.readString(Path.of("..", "docs", "commands.md"));
        Stream<String> commands = Run.of("", "--help")
                .result()
                .lines()
                .filter(line -> line.startsWith("  "))
                .map(line -> line.strip().split(" ", 2)[0]);

        assertThat(commands).contains("sample", "backends").allSatisfy(command -> {
            assertThat(Run.of("", command, "--help").result())
                    .startsWith("Example: copse " + command)
                    .contains("Usage: copse " + command, "--config");
            assertThat(manual).contains("`" + command);
        });
    }

    @Test
    void aSettingThatCannotAffectACommandIsLeftOutOfItsHelpAndStillAccepted() {
        assertThat(Run.of("", "fit", "--help").result()).contains("--threads").doesNotContain("--estimator");
        assertThat(Run.of("a b\n", "info", "-", "--estimator", "jl", "--seed", "1")
                        .result())
                .contains("vertices");
    }
}
