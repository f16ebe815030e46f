package io.github.copse.tests.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.copse.Copse;
import io.github.copse.benchmarks.internal.Families;
import io.github.copse.spi.Backend;
import io.github.copse.tests.commands.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    private static final String TRIANGLE = "a b\nb c\nc a\n";

    @TempDir
    Path folder;

    /** Each of its bounds and errors misses with probability at most 1e-6. */
    @Test
    void everyBackEndMeetsEveryEstimatorAndGetsTheSameResults() {
        String graph = Run.edgeList(Families.make("complete 24 1"));

        Run run = Run.of(graph, "compare", "-", "--epsilon", 1, "--seed", 1);

        List<String> backends =
                Copse.installedBackends().stream().map(Backend::name).toList();
        assertThat(run.column("backend")).hasSize(2 * backends.size()).containsAll(backends);
        assertThat(run.column("estimator")).startsWith("combinatorial", "jl");
        assertThat(run.column("problem")).containsOnly("");
        for (int row = 0; row < 2 * backends.size(); row++) {
            assertThat(run.numbers("leverage_seconds")[row]).isPositive();
            assertThat(run.numbers("bound_sum")[row])
                    .isCloseTo(23 * run.numbers("tightness")[row], withinPercentage(1e-9))
                    .isCloseTo(run.numbers("bound_sum")[row % 2], withinPercentage(3));
            assertThat(run.numbers("least_ratio")[row]).isGreaterThanOrEqualTo(1);
            assertThat(run.numbers("sparsifier_edges")[row]).isBetween(23.0, 275.0);
            assertThat(run.numbers("measured_error")[row]).isBetween(0.01, 1.0);
            assertThat(run.numbers("schur_error")[row]).isBetween(0.01, 1.0);
            assertThat(run.numbers("resistance_error")[row]).isBetween(1e-4, 1.0);
        }
    }

    @Test
    void theEstimatorsDifferOnTheManualsDenseGraph() {
        Run run = Run.of("", "compare", "../examples/ponds.csv", "--backend", "jvm", "--seed", 1);

        assertThat(run.numbers("tightness")[0]).isGreaterThan(1.5 * run.numbers("tightness")[1]);
        for (int row = 0; row < 2; row++) {
            assertThat(run.numbers("sparsifier_edges")[row]).isLessThan(120 * 119 / 2.0 * 0.9);
            assertThat(run.numbers("schur_edges")[row]).isBetween(59.0, 60 * 59 / 2.0);
            assertThat(run.numbers("schur_error")[row]).isBetween(0.01, 0.5);
            assertThat(run.numbers("resistance_seconds")[row]).isPositive();
        }
    }

    @Test
    void flagsNarrowTheFieldAndConfigurationDoesNot() {
        Run flagged = Run.of(TRIANGLE, "compare", "-", "--backend", "jvm", "--estimator", "jl");
        Run configured = Run.in(Map.of("COPSE_ESTIMATOR", "jl"), TRIANGLE, "compare", "-", "--backend", "jvm");

        assertThat(flagged.column("estimator")).containsExactly("jl");
        assertThat(configured.column("estimator")).containsExactly("combinatorial", "jl");
    }

    @Test
    void theReportIsNamedAfterTheGraph() throws IOException {
        Path graph = Files.writeString(folder.resolve("R&D.txt"), TRIANGLE);
        Path report = folder.resolve("report.html");

        Run run = Run.of("", "compare", graph, "--backend", "jvm", "--report", report);

        assertThat(run.column("backend")).hasSize(2);
        assertThat(Files.readString(report)).contains("<h1>R&amp;D.txt", "3 vertices", "<svg");
    }

    @Test
    void theReportReplacesNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("graph.txt"), TRIANGLE);

        Run.of("", "compare", file, "--report", file).assertRefused(2, "--report and the graph");
        Run.of(TRIANGLE, "compare", "-", "-o", file, "--report", file).assertRefused(2, "--report and the table");
        Run.of(TRIANGLE, "compare", "-", "--report", "-").assertRefused(2, "--report and the table");
        Run.of("a a\n", "compare", "-", "--report", file).assertRefused(1, "no edges");
        assertThat(file).hasContent(TRIANGLE);
    }
}
