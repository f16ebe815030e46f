package io.github.copse.tests.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.Conditions;
import io.github.copse.Copse;
import io.github.copse.SamplingMethod;
import io.github.copse.Settings;
import io.github.copse.TreeCount;
import io.github.copse.TreeSampler;
import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.CancelledException;
import io.github.copse.error.ConfigurationException;
import io.github.copse.error.DisconnectedGraphException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.tests.support.Enumeration;
import io.github.copse.tests.support.SmallGraphs;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the facade promises to a host. */
class CopseTest {
    private static final Graph GRID = Families.make("grid 7 2");

    private final Copse copse = new Copse(Settings.defaults().withThreads(3));

    @ParameterizedTest
    @EnumSource(SamplingMethod.class)
    void aSharedSamplerGivesEachThreadTheTreeOfItsOwnGenerator(SamplingMethod method) {
        TreeSampler sampler = new Copse(Settings.defaults().withMethod(method)).sampler(GRID);

        List<SpanningTree> together = LongStream.range(0, 60)
                .parallel()
                .mapToObj(seed -> sampler.sample(new SplittableRandom(seed)))
                .toList();

        assertThat(together)
                .doesNotHaveDuplicates()
                .isEqualTo(LongStream.range(0, 60)
                        .mapToObj(seed -> sampler.sample(new SplittableRandom(seed)))
                        .toList());
    }

    @Test
    void theHostsExecutorIsAskedAndNeedNotAnswer() {
        AtomicInteger asked = new AtomicInteger();
        Copse ignored = copse.withExecutor(task -> asked.incrementAndGet());

        assertThat(ignored.sampler(GRID).samples(1, 0, 20))
                .containsExactlyElementsOf(copse.sampler(GRID).samples(1, 0, 20).toList());
        assertThat(asked).hasPositiveValue();
    }

    @Test
    void anInterruptCancelsWorkUnderWay() throws InterruptedException {
        CountDownLatch begun = new CountDownLatch(1);
        FutureTask<Void> endless = new FutureTask<>(
                () -> copse.sampler(GRID).samples(1, 0, Long.MAX_VALUE).forEach(tree -> begun.countDown()), null);
        Thread thread = new Thread(endless);
        thread.setDaemon(true);
        thread.start();
        assertThat(begun.await(60, TimeUnit.SECONDS)).isTrue();

        thread.interrupt();

        assertThatThrownBy(() -> endless.get(60, TimeUnit.SECONDS)).hasCauseInstanceOf(CancelledException.class);
    }

    @Test
    void aTreesProbabilityMatchesEnumerationWithAndWithoutConditions() {
        Graph graph = SmallGraphs.parallelEdges();
        Enumeration truth = new Enumeration(graph);
        TreeCount all = copse.count(graph);
        TreeCount holding = copse.count(graph, Conditions.none().including(2));

        assertThat(truth.law()).isNotEmpty().allSatisfy((tree, probability) -> {
            assertThat(Math.exp(all.logProbability(tree))).isCloseTo(probability, within(1e-14));
            double conditional = tree.contains(2) ? probability / truth.marginals()[2] : 0;
            assertThat(Math.exp(holding.logProbability(tree))).isCloseTo(conditional, within(1e-14));
        });
    }

    @Test
    void failuresAreTyped() {
        Graph apart = SmallGraphs.of(0, 1, 1, 2, 3, 1, 3, 4, 1);

        assertThatThrownBy(() -> copse.sampler(apart))
                .isInstanceOfSatisfying(
                        DisconnectedGraphException.class,
                        e -> assertThat(e.componentSizes()).containsExactly(3, 2));
        assertThatThrownBy(() -> new Copse(Settings.defaults().withBackend("blas")))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("'blas'", "jvm");
    }

    @Test
    void aTriangleNumberedFromOneIsToldOfVertexZero() {
        Graph triangle =
                Graph.builder().addEdge(1, 2).addEdge(2, 3).addEdge(3, 1).build();

        assertThatThrownBy(() -> Copse.withDefaults().sampler(triangle))
                .hasMessageContaining("vertex 0 has no edges")
                .isInstanceOfSatisfying(
                        DisconnectedGraphException.class,
                        refusal -> assertThat(refusal.remedies()).contains(Remedy.FOREST));
    }

    @Test
    void theRecursionsStatisticsComeByTypeToo() {
        Graph grid = Families.make("grid 4 1");
        TreeSampler recursion = new Copse(Settings.defaults().withMethod(SamplingMethod.RECURSION)).sampler(grid);
        recursion.sample(1, 0);

        assertThat(recursion.recursionStatistics().edgeDecisions())
                .isPositive()
                .isEqualTo(recursion.statistics().get("edgeDecisions"));
        assertThat(Copse.withDefaults().sampler(grid).recursionStatistics().edgeDecisions())
                .isZero();
    }
}
