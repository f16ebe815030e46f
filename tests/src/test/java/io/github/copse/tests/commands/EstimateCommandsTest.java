package io.github.copse.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.cli.internal.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code centrality}, and {@code --error}. Each estimate raises a false alarm with probability at most δ = 1e-6. */
class EstimateCommandsTest {
    /** Its trees weigh 2, 3 and 6. */
    private static final String TRIANGLE = "a b 1\nb c 2\nc a 3\n";

    @TempDir
    Path folder;

    @Test
    void centralityServesEachComponentAndSumsTheIndices() throws IOException {
        Path stats = folder.resolve("stats.json");
        Run run = Run.of("a b 1\nb c 1\nx y 4\nalone alone 1\n", "centrality", "-", "--stats", stats);
        double infinity = Double.POSITIVE_INFINITY;

        assertThat(run.column("vertex")).containsExactly("a", "b", "c", "x", "y", "alone");
        assertThat(run.numbers("mean_resistance"))
                .containsExactly(new double[] {1.5, 1, 1.5, 0.25, 0.25, infinity}, within(1e-14));
        assertThat(run.numbers("closeness"))
                .containsExactly(new double[] {1 / 1.5, 1, 1 / 1.5, 4, 4, 0}, within(1e-14));
        assertThat(run.err()).contains("3 components").doesNotContain("seed");
        assertThat(statistic(stats, "kirchhoffIndex")).isCloseTo(4 + 0.25, within(1e-14));
        assertThat(statistic(stats, "kemenyConstant")).isCloseTo(1.5 + 0.5, within(1e-14));
    }

    @Test
    void centralityIsEstimatedOnlyWithEpsilon() throws IOException {
        Path stats = folder.resolve("stats.json");
        Run run = Run.of("a b\nb c\nc d\n", "centrality", "-", "--epsilon", 0.5, "--seed", 1, "--stats", stats);

        assertThat(Math.log(run.numbers("mean_resistance")[0] / 2)).isNotZero().isCloseTo(0, within(0.5));
        assertThat(Files.readString(stats)).contains("\"projection\"");
        assertThat(statistic(stats, "samples")).isPositive();
    }

    @Test
    void estimatesTakeConditions() throws IOException {
        Path first = Files.writeString(folder.resolve("first.txt"), "a b\n");
        double[] marginals = Run.of(TRIANGLE, "marginals", "-", "--error", 0.1, "--include", first, "--seed", 1)
                .numbers("marginal");

        assertThat(marginals).startsWith(1).containsExactly(new double[] {1, 0.4, 0.6}, within(0.1));
        assertThat(Run.of(TRIANGLE, "count", "-", "--error", 0.1, "--exclude", first, "--seed", 1)
                        .numbers("log_count")[0])
                .isCloseTo(Math.log(6), within(0.1));
    }

    @Test
    void anEstimatedCountShowsNoDigitThatItDoesNotKnow() {
        Run run = Run.of(Run.edgeList(Families.make("complete 30")), "count", "-", "--error", 2, "--seed", 1);

        assertThat(run.numbers("log_count")[0]).isCloseTo(28 * Math.log(30), within(2.0));
        assertThat(run.column("count").get(0)).matches("[1-9]e\\+4[0-2]");
    }

    @Test
    void anEstimatedCountTakesForestsAndLogarithmsOfAnySize() {
        String apart = "a b 5000\nb c 5000\nc a 5000\nx y 5001\n";
        assertThat(Run.of(apart, "count", "-", "--weights-are", "log", "--error", 0.5)
                        .column("count"))
                .containsExactly("0");
        assertThat(Run.of(apart, "count", "-", "--weights-are", "log", "--error", 0.5, "--forest", "--seed", 1)
                        .numbers("log_count")[0])
                .isCloseTo(15001 + Math.log(3), within(0.5));
    }

    @Test
    void aMeaninglessErrorIsWrongUsage() {
        Run.of(TRIANGLE, "marginals", "-", "--error", 0).assertRefused(2, "--error", "positive");
        Run.of(TRIANGLE, "count", "-", "--error", "NaN").assertRefused(2, "--error", "positive");
        Run.of(TRIANGLE, "count", "-", "--error", 1, "--exact").assertRefused(2, "--error", "--exact");
    }

    @ParameterizedTest
    @CsvSource({"count, --error 200", "marginals, --error 0.1", "centrality, --epsilon 0.3"})
    void aFactorThatDoesNotFitNamesTheCommandsOwnEstimate(String command, String option)
            throws IOException, InterruptedException {
        Path graph = Files.writeString(folder.resolve("social.txt"), Run.edgeList(Families.make("social 8000")));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Map<String, String> classPath = Map.of("CLASSPATH", System.getProperty("java.class.path"));

        Child.run(folder, classPath, java, "-Xmx48m", "-XX:TieredStopAtLevel=1", Main.class.getName(), command, graph)
                .assertRefused(1, "factor", "as in " + option);
    }

    private static double statistic(Path stats, String key) throws IOException {
        return Double.parseDouble(Files.readString(stats).replaceAll("(?s).*\"" + key + "\": ([^,\n]*).*", "$1"));
    }
}
