package io.github.copse.tests.landscapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.tests.commands.Run;
import io.github.copse.tests.support.SharedGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pairwise verification cases of Circuitscape.jl, against the answers that it publishes. */
class CircuitscapeCasesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 15, 16})
    void resistancesAndMapsMatch(int number, @TempDir Path folder) throws IOException {
        Path list = SharedGraphs.file("../landscapes/cases.tsv");
        String[] fields = Files.readAllLines(list).stream()
                .filter(line -> line.startsWith(number + "/"))
                .findFirst()
                .orElseThrow()
                .split("\t", -1);
        List<Object> input = Arrays.stream((fields[0] + " " + fields[1]).split(" ", -1))
                .<Object>map(word -> word.contains("/") ? list.resolveSibling(word) : word)
                .toList();

        assertResistances(run("resistance", input), numbers(list.resolveSibling(fields[2]), 0));
        if (!fields[3].isEmpty()) {
            Path map = folder.resolve("map.asc");
            run("currents", input, "-o", map).result();
            assertThat(currents(map)).containsExactly(currents(list.resolveSibling(fields[3])), within(1e-5));
        }
    }

    /** The published square has the ids in its first row and column, and -1 for infinity. */
    private static void assertResistances(Run run, double[] square) {
        int side = (int) Math.sqrt(square.length);
        double[] sources = run.numbers("source");
        double[] targets = run.numbers("target");
        double[] resistances = run.numbers("resistance");
        assertThat(resistances).hasSize((side - 1) * (side - 2) / 2);
        for (int row = 1, pair = 0; row < side; row++) {
            for (int column = row + 1; column < side; column++, pair++) {
                double published = square[row * side + column];
                assertThat(List.of(sources[pair], targets[pair])).containsExactly(square[row], square[column]);
                assertThat(resistances[pair])
                        .isCloseTo(published < 0 ? Double.POSITIVE_INFINITY : published, within(1e-7));
            }
        }
    }

    /** Circuitscape writes a cell of no data as 0 or as -9999, by a setting. */
    private static double[] currents(Path map) throws IOException {
        return Arrays.stream(numbers(map, 6)).map(value -> Math.max(0, value)).toArray();
    }

    private static double[] numbers(Path file, int headerLines) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(headerLines)
                .filter(line -> !line.isBlank())
                .flatMap(line -> Arrays.stream(line.strip().split("\\s+", -1)))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static Run run(String command, List<Object> input, Object... more) {
        return Run.of(
                "",
                Stream.of(Stream.of(command), input.stream(), Stream.of(more))
                        .flatMap(words -> words)
                        .toArray());
    }
}
