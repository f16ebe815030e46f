package io.github.copse.tests.estimators;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.electrical.judging.TrueScores;
import io.github.copse.linalg.jvm.internal.JvmBackend;
import io.github.copse.spi.Backend;
import io.github.copse.tests.support.DenseOracle;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrueScoresTest {
    @ParameterizedTest
    @CsvSource({"complete 30 8, 128", "barbell 12 10, 33", "grid 6 6, 60"})
    void solvedScoresLieJustBelowTheTruth(String name, int expectedEdges) {
        Graph graph = Families.make(name);
        Backend backend = new JvmBackend();
        double[] leverages = new DenseOracle(graph).marginals();

        TrueScores scores = TrueScores.sampled(
                graph, backend.solver(), Resources.serial(backend.denseKernel()), new SplittableRandom(1));

        assertThat(scores.size()).isEqualTo(expectedEdges);
        for (int index = 0; index < scores.size(); index++) {
            assertThat(scores.score(index) / leverages[scores.edge(index)]).isBetween(0.9997, 1.0);
        }
    }
}
