package io.github.copse.tests.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import io.github.copse.ChainDiagnostics;
import io.github.copse.ChainSchedule;
import io.github.copse.Copse;
import io.github.copse.Partition;
import io.github.copse.PartitionRules;
import io.github.copse.PartitionSampler;
import io.github.copse.Settings;
import io.github.copse.error.ImpossiblePartitionException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.io.GraphFiles;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartitionSamplerTest {
    private static final Graph MAP =
            GraphFiles.read(Path.of("../examples/riverland.json")).graph();
    private static final Copse COPSE = new Copse(Settings.defaults().withThreads(1));
    private static final PartitionRules RULES = PartitionRules.ofParts(10).withImbalance(0.1);

    /** The chain itself takes about 50 kB, and one object for each step would add 240 kB. */
    @ParameterizedTest
    @CsvSource({"1, wilson", "1e-3, elimination"})
    void stepsAllocateNothingOnceTheArraysHaveGrown(double factor, String method) {
        int[] rows =
                IntStream.range(0, MAP.vertexCount()).map(vertex -> vertex / 40).toArray();
        PartitionSampler sampler = COPSE.partitions(MAP, RULES.withRegions(rows, factor));
        // Loading the classes allocates too, so that comes first.
        assertThat(sampler.plans(1, ChainSchedule.ofSteps(100)).count()).isEqualTo(100);
        Iterator<Partition> plans = sampler.plans(
                        1, ChainSchedule.ofSteps(Long.MAX_VALUE).withThin(15_000))
                .iterator();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();

        assertThat(plans.next().step()).isEqualTo(15_000);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(200_000);
        assertThat(sampler.treeMethod()).isEqualTo(method);
    }

    @Test
    void theChainsOfASeedCanBeSharedOut() {
        PartitionSampler sampler = COPSE.partitions(MAP, RULES);
        ChainSchedule schedule = ChainSchedule.ofSteps(50).withThin(50);

        assertThat(sampler.plans(1, schedule.withFirstChain(2)).toList().get(0).assignment())
                .isEqualTo(
                        sampler.plans(1, schedule.withChains(3)).toList().get(2).assignment())
                .isNotEqualTo(sampler.start(1, 2).assignment());
    }

    @Test
    void diagnosticsRefuseAnythingButTheWholeScheduleInOrder() {
        ChainSchedule schedule = ChainSchedule.ofSteps(4);
        List<Partition> plans = COPSE.partitions(MAP, RULES).plans(1, schedule).toList();
        ChainDiagnostics diagnostics = new ChainDiagnostics(schedule);
        diagnostics.accept(plans.get(0));

        assertThatThrownBy(() -> diagnostics.accept(plans.get(2))).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(diagnostics::rHat).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aRefusalGivesTheVertexAtFault() {
        double[] people = new double[MAP.vertexCount()];
        people[7] = Double.NaN;

        assertThatThrownBy(() -> COPSE.partitions(MAP, RULES.withPopulations(people)))
                .isInstanceOfSatisfying(
                        ImpossiblePartitionException.class,
                        refusal -> assertThat(refusal.vertex()).hasValue(7));
    }
}
