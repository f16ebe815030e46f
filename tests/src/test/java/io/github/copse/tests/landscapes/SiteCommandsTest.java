package io.github.copse.tests.landscapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.tests.commands.Run;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteCommandsTest {
    private static final Offset<Double> ROUNDING = within(1e-14);
    private static final String HEADER = "ncols 5\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n";

    @TempDir
    static Path folder;

    /** A strip of four cells of 2 ohms and one of no data, and a ring of four vertices after a loop. */
    @BeforeAll
    static void writeFiles() throws IOException {
        write("strip.asc", HEADER + "2 2 2 2 -9999");
        write("sites.csv", "id,x,y\n=west,0.5,0.5\neast,3.5,0.5\nmid,1.5,0.5\nsea,4.5,0.5");
        write("pairs.csv", "mid,east");
        write("flow.asc", HEADER + "0 3 0 -3 -9999");
        write("leak.csv", "vertex,value\n1:5,1\n1:1,-1");
        write("one.csv", "id,x,y\n1,0.5,0.5");
        write("ring.csv", "source,target\na,a\na,b\nb,c\nc,d\nd,a");
        write("corners.csv", "id,vertex\n2,c\n1,a");
        write("tied.csv", "id,vertex\nt,a\nt,b");
        write("excluded.txt", "mode exclude\n1 2");
        write("included.txt", "mode include\n1 2");
        write("cells.csv", "id,row,col\n1,1,1\n2,1,3");
        write("unknown.csv", "point,zone\n1,a\n2,c");
        write("flood.csv", "vertex,value\na,1e308\nb,1e308\nc,-1e308\nd,-1e308");
        write("flow.csv", "vertex,value\na,4\nb,-4");
    }

    @Test
    void resistancesComeByIdWithANoteForASiteAtSea() {
        Run run = run("resistance strip.asc --sites sites.csv");

        assertThat(run.column("source")).containsExactly("'=west", "'=west", "'=west", "east", "east", "mid");
        double never = Double.POSITIVE_INFINITY;
        assertThat(run.numbers("resistance")).containsExactly(new double[] {6, 2, never, 4, never, never}, ROUNDING);
        assertThat(run.err()).contains("no cell conducts in site 'sea'", "--weights-are conductance");
    }

    @ParameterizedTest
    @CsvSource({
        "currents strip.asc --sites sites.csv, 2 3 2 2",
        "currents strip.asc --sites sites.csv --combine max, 1 1 1 1",
        "currents strip.asc --sites sites.csv --pairs pairs.csv, 0 1 1 1",
        "currents strip.asc --sites sites.csv --pairs pairs.csv --edges, 0 1 1",
        "currents strip.asc --rhs flow.asc, 0 3 3 3",
        "currents ring.csv --sites corners.csv, 1 0.5 1 0.5",
        "currents ring.csv --rhs flow.csv --edges, 3 -1 -1 -1",
        "currents ring.csv --rhs flow.csv --merge tied.csv, 0 0 0 0",
        "resistance ring.csv --sites corners.csv, 1",
        "resistance ring.csv --sites corners.csv --merge tied.csv, 0.6666666666666666",
        "resistance strip.asc --sites sites.csv --pairs pairs.csv --weights-are conductance, 1",
        "resistance ring.csv --sites corners.csv --pairs included.txt, 1",
        "resistance strip.asc, 2 2 2"
    })
    void givesWhatTheLawsOfSeriesAndParallelGive(String command, String expected) {
        assertThat(run(command).numbers(command.startsWith("currents") ? "current" : "resistance"))
                .containsExactly(
                        Arrays.stream(expected.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        ROUNDING);
    }

    @Test
    void aNoteSaysWhatColumnsOfUnknownNamesWereTakenFor() {
        assertThat(run("resistance ring.csv --sites unknown.csv").err()).contains("'zone' were taken for id,vertex");
    }

    @Test
    void rowsNameCellsAndRecords() {
        assertThat(run("currents strip.asc --rhs flow.asc").column("vertex"))
                .containsExactly("1:1", "1:2", "1:3", "1:4");
        assertThat(run("currents ring.csv --rhs flow.csv --edges").result())
                .startsWith("edge,source,target,current\n1,a,b,");
    }

    @ParameterizedTest
    @CsvSource({
        "currents strip.asc, 2, give --sites or --rhs",
        "currents strip.asc --rhs flow.asc --combine max, 2, --combine is for --sites",
        "currents strip.asc --sites sites.csv --edges -o map.tif, 2, --edges gives a table",
        "currents ring.csv --sites corners.csv -o map.png, 2, only a raster",
        "currents strip.asc --sites sites.csv --neighbours 6, 2, must be 8 or 4",
        "resistance strip.asc --sites sites.csv --method jl, 2, --sites gives exact",
        "resistance strip.asc --merge sites.csv, 2, --merge needs --sites",
        "resistance strip.asc --sites one.csv, 1, it holds 1 site",
        "resistance ring.csv --sites flow.asc, 1, the graph is not",
        "currents ring.csv --sites corners.csv --pairs excluded.txt, 1, the pairs to exclude",
        "currents ring.csv --sites corners.csv --pairs pairs.csv, 1, no site has the id 'mid'",
        "resistance strip.asc --sites cells.csv, 1, are no map coordinates",
        "currents ring.csv --rhs flood.csv --merge tied.csv, 1, more than a double holds",
        "currents strip.asc --rhs leak.csv, 1, that holds '1:5'"
    })
    void refusesInOneLine(String command, int status, String problem) {
        run(command).assertRefused(status, problem);
    }

    @Test
    void thePictureIsLighterWhereMoreCurrentRunsAndHasAnEvenLegend() throws IOException {
        run("currents strip.asc --rhs flow.asc -o picture.png").result();

        BufferedImage picture = ImageIO.read(folder.resolve("picture.png").toFile());

        int cell = (picture.getWidth() - 32) / 5;
        assertThat(lightness(picture, 16 + cell / 2, 50)).isLessThan(30);
        assertThat(lightness(picture, 16 + 3 * cell / 2, 50)).isGreaterThan(220);
        assertThat(IntStream.range(0, 18)
                        .mapToDouble(step -> lightness(picture, 16 + 40 * step, cell + 64))
                        .toArray())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    private static double lightness(BufferedImage picture, int x, int y) {
        Color colour = new Color(picture.getRGB(x, y));
        return 0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue();
    }

    private static Run run(String command) {
        return Run.of(
                "",
                Arrays.stream(command.split(" ", -1))
                        .map(word -> word.contains(".") ? folder.resolve(word) : word)
                        .toArray());
    }

    private static void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
