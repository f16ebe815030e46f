package io.github.copse.tests.estimates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.Centrality;
import io.github.copse.Conditions;
import io.github.copse.Copse;
import io.github.copse.Estimates;
import io.github.copse.Result;
import io.github.copse.Settings;
import io.github.copse.TreeCount;
import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Estimates against the factor, on graphs large enough for their errors to show. At δ = 1e-9, all of them together
 * raise a false alarm with probability below 1e-6.
 */
class EstimatesTest {
    private static final Settings SETTINGS = Settings.defaults().withDelta(1e-9);
    private static final Copse COPSE = new Copse(SETTINGS);
    private static final Estimates ESTIMATES = COPSE.estimates();
    private static final Conditions NONE = Conditions.none();

    @ParameterizedTest
    @ValueSource(
            strings = {"social 300", "social 300 30", "grid 15 4", "grid 15 200", "barbell 40 9", "clusters 50 100"})
    void eachIsWithinItsErrorAndIsReallySampled(String name) {
        Graph graph = Families.make(name);
        double log = COPSE.count(graph).log();
        double[] marginals = COPSE.marginals(graph);
        double[] figures = logFigures(graph, COPSE.centrality(graph));
        for (int seed = 0; seed < 3; seed++) {
            Result<TreeCount> count = ESTIMATES.count(graph, NONE, 2, new Random(seed));
            Result<double[]> shares = ESTIMATES.marginals(graph, NONE, 0.15, new Random(seed));
            Result<Centrality> centrality = ESTIMATES.centrality(graph, 0.7, new Random(seed));

            assertThat(count.value().log()).isCloseTo(log, within(2.0));
            assertThat(count.value().error()).isEqualTo(2);
            assertThat(shares.value()).containsExactly(marginals, within(0.15));
            assertThat(logFigures(graph, centrality.value())).containsExactly(figures, within(0.7));
            assertThat(List.of(count, shares, centrality)).allMatch(result -> result.samples() > 0);
        }
    }

    /** The bounds have slack, behind which a bias could hide. Over many seeds it cannot. */
    @Test
    void theyHaveNoBiasThatFortySeedsCanShow() {
        Graph graph = Families.make("social 100 2");
        Centrality exact = COPSE.centrality(graph);
        double log = COPSE.count(graph).log();
        double[][] errors = new double[3][40];
        for (int seed = 0; seed < 40; seed++) {
            Centrality centrality =
                    ESTIMATES.centrality(graph, 1, new Random(seed)).value();
            errors[0][seed] =
                    ESTIMATES.count(graph, NONE, 5, new Random(seed)).value().log() - log;
            errors[1][seed] = centrality.kirchhoffIndex() - exact.kirchhoffIndex();
            errors[2][seed] = centrality.kemenyConstant() - exact.kemenyConstant();
        }
        for (double[] sample : errors) {
            double mean = Arrays.stream(sample).average().orElseThrow();
            double variance =
                    Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).sum() / (sample.length - 1);
            // Student's t with 39 degrees of freedom passes 6.5 with probability about 1e-7.
            assertThat(Math.abs(mean) / Math.sqrt(variance / sample.length)).isLessThan(6.5);
        }
    }

    @Test
    void noResultDependsOnTheThreads() {
        Graph graph = Families.make("social 200 40");
        Estimates one = new Copse(SETTINGS.withThreads(1)).estimates();
        Estimates three = new Copse(SETTINGS.withThreads(3)).estimates();

        assertThat(three.count(graph, NONE, 2, new Random(1)).value().log())
                .isEqualTo(one.count(graph, NONE, 2, new Random(1)).value().log());
        assertThat(three.marginals(graph, NONE, 0.3, new Random(1)).value())
                .isEqualTo(one.marginals(graph, NONE, 0.3, new Random(1)).value());
        assertThat(logFigures(graph, three.centrality(graph, 1, new Random(1)).value()))
                .isEqualTo(logFigures(
                        graph, one.centrality(graph, 1, new Random(1)).value()));
    }

    @Test
    void anErrorTooSmallToSampleGetsTheExactResult() {
        Graph graph = Families.make("grid 6 2");
        Result<TreeCount> count = ESTIMATES.count(graph, NONE, 1e-300, new Random(1));
        Result<double[]> marginals = ESTIMATES.marginals(graph, NONE, 1e-9, new Random(1));
        Result<Centrality> centrality = ESTIMATES.centrality(graph, 1e-9, new Random(1));

        assertThat(List.of(count, marginals, centrality)).allMatch(result -> result.samples() == 0);
        assertThat(count.value().log()).isCloseTo(COPSE.count(graph).log(), within(1e-12));
        assertThat(count.value().error()).isZero();
        assertThat(marginals.value()).isEqualTo(COPSE.marginals(graph));
        assertThat(centrality.value().kemenyConstant())
                .isEqualTo(COPSE.centrality(graph).kemenyConstant());
    }

    @Test
    void aGraphWithoutEdgesIsServed() {
        Graph lone = Graph.builder(1, 0).build();
        assertThat(ESTIMATES.count(lone, NONE, 1, new Random(1)).value().log()).isZero();
        assertThat(ESTIMATES.marginals(lone, NONE, 0.5, new Random(1)).value()).isEmpty();
        for (Graph graph :
                List.of(Graph.builder().build(), lone, Graph.builder(3, 0).build())) {
            assertThat(COPSE.centrality(graph).kirchhoffIndex()).isZero();
            assertThat(ESTIMATES.centrality(graph, 0.5, new Random(1)).value().kemenyConstant())
                    .isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void anErrorMustBePositiveAndFinite(double error) {
        Graph graph = Families.make("grid 2");
        assertThatThrownBy(() -> ESTIMATES.count(graph, NONE, error, new Random(1)))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> ESTIMATES.marginals(graph, NONE, error, new Random(1)))
                .isInstanceOf(InvalidInputException.class);
    }

    private static double[] logFigures(Graph graph, Centrality centrality) {
        int n = graph.vertexCount();
        double[] figures = Arrays.copyOf(
                IntStream.range(0, n).mapToDouble(centrality::meanResistance).toArray(), n + 2);
        figures[n] = centrality.kirchhoffIndex();
        figures[n + 1] = centrality.kemenyConstant();
        return Arrays.stream(figures).map(Math::log).toArray();
    }
}
