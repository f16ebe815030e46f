package io.github.copse.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.copse.error.CopseException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Landscape;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The TIFF files were written by GDAL from {@link #value}, on a grid of 30 m. In a text, a slash ends a line. */
class RasterTest {
    private static final ReadOptions AS_THEY_ARE = ReadOptions.defaults().withWeightsAs(WeightMeaning.CONDUCTANCE);
    private static final String HEADER = "ncols 3/nrows 2/xllcorner 10/yllcorner 20/cellsize 5/";
    private static final String SMALL = HEADER + "1 2.5 -9999/4 5 6/";

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "strips-plain-byte, 1, 0",
        "strips-packbits-4-bits, 1, 0",
        "strips-lzw-differences-int16-big-endian, 1, 0",
        "tiles-deflate-planes-float32, 1, 0",
        "tiles-lzw-float64-bigtiff-sparse, 1, 0",
        "centres-scaled-uint16, 0.5, 1"
    })
    void readsWhatGdalWrote(String name, double scale, double offset) throws IOException {
        Raster raster = tiff(bytes(name));

        assertThat(cells(raster))
                .isEqualTo(IntStream.range(0, 19 * 21)
                        .mapToDouble(cell -> value(cell / 21, cell % 21))
                        .map(value -> value == 0 ? 0 : value * scale + offset)
                        .toArray());
        assertThat(raster.grid().describe()).endsWith("x from 500000 to 500630 and y from 4100000 to 4100570");
        assertThat(raster.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"zstd, compressed by ZSTD", "two-bands, has 2 bands", "masked, with a mask"})
    void refusesOtherTiffsWithTheWayToConvertThem(String name, String problem) {
        assertThatThrownBy(() -> tiff(bytes(name))).hasMessageContainingAll(problem, "convert it with gdal");
    }

    @Test
    void aDamagedTiffIsReadOrRefusedButNeverACrash() throws IOException {
        Random random = new Random(1);
        for (String name : List.of("strips-lzw-differences-int16-big-endian", "tiles-deflate-planes-float32")) {
            byte[] whole = bytes(name);
            assertThatThrownBy(() -> tiff(Arrays.copyOf(whole, whole.length - 9)))
                    .hasMessageContaining("cut short");
            for (int trial = 0; trial < 300; trial++) {
                byte[] damaged = whole.clone();
                damaged[4 + random.nextInt(damaged.length - 4)] ^= (byte) (1 << random.nextInt(8));
                assertThat(catchThrowable(() -> tiff(damaged)))
                        .satisfiesAnyOf(
                                failure -> assertThat(failure).isNull(),
                                failure -> assertThat(failure).isInstanceOf(CopseException.class));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SMALL,
                HEADER + "1 2,5 nan 4 5 6",
                HEADER + "NODATA_value -3.40282346639e+038/1 2.5 -3.402823e+038/4 5 6",
                "\uFEFFNROWS\t2\r/NCOLS\t3\r/XLLCENTER 12.5\r/YLLCENTER 22.5\r/DX 5\r/DY 5\r/NODATA_VALUE 0\r/ 1 25e-1 0\r/ 4 5 6\r//"
            })
    void readsTheSpellingsOfAnAsciiGrid(String text) throws IOException {
        Raster raster = Raster.read(file("grid.txt", text), AS_THEY_ARE);

        assertThat(cells(raster)).containsExactly(1, 2.5, 0, 4, 5, 6);
        assertThat(raster.grid().describe()).endsWith("x from 10 to 25 and y from 20 to 30");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 3/4 5|cut short: it declares 6 cells but holds 5",
                "1 2 3/4 5 6/7 8 9|longer than it says",
                "1 2/3 4/5 6|line 6: found 2 values, but ncols is 3",
                "1 2 3/4 x 6|line 7: 'x' is not a number",
                "1 2 3/4 0 6|the cell 2:2 (row:column) has resistance 0",
                "1 2 -1/4 5 6|the cell 1:3 (row:column) has resistance -1",
                "1 2 1e200/4 5 6|the cell 1:3",
                "inf inf inf/nan nan nan|no cell of the raster conducts"
            })
    void refusesABadGridInOneLine(String body, String problem) {
        assertThatThrownBy(() -> GraphFiles.read(file("grid.asc", HEADER + body)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("grid.asc", problem);
    }

    @Test
    void isAGraphOfNamedCells() throws IOException {
        NamedGraph graph = GraphFiles.read(
                file("grid.asc", SMALL),
                ReadOptions.defaults()
                        .withNeighbours(Landscape.Neighbours.FOUR)
                        .withAverage(Landscape.Average.RESISTANCE));

        assertThat(IntStream.range(0, 5).mapToObj(graph::name)).containsExactly("1:1", "1:2", "2:1", "2:2", "2:3");
        assertThat(graph.vertex("2:3")).hasValue(4);
        assertThat(List.of("1:3", "1:4", "3:1", "0:1", "2", ":"))
                .allMatch(name -> graph.vertex(name).isEmpty());
        assertThat(graph.graph().edgeCount()).isEqualTo(5);
        assertThat(graph.graph().weight(1)).isEqualTo(1 / 2.5);
        assertThat(graph.notes()).singleElement().asString().contains("read as resistances");
    }

    @Test
    void notesThatDegreesAreTakenAsSquare() throws IOException {
        assertThat(tiff(bytes("degrees")).notes()).singleElement().asString().contains("is in degrees");
    }

    @ParameterizedTest
    @ValueSource(strings = {"map.tif", "map.asc", "map.asc.gz"})
    void aMapKeepsEveryDigitAndTheGridAndTheProjection(String name) throws IOException {
        String projection = "GEOGCS[\"made up\"]";
        file("grid.prj", projection);
        Raster raster = Raster.read(file("grid.asc", SMALL), AS_THEY_ARE);

        raster.write(
                new double[] {0.1, 1 / 3.0, Double.NaN, 1e-30, 7, Math.PI}, NamedRegions.none(), folder.resolve(name));

        Raster back = Raster.read(folder.resolve(name), AS_THEY_ARE);
        assertThat(cells(back)).containsExactly(0.1, 1 / 3.0, 0, 1e-30, 7, Math.PI);
        assertThat(back.grid().placement()).isEqualTo(raster.grid().placement());
        assertThat(back.grid().system().wellKnownText()).isEqualTo(projection);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,x,y/10,12,28/9,24,21/10,17,22",
                "10 12 28/9 24 21/10.0 17 22",
                "My sites//Northing;Easting;Site;Area/28,5;12,25;10;3/20;25;9;1/22;17;10;2",
                "\"\",\"id\",\"x\",\"y\"/\"1\",10,12,28/\"2\",9,24,21/\"3\",10,17,22",
                "id,vertex/10,1:1/9,2:3/10,2:2",
                HEADER + "10 0 -9999/-1 10 9"
            })
    void readsSitesInEachFormWithTheLowestIdFirst(String text) throws IOException {
        NamedRegions sites = sites(text);

        assertThat(sites.ids()).containsExactly("9", "10");
        assertThat(sites.regions().members(0)).containsExactly(5);
        assertThat(sites.regions().members(1)).containsExactly(0, 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,x,y/a,12,28/b,26,21|line 3: 'b' at x 26, y 21 is outside the raster",
                "a,12,2x/b,24,21|line 1: '2x' is not a coordinate",
                "a,9:9/b,1:1|line 1: there is no vertex '9:9'",
                "id,x,y/,12,28|line 2: the id is missing",
                "id,x,y/a,12|line 2: found 2 cells",
                HEADER + "1 0 0/0 0 2.5|the cell 2:3 holds 2.5",
                "ncols 3/nrows 2/xllcorner 11/yllcorner 20/cellsize 5/1 0 0/0 0 2|on another grid"
            })
    void refusesBadSitesInOneLine(String text, String problem) {
        assertThatThrownBy(() -> sites(text)).hasMessageContainingAll("sites.txt", problem);
    }

    private NamedRegions sites(String text) throws IOException {
        return SiteFiles.of(Raster.read(file("grid.asc", SMALL), AS_THEY_ARE), AS_THEY_ARE, notes::add)
                .regions(file("sites.txt", text));
    }

    private static double value(int row, int column) {
        return row * column % 11 == 5 || (row > 15 && column > 15) ? 0 : 1 + (7 * row + column * column) % 13;
    }

    private static double[] cells(Raster raster) {
        Landscape landscape = raster.landscape();
        return IntStream.range(0, landscape.rows() * landscape.columns())
                .mapToDouble(landscape::conductance)
                .toArray();
    }

    private static Raster tiff(byte[] bytes) {
        return GraphOrRaster.read(new ByteArrayInputStream(bytes), "file", AS_THEY_ARE)
                .raster()
                .orElseThrow();
    }

    private static byte[] bytes(String name) throws IOException {
        try (InputStream stream = RasterTest.class.getResourceAsStream("/rasters/" + name + ".tif")) {
            return stream.readAllBytes();
        }
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('/', '\n'));
    }
}
