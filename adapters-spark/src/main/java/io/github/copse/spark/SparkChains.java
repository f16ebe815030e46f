package io.github.copse.spark;

import io.github.copse.ChainSchedule;
import io.github.copse.PartitionRules;
import io.github.copse.PartitionSampler;
import io.github.copse.Settings;
import io.github.copse.error.CopseException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.io.NamedGraph;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Runs chains of balanced partitions on Spark's executors, one task for each chain. Immutable and thread-safe, and used
 * on the driver only.
 *
 * <p>A chain is that of {@link PartitionSampler#plans} with the same seed and number, so a retried task changes no row.
 * The map must fit one executor.
 */
public final class SparkChains {
    private final SparkSession spark;
    private final Broadcast<PortableChains> chains;
    private final List<String> tallies;
    private final long seed;
    private final ChainSchedule schedule;

    private SparkChains(
            SparkSession spark,
            Broadcast<PortableChains> chains,
            List<String> tallies,
            long seed,
            ChainSchedule schedule) {
        this.spark = spark;
        this.chains = chains;
        this.tallies = tallies;
        this.seed = seed;
        this.schedule = schedule;
    }

    /**
     * Broadcasts the map, and runs one short job that checks that every chain can start.
     *
     * @param spark a classic session, since Spark Connect cannot broadcast
     * @throws CopseException the one that an executor met in preparing the map or in looking for a starting plan
     */
    public static SparkChains prepare(
            SparkSession spark,
            NamedGraph map,
            Settings settings,
            PartitionRules rules,
            long seed,
            ChainSchedule schedule) {
        Broadcast<PortableChains> shared = JavaSparkContext.fromSparkContext(spark.sparkContext())
                .broadcast(new PortableChains(map, settings, rules));
        SparkChains prepared = new SparkChains(spark, shared, rules.tallyNames(), seed, schedule);
        Optional<CopseException> refusal =
                prepared
                        .numbers()
                        .flatMap(chain ->
                                shared.value().tryStart(seed, chain).stream().iterator())
                        .collect()
                        .stream()
                        .findFirst();
        if (refusal.isPresent()) {
            shared.destroy();
            throw refusal.get();
        }
        return prepared;
    }

    /**
     * Returns a row for each part of each plan: {@code chain} (int), {@code step} (long), {@code part} (int), {@code
     * population} (double), {@code cut_edges} (int), and a double for each tally. Each action on the dataset runs the
     * chains, with no shuffle.
     *
     * @throws InvalidInputException if a tally's name is that of another column, in any case
     */
    public Dataset<Row> parts() {
        StructType columns = firstColumns()
                .add("part", DataTypes.IntegerType, false)
                .add("population", DataTypes.DoubleType, false)
                .add("cut_edges", DataTypes.IntegerType, false);
        for (String tally : tallies) {
            if (Arrays.stream(columns.fieldNames()).anyMatch(tally::equalsIgnoreCase)) {
                throw new InvalidInputException("the tally '" + tally + "' has the name of another column");
            }
            columns = columns.add(tally, DataTypes.DoubleType, false);
        }
        return rows(PortableChains::partRows, columns);
    }

    /**
     * Returns the same plans as {@link #parts}, a row for each: {@code chain}, {@code step}, and as {@code assignment}
     * an array of the parts of the vertices in {@link NamedGraph#fileOrder}.
     */
    public Dataset<Row> plans() {
        return rows(
                PortableChains::planRows,
                firstColumns().add("assignment", DataTypes.createArrayType(DataTypes.IntegerType, false), false));
    }

    private interface ChainRows extends Serializable {
        Iterator<Row> of(PortableChains chains, long seed, ChainSchedule schedule, int chain);
    }

    /** The task takes copies of the fields, since this object cannot travel. */
    private Dataset<Row> rows(ChainRows rows, StructType columns) {
        Broadcast<PortableChains> shared = chains;
        long sharedSeed = seed;
        ChainSchedule sharedSchedule = schedule;
        return spark.createDataFrame(
                numbers().flatMap(chain -> rows.of(shared.value(), sharedSeed, sharedSchedule, chain)), columns);
    }

    private JavaRDD<Integer> numbers() {
        List<Integer> numbers = IntStream.range(0, schedule.chains())
                .mapToObj(index -> schedule.firstChain() + index)
                .toList();
        return JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(numbers, numbers.size());
    }

    private static StructType firstColumns() {
        return new StructType().add("chain", DataTypes.IntegerType, false).add("step", DataTypes.LongType, false);
    }
}
