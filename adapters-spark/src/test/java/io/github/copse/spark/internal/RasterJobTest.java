package io.github.copse.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.copse.io.NamedRegions;
import io.github.copse.io.Raster;
import io.github.copse.io.ReadOptions;
import io.github.copse.spark.LocalSpark;
import io.github.copse.spark.Reference;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RasterJobTest {
    private static final int ROWS = 23;
    private static final int COLUMNS = 31;
    private static final String HEADER = "ncols 31\nnrows 23\nxllcorner 0\nyllcorner 0\ncellsize 1\n";

    @TempDir
    static Path folder;

    private final StringWriter err = new StringWriter();

    /** Sites and merged regions lie across the lines between tiles, and site 4 has no data. */
    @BeforeAll
    static void writeFiles() throws IOException {
        Random random = new Random(1);
        double[] cells = IntStream.range(0, ROWS * COLUMNS)
                .mapToDouble(cell -> cell == 1 || cell % 7 == 3 ? Double.NaN : Math.pow(10, 20 * random.nextDouble()))
                .toArray();
        Path ascii = Files.writeString(folder.resolve("cells.asc"), grid(cells));
        Raster.read(ascii, ReadOptions.defaults()).write(cells, NamedRegions.none(), folder.resolve("cells.tif"));
        Files.writeString(
                folder.resolve("sites.csv"), "1,1:1\n2,12:16\n2,12:17\n2,11:15\n2,22:3\n3,23:31\n4,1:2\n5,6:8");
        Files.writeString(
                folder.resolve("merge.csv"), "1,3:3\n1,20:29\n2,5:7\n2,6:9\n3,23:31\n3,12:2\n4,16:20\n4,17:20");
        cells[600] = 0;
        Files.writeString(folder.resolve("zero.asc"), grid(cells));
    }

    @ParameterizedTest
    @CsvSource({"cells.asc, 1, 8", "cells.asc, 4, 4", "cells.tif, 13, 8"})
    void everyTilingGivesTheResistancesOfTheCommandLine(String raster, int tiles, int neighbours) throws IOException {
        Path output = folder.resolve(tiles + ".csv");
        List<String> expected = Reference.printed("resistance", flags(raster, "--neighbours", neighbours));

        assertThat(run(flags(raster, "--neighbours", neighbours, "--partitions", tiles, "-o", output)))
                .as(err.toString())
                .isZero();

        List<String> rows;
        try (Stream<Path> files = Files.list(output)) {
            rows = Files.readAllLines(files.filter(file -> file.toString().endsWith(".csv"))
                    .findFirst()
                    .orElseThrow());
        }
        assertThat(rows).hasSize(11).startsWith(expected.get(0));
        for (int row = 1; row < rows.size(); row++) {
            assertThat(rows.get(row)).startsWith(expected.get(row).substring(0, 4));
            assertThat(resistance(rows.get(row))).isCloseTo(resistance(expected.get(row)), withinPercentage(1e-10));
        }
        assertThat(err.toString()).contains("no cell conducts in site '4'");
    }

    @Test
    void anExecutorsRefusalNamesTheCell() {
        assertThat(run(flags("zero.asc", "-q", "-o", folder.resolve("none")))).isOne();

        assertThat(err.toString()).hasLineCount(1).contains("the cell 20:12");
    }

    private static double resistance(String row) {
        return Double.parseDouble(row.substring(4).replace("inf", "Infinity"));
    }

    private static String grid(double[] cells) {
        return HEADER + Arrays.stream(cells).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }

    private static Object[] flags(String raster, Object... more) {
        Stream<Object> files = Stream.of(
                folder.resolve(raster), "--sites", folder.resolve("sites.csv"), "--merge", folder.resolve("merge.csv"));
        return Stream.concat(files, Stream.of(more)).toArray();
    }

    private int run(Object[] flags) {
        return new Job(LocalSpark::session, Map.of(), new PrintWriter(new StringWriter()), new PrintWriter(err))
                .run(Reference.words(
                        Stream.concat(Stream.of("resistance"), Stream.of(flags)).toArray()));
    }
}
