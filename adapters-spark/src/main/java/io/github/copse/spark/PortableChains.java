package io.github.copse.spark;

import io.github.copse.ChainSchedule;
import io.github.copse.Copse;
import io.github.copse.Partition;
import io.github.copse.PartitionRules;
import io.github.copse.PartitionSampler;
import io.github.copse.Settings;
import io.github.copse.error.CancelledException;
import io.github.copse.error.CopseException;
import io.github.copse.io.NamedGraph;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/** What makes a {@link PartitionSampler}, for a broadcast. An executor prepares it once for all its tasks. */
final class PortableChains implements Serializable {
    private static final long serialVersionUID = 1L;

    private final PortableInput input;
    private final PartitionRules rules;
    private final int[] fileOrder;
    private transient @Nullable PartitionSampler prepared;

    PortableChains(NamedGraph map, Settings settings, PartitionRules rules) {
        input = new PortableInput(map.graph(), settings.withThreads(1));
        this.rules = rules;
        fileOrder = map.fileOrder();
    }

    /** Tries to start a chain. It returns a refusal rather than throw it, because Spark would hide its type. */
    Optional<CopseException> tryStart(long seed, int chain) {
        try {
            sampler().start(seed, chain);
            return Optional.empty();
        } catch (CancelledException e) {
            throw e;
        } catch (CopseException e) {
            return Optional.of(e);
        }
    }

    Iterator<Row> partRows(long seed, ChainSchedule schedule, int chain) {
        // A stream's own flatMap would run the whole chain before it gave the first row.
        return CollectionConverters.asJava(CollectionConverters.asScala(plans(seed, schedule, chain))
                .flatMap(plan -> CollectionConverters.asScala(IntStream.range(0, plan.parts())
                        .mapToObj(part -> partRow(plan, part))
                        .iterator())));
    }

    Iterator<Row> planRows(long seed, ChainSchedule schedule, int chain) {
        return CollectionConverters.asJava(
                CollectionConverters.asScala(plans(seed, schedule, chain)).map(this::planRow));
    }

    private Iterator<Partition> plans(long seed, ChainSchedule schedule, int chain) {
        return sampler()
                .plans(seed, schedule.withChains(1).withFirstChain(chain))
                .iterator();
    }

    private Row partRow(Partition plan, int part) {
        List<Object> cells =
                new ArrayList<>(List.of(plan.chain(), plan.step(), part, plan.population(part), plan.cutEdges()));
        for (int tally = 0; tally < rules.tallyNames().size(); tally++) {
            cells.add(plan.tally(part, tally));
        }
        return RowFactory.create(cells.toArray());
    }

    private Row planRow(Partition plan) {
        int[] assignment = plan.assignment();
        int[] listed = Arrays.stream(fileOrder)
                .map(vertex -> vertex < 0 ? -1 : assignment[vertex])
                .toArray();
        return RowFactory.create(plan.chain(), plan.step(), listed);
    }

    private synchronized PartitionSampler sampler() {
        if (prepared == null) {
            prepared = new Copse(input.settings())
                    .withProgress((name, total) -> steps -> stopIfKilled())
                    .partitions(input.graph(), rules);
        }
        return prepared;
    }

    /** Spark itself looks only between rows, and a burn-in gives none. */
    private static void stopIfKilled() {
        TaskContext task = TaskContext.get();
        if (task != null && task.isInterrupted()) {
            throw new TaskKilledException();
        }
    }
}
