package io.github.copse.io;

import static io.github.copse.io.Reading.DEFAULTS;
import static io.github.copse.io.Reading.edges;
import static io.github.copse.io.Reading.gzip;
import static io.github.copse.io.Reading.notes;
import static io.github.copse.io.Reading.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
    @Test
    void theOneGraphIsFoundAmongThePaperwork() throws IOException {
        NamedGraph alone = read(zip("README", "x y", "__MACOSX/._g.sif", "x y", "data/g.sif", "a pp b c"), DEFAULTS);
        assertThat(edges(alone)).isEqualTo("a-b:1 a-c:1");
        assertThat(alone.notes()).isEmpty();
        NamedGraph likeliest = read(zip("nodes.csv", "id,x\na,1", "edges.csv", "a,b,2"), DEFAULTS);
        assertThat(edges(likeliest)).isEqualTo("a-b:2");
        assertThat(notes(likeliest)).contains("'edges.csv'", "--member");
    }

    @Test
    void severalGraphsNeedAChoiceAndAFaultNamesItsMember() throws IOException {
        byte[] two = zip("d/one.txt", "a b 2", "d/two.txt", "c d x");
        assertThatThrownBy(() -> read(two, DEFAULTS)).hasMessageContainingAll("'d/one.txt', 'd/two.txt'", "--member");
        assertThat(edges(read(two, DEFAULTS.withMember("one.txt")))).isEqualTo("a-b:2");
        assertThatThrownBy(() -> read(two, DEFAULTS.withMember("two.txt")))
                .hasMessageStartingWith("input, file 'd/two.txt', line 1:");
        assertThatThrownBy(() -> read(two, DEFAULTS.withMember("three"))).hasMessageContaining("no file is called");
    }

    @Test
    void oneArchiveMayHoldTheEdgesAndTheVertices(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("both.zip"), zip("nodes.csv", "id,town\na,Ely\nb,Rye", "edges.csv", "a,b,2"));
        assertThat(edges(GraphFiles.read(file, DEFAULTS.withVertexTable(file).withLabel("town"))))
                .isEqualTo("Ely-Rye:2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"edges.txt", "[Content_Types].xml"})
    void aBombIsRefusedInAnArchiveAndInAWorkbook(String member) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write('x');
            zip.putNextEntry(new ZipEntry(member));
            zip.write("a b\n".repeat(200).getBytes(UTF_8));
            byte[] blank = (" ".repeat(1 << 20) + "\n").getBytes(UTF_8);
            for (int i = 0; i < 130; i++) {
                zip.write(blank);
            }
        }
        // A second layer earns no second allowance.
        byte[] bomb = gzip(bytes.toByteArray());
        assertThatThrownBy(() -> read(bomb, DEFAULTS))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("200 times its size");
    }

    @Test
    void endlessLayersAreRefused() throws IOException {
        byte[] layers = gzip(gzip(gzip(gzip("a b".getBytes(UTF_8)))));
        assertThat(edges(read(layers, DEFAULTS))).isEqualTo("a-b:1");
        assertThatThrownBy(() -> read(gzip(layers), DEFAULTS)).hasMessageContaining("more than 4 times");
    }

    /** Each has checksums, so a changed byte is either harmless or found. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "pandas.csv.zip",
                "pandas.csv.bz2",
                "pandas.csv.xz",
                "pandas.csv.tar.gz",
                "pandas-off.xlsx",
                "scipy-coo.npz"
            })
    void aDamagedFileNeverGivesAnotherGraph(String name) throws IOException {
        byte[] whole;
        try (InputStream stream = ArchivesTest.class.getResourceAsStream("written/" + name)) {
            whole = stream.readAllBytes();
        }
        String expected = edges(read(whole, DEFAULTS));
        Random random = new Random(1);
        int refusals = 0;
        for (int trial = 0; trial < 40; trial++) {
            int at = random.nextInt(10, whole.length);
            byte[] damaged = Arrays.copyOf(whole, trial % 2 == 0 ? at : whole.length);
            if (at < damaged.length) {
                damaged[at] ^= (byte) (1 << random.nextInt(Byte.SIZE));
            }
            try {
                assertThat(edges(read(damaged, DEFAULTS))).isEqualTo(expected);
            } catch (InvalidInputException | LimitExceededException e) {
                refusals++;
            }
        }
        assertThat(refusals).isPositive();
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
