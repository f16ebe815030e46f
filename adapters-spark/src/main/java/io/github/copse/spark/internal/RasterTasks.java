package io.github.copse.spark.internal;

import io.github.copse.Copse;
import io.github.copse.error.CancelledException;
import io.github.copse.error.ConfigurationException;
import io.github.copse.error.CopseException;
import io.github.copse.graph.Landscape;
import io.github.copse.graph.Regions;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.landscape.TiledRaster;
import io.github.copse.internal.landscape.TiledRaster.Reduction;
import io.github.copse.internal.landscape.raster.Cells;
import io.github.copse.internal.landscape.raster.Patch;
import io.github.copse.spi.Backend;
import io.github.copse.spi.Progress;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a {@link TiledRaster}, with its sites in plain values that any of Spark's serialisers can carry. Patches
 * are numbered as in a heap: the whole raster is 1, and the halves of {@code n} are {@code 2n} and {@code 2n + 1}.
 */
final class RasterTasks implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int rows;
    private final int columns;
    private final int[][] merged;
    private final int[][] sites;
    private final int[] sources;
    private final int[] targets;
    private final int[] deadCells;
    private final String backend;
    private transient @Nullable TiledRaster prepared;

    /** A result or a refusal. That is returned and not thrown, because Spark would try again and then hide its type. */
    static final class Outcome implements Serializable {
        private static final long serialVersionUID = 1L;

        final int[] integers;
        final double[][] numbers;
        private final @Nullable CopseException refusal;

        Outcome(int[] integers, double[][] numbers, @Nullable CopseException refusal) {
            this.integers = integers;
            this.numbers = numbers;
            this.refusal = refusal;
        }

        static Outcome of(Supplier<Outcome> step) {
            try {
                return step.get();
            } catch (CancelledException e) {
                throw e;
            } catch (CopseException e) {
                return new Outcome(new int[0], new double[0][], e);
            }
        }

        Outcome orThrow() {
            if (refusal != null) {
                throw refusal;
            }
            return this;
        }
    }

    /** Takes the members of regions that do not conduct. */
    RasterTasks(Patch whole, Regions merged, Regions sites, VertexPairs pairs, int[] deadCells, String backend) {
        rows = whole.height();
        columns = whole.width();
        this.merged =
                IntStream.range(0, merged.size()).mapToObj(merged::members).toArray(int[][]::new);
        this.sites = IntStream.range(0, sites.size()).mapToObj(sites::members).toArray(int[][]::new);
        sources = IntStream.range(0, pairs.size()).map(pairs::source).toArray();
        targets = IntStream.range(0, pairs.size()).map(pairs::target).toArray();
        this.deadCells = deadCells;
        this.backend = backend;
    }

    static Patch patch(int rows, int columns, int number) {
        return number == 1
                ? new Patch(0, 0, rows, columns)
                : patch(rows, columns, number / 2).half(number % 2);
    }

    Outcome reduce(int number, Landscape window, int threads) {
        return Outcome.of(() -> outcome(raster().reduce(patch(rows, columns, number), window, resources(threads))));
    }

    Outcome join(int number, Outcome first, Outcome second, int threads) {
        return Outcome.of(() -> outcome(raster().join(
                        patch(rows, columns, number),
                        List.of(reduction(first), reduction(second)),
                        resources(threads))));
    }

    /** Gives the sites that have no vertex, and one row of resistances. */
    Outcome finish(Outcome whole, int threads) {
        return Outcome.of(() -> new Outcome(
                raster().emptySites(),
                new double[][] {raster().resistances(reduction(whole), resources(threads))},
                null));
    }

    private static Outcome outcome(Reduction reduction) {
        return new Outcome(reduction.vertices(), reduction.weights(), null);
    }

    private static Reduction reduction(Outcome outcome) {
        return new Reduction(outcome.orThrow().integers, outcome.numbers);
    }

    private synchronized TiledRaster raster() {
        if (prepared == null) {
            BitSet dead = new BitSet();
            Arrays.stream(deadCells).forEach(dead::set);
            Cells cells = new Cells(rows, columns, cell -> !dead.get(cell));
            prepared = new TiledRaster(cells, Regions.of(merged), Regions.of(sites), VertexPairs.of(sources, targets));
        }
        return prepared;
    }

    private Resources resources(int threads) {
        Backend chosen = Copse.installedBackends().stream()
                .filter(installed -> installed.name().equals(backend))
                .findFirst()
                .orElseThrow(() -> new ConfigurationException("the executors have no back end '" + backend + "'"));
        return new Resources(
                chosen.denseKernel(),
                new Workers(ForkJoinPool.commonPool(), threads),
                Progress.none(),
                Runtime.getRuntime().maxMemory());
    }
}
