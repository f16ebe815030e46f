package io.github.copse.spark.internal;

import io.github.copse.cli.internal.ResistanceRequest;
import io.github.copse.graph.Landscape;
import io.github.copse.graph.Regions;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.landscape.raster.Patch;
import io.github.copse.io.NamedRegions;
import io.github.copse.io.internal.input.Access;
import io.github.copse.io.internal.output.TextOutput;
import io.github.copse.io.internal.raster.CellRules;
import io.github.copse.io.internal.raster.grid.MapGrid;
import io.github.copse.io.internal.raster.grid.RasterReader;
import io.github.copse.io.internal.text.FormulaGuard;
import io.github.copse.spark.internal.RasterTasks.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import scala.Tuple2;

/**
 * Gives the resistances between the sites of one raster. The driver reads only its header. The executors read their
 * tiles once to check them and to find the members of regions that do not conduct, and once more to reduce them to
 * their borders. Then each round joins the two halves of every patch, up to the whole.
 */
record RasterJob(JobOptions options, ResistanceRequest request) implements SubJob {
    /** A tile of this size takes about half a gigabyte. */
    private static final int TILE_CELLS = 1 << 21;

    @Override
    public Dataset<Row> rows(SparkSession spark, InputStream input) throws IOException {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Access access = request.access();
        RasterSource source = new RasterSource(
                options.graph,
                new SerializableConfiguration(context.hadoopConfiguration()),
                access.encoding() == null ? null : access.encoding().name(),
                access.member().asked());
        MapGrid grid = source.read(access, RasterReader::grid);
        TileReader tiles = new TileReader(source, request.rules(grid), grid.rows(), grid.columns());
        NamedRegions sites = request.sites(grid);
        Regions merged = request.merged(grid);
        VertexPairs pairs = request.pairs(sites);
        int count = tileCount(grid, context.defaultParallelism());
        JavaRDD<Integer> numbers =
                context.parallelize(IntStream.range(count, 2 * count).boxed().toList(), count);
        int[] dead = deadCells(context, numbers, tiles, List.of(merged, sites.regions()));
        Patch whole = new Patch(0, 0, grid.rows(), grid.columns());
        Broadcast<RasterTasks> tasks = context.broadcast(new RasterTasks(
                whole, merged, sites.regions(), pairs, dead, request.settings().backend()));
        Outcome result =
                reduce(numbers, tiles, tasks, context.defaultParallelism()).orThrow();
        request.noteEmpty(sites, result.integers);
        return table(spark, sites.ids(), pairs, result.numbers[0]);
    }

    /** Rounds up to a power of two, as far as the raster can be halved. */
    private int tileCount(MapGrid grid, int parallelism) {
        long wanted = Objects.requireNonNullElse(
                options.partitions, Math.max(parallelism, grid.rows() * grid.columns() / TILE_CELLS));
        int count = 1;
        while (count < wanted
                && IntStream.range(count, 2 * count)
                        .allMatch(number -> RasterTasks.patch(grid.rows(), grid.columns(), number)
                                .canBeHalved())) {
            count *= 2;
        }
        return count;
    }

    private static int[] deadCells(
            JavaSparkContext context, JavaRDD<Integer> numbers, TileReader tiles, List<Regions> lists) {
        Broadcast<int[]> members = context.broadcast(lists.stream()
                .flatMap(regions -> IntStream.range(0, regions.size()).mapToObj(regions::members))
                .flatMapToInt(Arrays::stream)
                .toArray());
        return numbers.map(number -> Outcome.of(() -> tiles.deadAmong(members.value(), number))).collect().stream()
                .flatMapToInt(outcome -> Arrays.stream(outcome.orThrow().integers))
                .toArray();
    }

    private Outcome reduce(JavaRDD<Integer> numbers, TileReader tiles, Broadcast<RasterTasks> tasks, int parallelism) {
        int count = numbers.getNumPartitions();
        int tileThreads = threads(count, parallelism);
        JavaPairRDD<Integer, Outcome> level = numbers.mapToPair(
                number -> new Tuple2<>(number, tasks.value().reduce(number, tiles.window(number), tileThreads)));
        for (count /= 2; count > 0; count /= 2) {
            int threads = threads(count, parallelism);
            level = level.groupBy(patch -> patch._1() / 2, count).mapToPair(parent -> {
                Map<Integer, Outcome> halves = new TreeMap<>();
                parent._2().forEach(half -> halves.put(half._1(), half._2()));
                List<Outcome> both = List.copyOf(halves.values());
                return new Tuple2<>(parent._1(), tasks.value().join(parent._1(), both.get(0), both.get(1), threads));
            });
        }
        int threads = threads(1, parallelism);
        return level.values()
                .map(whole -> tasks.value().finish(whole, threads))
                .collect()
                .get(0);
    }

    /** The few tasks near the top use the cores that the others have left idle. */
    private int threads(int tasks, int parallelism) {
        return Math.max(1, Math.min(request.settings().threads(), parallelism / tasks));
    }

    /** CSV is spelt as the command line spells it. */
    private Dataset<Row> table(SparkSession spark, List<String> ids, VertexPairs pairs, double[] resistances) {
        boolean text = options.writesCsv();
        List<String> names = text && !request.keepsNamesRaw()
                ? ids.stream().map(FormulaGuard::apply).toList()
                : ids;
        List<Row> rows = IntStream.range(0, pairs.size())
                .mapToObj(pair -> RowFactory.create(
                        names.get(pairs.source(pair)),
                        names.get(pairs.target(pair)),
                        text ? TextOutput.format(resistances[pair]) : resistances[pair]))
                .toList();
        StructType columns = new StructType()
                .add("source", DataTypes.StringType)
                .add("target", DataTypes.StringType)
                .add("resistance", text ? DataTypes.StringType : DataTypes.DoubleType);
        return spark.createDataFrame(rows, columns).coalesce(1);
    }

    /** Reads a tile with the ring of cells around it. */
    private record TileReader(RasterSource source, CellRules rules, int rows, int columns) implements Serializable {
        Landscape window(int number) {
            Patch extent = extent(number);
            RasterReader.Window window =
                    new RasterReader.Window(extent.top(), extent.left(), extent.bottom(), extent.right());
            try {
                return source.read(reader -> rules.read(reader, window));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        Outcome deadAmong(int[] cells, int number) {
            Patch extent = extent(number);
            Landscape window = window(number);
            int[] dead = Arrays.stream(cells)
                    .filter(cell -> extent.contains(cell / columns, cell % columns))
                    .filter(cell -> window.conductance(
                                    window.cell(cell / columns - extent.top(), cell % columns - extent.left()))
                            == 0)
                    .toArray();
            return new Outcome(dead, new double[0][], null);
        }

        private Patch extent(int number) {
            return RasterTasks.patch(rows, columns, number).withRing(rows, columns);
        }
    }
}
