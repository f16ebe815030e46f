package io.github.copse.io;

import static io.github.copse.io.Reading.DEFAULTS;
import static io.github.copse.io.Reading.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.copse.graph.VertexPairs;
import io.github.copse.io.internal.input.PropertiesFile;
import io.github.copse.io.internal.input.PropertiesFile.Setting;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SideFilesTest {
    private final List<String> notes = new ArrayList<>();
    private final SideFiles towns =
            about("source,target,weight\nNew York,b,1\nb,c,0\nb,\"x, y\",1\nNew York,b,2\nc,\"#d\",1\n");
    private final SideFiles numbered = about("10 20\n20 30\n");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x, y\nNew York\n#d\nNew York\n",
                "\uFEFFVertex\r\n\"x, y\"\r\n\r\n# a remark\r\n New York \r\n#d",
                ",name,size\n0,\"x, y\",5\n1,New York,6\n2,#d,7\n"
            })
    void readsVertexLists(String text) throws IOException {
        assertThat(towns.vertices(file(text))).containsExactly(3, 0, 4);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"30\n10\n", "3.0e+01\n1.0e+01\n", "focal\n30\n10\n", "\"\",\"x\"\n\"1\",30\n\"2\",10\n"})
    void readsListsOfNumbers(String text) throws IOException {
        assertThat(numbered.vertices(file(text))).containsExactly(2, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "New York,c\nb,b\n",
                "Pairs to try\n\ntarget;source\nc;New York\nb;b\n",
                "\"New York\" c\nb b\n",
                "source,target,resistance\nNew York,c,inf\nb,b,0\n"
            })
    void readsPairs(String text) throws IOException {
        VertexPairs pairs = towns.pairs(file(text));
        assertThat(pairs.size()).isEqualTo(2);
        assertThat(List.of(pairs.source(0), pairs.target(0), pairs.source(1), pairs.target(1)))
                .containsExactly(0, 2, 1, 1);
    }

    @Test
    void aMistypedNameIsNeverTakenForAHeader() {
        assertThatThrownBy(() -> towns.vertices(file("Nwe York\nb\n")))
                .hasMessageEndingWith("side.csv, line 1: the graph has no vertex 'Nwe York'");
        assertThatThrownBy(() -> towns.pairs(file("q,r\nb,c\n")))
                .hasMessageContaining("line 1: the graph has no vertex 'q'");
        assertThatThrownBy(() -> towns.values(file("q,1\nb,-1\n")))
                .hasMessageContaining("line 1: the graph has no vertex 'q'");
        assertThatThrownBy(() -> numbered.vertices(file("10 20\n"))).hasMessageContaining("no vertex '10 20'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "New York,1.5\nc,-1.5\n",
                "value;vertex\n1,5;New York\n-1,5;c\n",
                "town\tamperes\nNew York\t1.5\nc\t-15e-1\n"
            })
    void readsRightHandSides(String text) throws IOException {
        assertThat(towns.values(file(text))).containsExactly(1.5, 0, -1.5, 0, 0);
    }

    @Test
    void refusesFaultyRightHandSides() {
        assertThatThrownBy(() -> towns.values(file("b,1\nb,-1\n")))
                .hasMessageContaining("line 2: the vertex 'b' is listed twice");
        assertThatThrownBy(() -> towns.values(file("b,nan\n"))).hasMessageContaining("'nan' is not a finite number");
        assertThatThrownBy(() -> towns.values(file("vertex,value\nb,1,5\n"))).hasMessageContaining("decimal comma");
    }

    @Test
    void readsCoordinatesOfAllVertices() throws IOException {
        assertThat(numbered.coordinates(file("id,latitude,longitude\n30,1,2\n99,0,0\n10,3,4\n20,5,6\n")))
                .isDeepEqualTo(new double[][] {{4, 6, 2}, {3, 5, 1}});
        assertThatThrownBy(() -> numbered.coordinates(file("10 1 2\n")))
                .hasMessageContaining("no coordinates for '20' and 1 more");
    }

    @Test
    void edgesAreGivenByRecordPosition() throws IOException {
        assertThat(towns.includedEdges(file("sample,edge,source,target\n0,3,New York,b\n0,2,b,\"x, y\"\n")))
                .containsExactly(1, 2);
        assertThat(towns.excludedEdges(file("edge\n1\n4\n"))).containsExactly(3);
        assertThatThrownBy(() -> towns.includedEdges(file("edge\n1\n")))
                .hasMessageContaining("line 2: no tree can hold edge 1");
        assertThatThrownBy(() -> towns.excludedEdges(file("edge\n5\n"))).hasMessageContaining("there is no edge 5");
    }

    @Test
    void edgesAreGivenByTheirEnds() throws IOException {
        assertThat(towns.excludedEdges(file("b,New York\nc,b\n"))).containsExactly(0, 2);
        assertThatThrownBy(() -> towns.includedEdges(file("b,New York\n")))
                .hasMessageContaining("edges 0 and 3 both join");
        assertThatThrownBy(() -> towns.excludedEdges(file("c,New York\n")))
                .hasMessageContaining("joins 'New York' and 'c'");
    }

    @Test
    void readsPropertiesAsPeopleTypeThem() throws IOException {
        Path file = Files.writeString(
                folder.resolve("copse.properties"),
                "# a remark\r\nseed = 7 # why\r\n\r\nstats: \"C:\\new\\a b.json\"\r\n",
                StandardCharsets.UTF_16);
        assertThat(PropertiesFile.read(file, notes::add))
                .isEqualTo(Map.of("seed", new Setting("7", 2), "stats", new Setting("C:\\new\\a b.json", 4)));
        assertThatThrownBy(() -> PropertiesFile.read(file("seed=1\nseed=2\n"), notes::add))
                .hasMessageContaining("line 2: 'seed' was already set on line 1");
    }

    @Test
    void aFileThatCannotBeReadIsNamed() {
        assertThatThrownBy(() -> towns.vertices(folder.resolve("absent")))
                .hasMessageEndingWith("absent: there is no such file");
        assertThatThrownBy(() -> towns.vertices(folder)).hasMessageContaining("a folder");
    }

    private SideFiles about(String graph) {
        return SideFiles.of(read(graph), DEFAULTS, notes::add);
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("side.csv"), text);
    }
}
