package io.github.copse.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.copse.tests.support.SharedGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as their users publish them, against answers that other programs gave. */
class PublicGraphsTest {
    @TestFactory
    Stream<DynamicTest> everyGraphHasItsExpectedCount() throws IOException {
        return Files.readAllLines(Path.of("src", "test", "resources", "public-graphs.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(row -> dynamicTest(row[0], () -> assertLogCount(row[0], row[1], Double.parseDouble(row[3]))));
    }

    @ParameterizedTest
    @CsvSource({"karate.mtx, 34", "1138_bus.mtx, 1138", "facebook_combined.txt, 4039", "flights-airport.csv, 305"})
    void aSampleReachesEveryVertex(String file, int vertices) {
        Run run = Run.of("", "sample", SharedGraphs.file(file), "--seed", 1);

        assertThat(run.column("edge")).hasSize(vertices - 1);
        assertThat(Stream.concat(run.column("source").stream(), run.column("target").stream())
                        .distinct())
                .hasSize(vertices);
        assertThat(Run.of(run.out(), "count", "-", "--unweighted").column("count"))
                .containsExactly("1");
    }

    @Test
    void theKarateClubsCountHasEveryDigit() {
        assertThat(Run.of("", "count", SharedGraphs.file("karate.mtx"), "--exact")
                        .column("count"))
                .containsExactly("5090996323019136");
    }

    @Test
    void aCorrelationMatrixIsRefusedForItsFirstNegativeEntry() {
        Run.of("", "count", SharedGraphs.file("schaefer_200_mean_connectivity_matrix.csv"))
                .assertRefused(1, "negative", "row", "column");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sgNetworkVerify1_graph_conductances.txt", "sgNetworkVerify3_graph_resistances.txt"})
    void resistancesMatchCircuitscape(String graph) throws IOException {
        String name = graph.substring(0, graph.indexOf('_'));
        Path focal = SharedGraphs.file(name + "_focal_nodes.txt");
        List<List<String>> published = Files.readAllLines(SharedGraphs.file(name + "_resistances.out")).stream()
                .map(line -> List.of(line.strip().split("\\s+", -1)))
                .toList();
        List<String> vertices = published.get(0).subList(1, published.get(0).size());

        Run run = Run.of(
                "",
                "resistance",
                SharedGraphs.file(graph),
                "--among",
                focal,
                "--weights-are",
                graph.contains("resistances") ? "resistance" : "conductance");

        double[] ours = run.numbers("resistance");
        assertThat(ours).hasSize(vertices.size() * (vertices.size() - 1) / 2);
        for (int pair = 0; pair < ours.length; pair++) {
            int row = 1 + vertices.indexOf(run.column("source").get(pair));
            int column = 1 + vertices.indexOf(run.column("target").get(pair));
            double theirs = Double.parseDouble(published.get(row).get(column));
            assertThat(ours[pair]).isCloseTo(theirs == -1 ? Double.POSITIVE_INFINITY : theirs, within(1e-6));
        }
    }

    private static void assertLogCount(String file, String options, double expected) {
        List<Object> arguments = new ArrayList<>(List.of("count", SharedGraphs.file(file), "--largest-component"));
        Arrays.stream(options.split(" ", -1)).filter(word -> !word.isEmpty()).forEach(arguments::add);

        assertThat(Run.of("", arguments.toArray()).numbers("log_count")[0]).isCloseTo(expected, withinPercentage(1e-7));
    }
}
