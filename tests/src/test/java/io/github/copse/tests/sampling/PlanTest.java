package io.github.copse.tests.sampling;

import static io.github.copse.tests.sampling.Method.RESOURCES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.sampling.plan.Plan;
import io.github.copse.spi.Progress;
import io.github.copse.tests.support.LawCheck;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
    @ParameterizedTest
    @CsvSource({
        "grid 100 0, wilson",
        "social 20000 6, wilson",
        "complete 300 6, wilson",
        "grid 100 12, elimination",
        "barbell 200 9, elimination",
        "clusters 200 100, elimination",
        "path 100000, elimination",
        "social 20000 30, hybrid",
        "tail 10000 0, hybrid",
        "glued 20000 12, hybrid",
        "twins 20000 6, bridging",
        "blocks 80000 6, bridging",
        "chain 40000 12, bridging",
        "clusters 1000 100, bridging"
    })
    void autoTakesThePlanThatSuitsTheGraph(String family, String plan) {
        assertThat(Plan.choose(Families.make(family), RESOURCES).name()).isEqualTo(plan);
    }

    /** Its false-alarm rate is 1e-6. The marginals are those that FactorTest holds to exact arithmetic. */
    @Test
    void theHybridThatAutoChoosesHasTheRightMarginals() {
        Graph graph = Families.make("social 6000 30");
        Plan plan = Plan.choose(graph, RESOURCES);

        assertThat(plan.name()).isEqualTo("hybrid");
        LawCheck.assertEdgeLaw(graph, Factor.of(graph, RESOURCES).marginals(), Method.trees(plan.prepare()), 300);
    }

    /** The same check, of the plans that pass a bottleneck. */
    @ParameterizedTest
    @CsvSource({"tail 3000 0, thin parts", "twins 6000 6, 2 clusters", "barbell 600 9, 2 clusters"})
    void thePlansForBottlenecksHaveTheRightMarginals(String family, String reason) {
        Graph graph = Families.make(family);
        Plan plan = Plan.choose(graph, RESOURCES);

        assertThat(plan.describe()).contains(reason);
        LawCheck.assertEdgeLaw(graph, Factor.of(graph, RESOURCES).marginals(), Method.trees(plan.prepare()), 300);
    }

    @Test
    void clustersThatHoldTrapsAreBridgedAfterThoseAreEliminated() {
        Graph twins = Families.make("twins 40000 0");
        SplittableRandom random = new SplittableRandom(1);
        Graph graph = twins.withWeights(IntStream.range(0, twins.edgeCount())
                .mapToDouble(edge -> twins.source(edge) / 20_000 == twins.target(edge) / 20_000
                        ? Math.pow(10, 20 * random.nextDouble())
                        : 1e-6)
                .toArray());
        Plan plan = Plan.choose(graph, RESOURCES);

        assertThat(plan.describe()).startsWith("bridging").contains("traps eliminated");
        LawCheck.assertSpans(graph, Method.trees(plan.prepare()).apply(random));
    }

    @ParameterizedTest
    @ValueSource(strings = {"barbell 200 9", "clusters 200 100", "grid 30 60"})
    void aWalkThatWouldNotEndIsRefusedBeforehand(String family) {
        assertThatThrownBy(() -> Plan.wilson(Families.make(family), RESOURCES))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("use method elimination");
    }

    /** The smaller heap cannot hold the ordering, and the larger cannot hold the factor. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void onlyAMethodOtherThanAutoIsToldToTryAuto(int megabytes) {
        Graph graph = Families.make("grid 100 60");
        Resources small = new Resources(RESOURCES.kernel(), Workers.serial(), Progress.none(), (long) megabytes << 20);

        assertThatThrownBy(() -> Plan.elimination(graph, small).prepare()).hasMessageContaining("method auto");
        assertThatThrownBy(() -> Plan.choose(graph, small).prepare())
                .isInstanceOf(LimitExceededException.class)
                .hasMessageEndingWith("raise the heap limit (-Xmx), or take a smaller graph");
    }
}
