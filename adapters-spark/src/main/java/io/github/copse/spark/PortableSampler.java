package io.github.copse.spark;

import io.github.copse.Conditions;
import io.github.copse.Copse;
import io.github.copse.Settings;
import io.github.copse.TreeSampler;
import io.github.copse.error.CancelledException;
import io.github.copse.error.CopseException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.io.NamedGraph;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/**
 * What makes a sampler, in plain values that any of Spark's serialisers can carry. An executor holds one copy of a
 * broadcast value, so the sampler kept here is prepared once for all its tasks.
 */
final class PortableSampler implements Serializable {
    private static final long serialVersionUID = 1L;

    private final PortableInput input;
    private final int[] records;
    private final int[] included;
    private final int[] excluded;
    private transient volatile @Nullable TreeSampler prepared;

    PortableSampler(NamedGraph input, Settings settings, Conditions conditions) {
        Graph graph = input.graph();
        this.input = new PortableInput(graph, settings);
        records = IntStream.range(0, graph.edgeCount()).map(input::recordOf).toArray();
        included = conditions.included();
        excluded = conditions.excluded();
    }

    /** Returns a refusal rather than throw it, because Spark would try again and then hide its type. */
    Optional<CopseException> prepare() {
        try {
            sampler();
            return Optional.empty();
        } catch (CancelledException e) {
            throw e;
        } catch (CopseException e) {
            return Optional.of(e);
        }
    }

    /** Returns the records of one tree's edges, in rising order. */
    int[] records(long seed, long number) {
        int[] edges = draw(seed, number).edges();
        Arrays.setAll(edges, position -> records[edges[position]]);
        return edges;
    }

    /** Returns a row for each edge: its record, and how many of these trees hold it. */
    Iterator<Row> tally(long seed, Iterator<Long> numbers) {
        long[] counts = new long[records.length];
        while (numbers.hasNext()) {
            SpanningTree tree = draw(seed, numbers.next());
            for (int position = 0; position < tree.size(); position++) {
                counts[tree.edge(position)]++;
            }
        }
        return IntStream.range(0, counts.length)
                .mapToObj(edge -> RowFactory.create(records[edge], counts[edge]))
                .iterator();
    }

    /** By itself, Spark notices that a task was killed only once in a thousand trees. */
    private SpanningTree draw(long seed, long number) {
        TaskContext task = TaskContext.get();
        if (task != null && task.isInterrupted()) {
            throw new TaskKilledException();
        }
        TreeSampler sampler = prepared;
        return (sampler == null ? sampler() : sampler).sample(seed, number);
    }

    private synchronized TreeSampler sampler() {
        TreeSampler sampler = prepared;
        if (sampler == null) {
            sampler = new Copse(input.settings())
                    .sampler(
                            input.graph(), Conditions.none().including(included).excluding(excluded));
            prepared = sampler;
        }
        return sampler;
    }
}
