package io.github.copse.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.output.OutputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanFileTest {
    /** The file lists its vertices out of order, and 20 is an island. */
    private static final String MAP = """
            {"nodes": [{"id": 30}, {"id": 10}, {"id": 20}, {"id": 40}],
             "links": [{"source": 10, "target": 30}, {"source": 30, "target": 40}]}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10,2\n20,2\n30,10\n40,10\n",
                "GEOID20|DISTRICT\r\n40|10\r\n30|10\r\n20|2\r\n10|2\r\n",
                "GEOID,name,district\n10,a,2.0e0\n20,b,2.0e0\n30,c,1.0e1\n40,d,1.0e1\n",
                "district;people;id\nnorth;5;10\nnorth;6;20\nsouth;7;30\nsouth;8;40\n",
                "{\"10\": 0, \"20\": 0, \"30\": 1, \"40\": 1}",
                "{\"assignment\":[0,0,0,1],\"sample\":1}\n{\"assignment\":[1,0,0,1],\"sample\":2}\n"
            })
    void everyFormGivesTheSamePlan(String text) throws IOException {
        assertThat(read(map(), file("plan", text)).assignment()).containsExactly(0, 0, 1, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10,1/20,1/30,2                | no part for the vertex '40'
            10,1/20,/30,2/40,2            | no part for the vertex '20'
            10,1/20,1/30,2/40,2/10,2      | line 5: the vertex '10' is listed twice
            10,1/20,NaN/30,2/40,2         | no part for the vertex '20'
            10,1/20,1/30,2/41,2           | line 4: the graph has no vertex '41'
            {"assignment":[0,1,1]}        | places 3 vertices, but the graph has 4
            {"assignment":[0,1,null,1]}   | no part for the vertex '20'
            {"assignment":[0,1            | cut short
            """)
    void aFaultIsNamed(String text, String complaint) throws IOException {
        Path file = file("plan", text.replace('/', '\n'));

        assertThatThrownBy(() -> read(map(), file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void plansAreWrittenInTheFilesOrderWithAGapForADroppedVertex() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PlanWriter plans = new PlanWriter(out, map().largestComponent());

        plans.write(new int[] {0, 1, 2});
        plans.write(new int[] {1, 1, 0});
        plans.flush();

        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("""
                {"assignment":[1,0,-1,2],"sample":1}
                {"assignment":[1,1,-1,0],"sample":2}
                """);
    }

    @ParameterizedTest
    @CsvSource({"plans.jsonl, 123", "plans.jsonl.gz, 31", "plans.jsonl.xz, -3"})
    void writtenPlansReadBack(String name, byte firstByte) throws IOException {
        NamedGraph map = map().largestComponent();
        Path file = folder.resolve(name);
        try (OutputFile output = OutputFile.open(file)) {
            PlanWriter plans = new PlanWriter(output.stream(), map);
            plans.write(new int[] {0, 1, 2});
            plans.flush();
            output.commit();
        }

        assertThat(Files.readAllBytes(file)).startsWith(firstByte);
        assertThat(read(map, file).assignment()).containsExactly(0, 1, 2);
    }

    @Test
    void aPictureKeepsThePartsNamesAsText() throws IOException {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();

        Picture.ofPlan(map(), NamedPlan.of(List.of("<a>", "<a>", "b&c", "b&c"))).write(svg);

        assertThat(svg.toString(StandardCharsets.UTF_8))
                .contains("10: part &lt;a&gt;", ">b&amp;c</text>", "10 to 30: between parts")
                .doesNotContain("<a>");
    }

    private NamedGraph map() throws IOException {
        return GraphFiles.read(file("map.json", MAP));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static NamedPlan read(NamedGraph map, Path file) {
        return SideFiles.of(map, ReadOptions.defaults(), note -> {}).plan(file);
    }
}
