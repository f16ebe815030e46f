package io.github.copse.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.graph.Graph;
import io.github.copse.tests.support.DenseOracle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The randomised commands, against dense algebra. Each case has a false-alarm rate of δ: one in a million. */
class ApproximateCommandsTest {
    private static final Graph SOCIAL = Families.make("social 80 2");
    private static final DenseOracle TRUTH = new DenseOracle(SOCIAL);
    private static final double EPSILON = 0.5;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"jl", "schur"})
    void estimatedResistancesAreWithinEpsilon(String method) throws IOException {
        Run run = Run.of(
                Run.edgeList(SOCIAL),
                "resistance",
                "-",
                "--among",
                firstVertices(6),
                "--method",
                method,
                "--epsilon",
                EPSILON,
                "--seed",
                1);

        double[] sources = run.numbers("source");
        double[] targets = run.numbers("target");
        double[] estimates = run.numbers("resistance");
        assertThat(estimates).hasSize(15);
        for (int pair = 0; pair < estimates.length; pair++) {
            assertWithinEpsilon(estimates[pair], TRUTH.resistance((int) sources[pair], (int) targets[pair]));
        }
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"jl, --quiet", "schur, --always-sample"})
    void aMethodNamedWithoutEpsilonReallyEstimates(String method, String flag) throws IOException {
        Run run = Run.of(
                Run.edgeList(Families.make("complete 300")),
                "resistance",
                "-",
                "--among",
                firstVertices(20),
                "--method",
                method,
                flag,
                "--seed",
                1);

        assertThat(Math.abs(Math.log(run.numbers("resistance")[0] * 300 / 2))).isBetween(1e-10, 0.2);
    }

    @Test
    void weightsTooWideToProjectAreAnsweredExactlyUnlessAnEpsilonIsGiven() {
        Graph graph = Families.make("barbell 20 80");

        Run run = Run.of(Run.edgeList(graph), "resistance", "-", "--method", "jl", "--seed", 1);

        assertThat(run.numbers("resistance")[0]).isCloseTo(0.2, within(1e-12));
        assertThat(run.err()).contains("exact instead");
        Run.of(Run.edgeList(graph), "resistance", "-", "--method", "jl", "--epsilon", EPSILON, "--seed", 1)
                .assertRefused(1, "decades");
    }

    @Test
    void theManualsDemonstrationOverturnsDecisionsAndKeepsTheTrees() throws IOException {
        Path stats = folder.resolve("stats.json");
        String ponds = "../examples/ponds.csv";

        Run exact = Run.of("", "sample", ponds, "--method", "recursion", "--epsilon", 0, "--seed", 1, "-n", 10);
        Run loose = Run.of(
                "", "sample", ponds, "--method", "recursion", "--epsilon", 1, "--seed", 1, "-n", 10, "--stats", stats);

        assertThat(loose.result()).isEqualTo(exact.result());
        assertThat(Files.readString(stats)).containsPattern("\"overturnedDecisions\": [1-9]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jl", "combinatorial"})
    void leverageBoundsAreNeverBelowTheTruth(String estimator) {
        double[] bounds = Run.of(Run.edgeList(SOCIAL), "leverage", "-", "--estimator", estimator, "--seed", 1)
                .numbers("bound");

        double[] marginals = TRUTH.marginals();
        assertThat(bounds).hasSameSizeAs(marginals);
        for (int edge = 0; edge < bounds.length; edge++) {
            assertThat(bounds[edge]).isBetween(marginals[edge] - 1e-12, 1.0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"jl", "combinatorial"})
    void aSampledSchurComplementKeepsResistances(String estimator) throws IOException {
        Path stats = folder.resolve("stats.json");
        Run run = Run.of(
                Run.edgeList(SOCIAL),
                "schur",
                "-",
                "--keep",
                firstVertices(20),
                "--epsilon",
                EPSILON,
                "--estimator",
                estimator,
                "--seed",
                1,
                "--stats",
                stats);

        DenseOracle reduced = new DenseOracle(graphOf(run));
        for (int vertex = 1; vertex < 20; vertex++) {
            assertWithinEpsilon(reduced.resistance(0, vertex), TRUTH.resistance(0, vertex));
        }
        assertThat(Files.readString(stats)).containsPattern("\"sampledSchurCalls\": [1-9]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jl", "combinatorial"})
    void aSparsifierKeepsResistancesWithFewerEdges(String estimator) {
        int vertices = 200;
        Graph complete = Families.make("complete " + vertices);

        Graph sparse = graphOf(Run.of(
                Run.edgeList(complete), "sparsify", "-", "--epsilon", EPSILON, "--estimator", estimator, "--seed", 1));

        assertThat(sparse.edgeCount()).isLessThan(complete.edgeCount());
        DenseOracle thinned = new DenseOracle(sparse);
        for (int vertex = 1; vertex < vertices; vertex++) {
            assertWithinEpsilon(thinned.resistance(0, vertex), 2.0 / vertices);
        }
    }

    private static void assertWithinEpsilon(double estimate, double truth) {
        assertThat(Math.log(estimate / truth)).isCloseTo(0, within(EPSILON));
    }

    private static Graph graphOf(Run run) {
        double[] sources = run.numbers("source");
        double[] targets = run.numbers("target");
        double[] weights = run.numbers("weight");
        Graph.Builder graph = Graph.builder();
        for (int edge = 0; edge < weights.length; edge++) {
            graph.addEdge((int) sources[edge], (int) targets[edge], weights[edge]);
        }
        return graph.build();
    }

    private Path firstVertices(int count) throws IOException {
        return Files.writeString(
                folder.resolve("vertices.txt"),
                IntStream.range(0, count).mapToObj(v -> v + "\n").collect(Collectors.joining()));
    }
}
