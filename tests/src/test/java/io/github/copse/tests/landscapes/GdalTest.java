package io.github.copse.tests.landscapes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import io.github.copse.tests.commands.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Trades files with GDAL, where it is installed. The noise is long enough to fill the table of LZW. */
class GdalTest {
    private static final String TILES = "-co TILED=YES -co BLOCKXSIZE=48 -co BLOCKYSIZE=32 ";

    @TempDir
    static Path folder;

    private static String fromAscii;

    @BeforeAll
    static void writeNoise() throws IOException {
        String cells =
                new Random(1).ints(70 * 60, 0, 250).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        Files.writeString(
                folder.resolve("noise.asc"),
                "ncols 70\nnrows 60\nxllcorner 500000\nyllcorner 4100000\ncellsize 30\nNODATA_value 0\n" + cells);
        Files.writeString(folder.resolve("sites.csv"), "id,x,y\n1,500100,4100100\n2,502000,4101700\n3,501000,4100900");
        fromAscii = copse("resistance", "noise.asc");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-ot Float64 -co COMPRESS=LZW -co BLOCKYSIZE=60",
                "-ot Float32 -co COMPRESS=LZW -co PREDICTOR=3 -co BIGTIFF=YES",
                "-ot UInt16 -co COMPRESS=DEFLATE -co PREDICTOR=2",
                TILES + "-ot Int32 -co BIGTIFF=YES -co ENDIANNESS=BIG",
                TILES + "-ot Byte -co COMPRESS=LZW -co PREDICTOR=2",
                TILES + "-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=3",
                "-of COG -ot Float32"
            })
    void aGeoTiffGivesTheResistancesOfItsAsciiGrid(String options) throws Exception {
        gdal("gdal_translate " + options + " noise.asc noise.tif");

        assertThat(copse("resistance", "noise.tif")).isEqualTo(fromAscii);
    }

    @ParameterizedTest
    @ValueSource(strings = {"placed.tif", "beside-prj.asc"})
    void gdalReadsOurGeoTiffWithTheProjectionExtentAndValues(String input) throws Exception {
        gdal("gdal_translate -a_srs EPSG:32611 noise.asc " + input);

        copse("currents", input, "-o", folder.resolve("map.tif").toString());

        String info = gdal("gdalinfo map.tif");
        assertThat(info).contains("WGS 84 / UTM zone 11N", "NoData Value=-9999").doesNotContain("Warning");
        assertThat(corners(info)).hasSize(4).isEqualTo(corners(gdal("gdalinfo " + input)));
        assertThat(copse("currents", input).lines().filter(line -> line.startsWith("41:17,")))
                .singleElement()
                .asString()
                .startsWith("41:17,"
                        + gdal("gdallocationinfo -valonly map.tif 16 40").substring(0, 12));
    }

    private static List<String> corners(String info) {
        return info.lines().filter(line -> line.matches("(Upper|Lower).*")).toList();
    }

    private static String copse(String command, String raster, String... output) {
        List<Object> words =
                new ArrayList<>(List.of(command, folder.resolve(raster), "--sites", folder.resolve("sites.csv")));
        words.addAll(List.of(output));
        return Run.of("", words.toArray()).result();
    }

    private static String gdal(String command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command.split(" ", -1))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            return abort("skipped: GDAL is not installed");
        }
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
