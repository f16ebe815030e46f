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

    /** One object for each of the further steps would come to 160 kB. */
    @ParameterizedTest
    @CsvSource({"1, wilson", "1e-3, elimination"})
    void stepsAllocateNothingOnceTheArraysHaveGrown(double factor, String method) {
        int[] rows =
                IntStream.range(0, MAP.vertexCount()).map(vertex -> vertex / 40).toArray();
        PartitionSampler sampler = COPSE.partitions(MAP, RULES.withRegions(rows, factor));
        bytesFor(sampler, 100); // Loading the classes allocates too.

        assertThat(bytesFor(sampler, 11_000) - bytesFor(sampler, 1000)).isLessThan(40_000);
        assertThat(sampler.treeMethod()).isEqualTo(method);
    }

    private static long bytesFor(PartitionSampler sampler, long steps) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThat(sampler.plans(1, ChainSchedule.ofSteps(steps).withThin(steps))
                        .count())
                .isOne();
        return threads.getCurrentThreadAllocatedBytes() - before;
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
