package io.github.copse.io;

import static io.github.copse.io.Reading.DEFAULTS;
import static io.github.copse.io.Reading.as;
import static io.github.copse.io.Reading.assertRefused;
import static io.github.copse.io.Reading.edges;
import static io.github.copse.io.Reading.names;
import static io.github.copse.io.Reading.notes;
import static io.github.copse.io.Reading.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file of a known format is read as that, or refused by name, whatever it is called. */
class RecognitionTest {
    static Stream<Arguments> foreignFiles() {
        return Stream.of(
                Arguments.of("XGMML", "<graph xmlns='http://www.cs.rpi.edu/XGMML'>\n<node id='1'/>\n</graph>"),
                Arguments.of("neither GraphML", "<?xml version='1.0'?>\n<osm>\n<node id='1'/>\n</osm>"),
                Arguments.of("GDF", "nodedef>name VARCHAR\na\nedgedef>node1,node2\n"),
                Arguments.of("LGL", "# a\nb 2\nc 5\n# b\nc 3\n"),
                Arguments.of("TGF", "1 ash\n2 elm\n3 fir\n#\n1 2\n2 3\n"),
                Arguments.of("graph6", "EyKW\n"),
                Arguments.of("UCINET", "dl n=3 format=edgelist1\ndata:\n1 2\n2 3\n"),
                Arguments.of("TSPLIB", "NAME : x\nDIMENSION : 2\nNODE_COORD_SECTION\n1 2 7\n2 3 1\n"),
                Arguments.of("TNTP", "<NUMBER OF ZONES> 2\n<END OF METADATA>\n1 2 5 ;\n"),
                Arguments.of("MATPOWER", "function mpc = case2\nmpc.branch = [\n1 2 0.1 0.2;\n];\n"),
                Arguments.of("Rutherford", "title key\n3 1 1 1\nrsa 2 2 1 0\n(3I3) (1I3) (1E9.2)\n1 2 2\n2\n1.0\n"),
                Arguments.of("Parquet", "PAR1\025\004"),
                Arguments.of("graph-tool", "\342\233\276 gt\001\0"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("foreignFiles")
    void aFormatThatCannotBeReadIsNamed(String format, String content) {
        assertThatThrownBy(() -> read(content.getBytes(ISO_8859_1), DEFAULTS)).hasMessageContaining(format);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# roads\n1 2\n# more\n2 3\n",
                "1 2\n#\n2 3\n",
                "graph tree {}\ntree leaf {}\n",
                "dl ml 1\nml cl 2\n",
                "<a> <b>\n<b> <c>\n",
                "3\n1 2\n2 3\n"
            })
    void anEdgeListThatOnlyResemblesAFormatIsRead(String text) {
        assertThat(read(text).graph().edgeCount()).isEqualTo(2);
    }

    @Test
    void whatCopseWroteUnderAnyNameStillOpens() {
        byte[] csv = "source,target,weight\na,b,2\n".getBytes(UTF_8);
        for (String name : new String[] {"graph.dot", "graph.sif", "graph.gdf", "graph.xlsx"}) {
            assertThat(edges(GraphFiles.read(new ByteArrayInputStream(csv), name, DEFAULTS)))
                    .isEqualTo("a-b:2");
        }
    }

    @Test
    void jsonIsWrittenWithLinksAndEdgesAndEitherAloneIsRead() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GraphFiles.write(read("a b 2\n"), out, WriteOptions.forFormat("json"));
        String json = out.toString(UTF_8);
        assertThat(edges(json.replace("\"links\"", "\"other\""))).isEqualTo("a-b:2");
        assertThat(edges(json.replace("\"edges\"", "\"other\""))).isEqualTo("a-b:2");
        assertRefused(json.replaceFirst(": 2", ": 3")).hasMessageContaining("second array");
    }

    @Test
    void sifListsPartnersAndLoneVertices() {
        NamedGraph graph = read("New York\tpp\tb\tc\nb\tpd\tc\nlone\n", as("sif"));
        assertThat(edges(graph)).isEqualTo("New York-b:1 New York-c:1 b-c:1");
        assertThat(names(graph)).contains("lone");
        assertRefused("a pp\n", as("sif")).hasMessageContaining("line 1");
    }

    @Test
    void adjacencyListsMayHaveColons() {
        assertThat(edges("1: 2, 3\n2: 1\n3: 1\n")).isEqualTo("1-2:1 1-3:1");
    }

    @Test
    void galAndGwtKeepTheirIslands() {
        NamedGraph gal = read("0 3 towns ID\na 1\nb\nisle 0\n\nb 1\na\n");
        assertThat(edges(gal)).isEqualTo("a-b:1");
        assertThat(names(gal)).containsExactly("a", "isle", "b");
        assertRefused("3\na 1\nb\nb 1\na\n", as("gal")).hasMessageContaining("cut short");
        NamedGraph gwt = read("0 3 towns ID\n1 2 0.5\n2 1 0.5\n");
        assertThat(edges(gwt)).isEqualTo("1-2:0.5");
        assertThat(names(gwt)).hasSize(3);
        assertThat(notes(gwt)).contains("distances");
    }

    @Nested
    class Dot {
        @Test
        void readsChainsSubgraphsAndScopedDefaults() {
            NamedGraph graph = read("""
                    /* a * remark */ graph "my graph" {
                      rankdir=LR; node [shape=box]
                      a:n -- b:port:s -- "c" + "d" [color=red][weight=2] // a remark
                      subgraph s { edge [weight="1e-1"]; x -- {y z} }
                      a -- subgraph s {} [weight=3]; -1.5 -- <<b>e</b>>
                      "5\\" pi\\
                    pe" [label="a -- b"]
                    }
                    """);
            assertThat(edges(graph)).isEqualTo("a-b:2 b-cd:2 x-y:0.1 x-z:0.1 a-x:3 a-y:3 a-z:3 -1.5-<b>e</b>:1");
            assertThat(names(graph)).contains("5\" pipe").doesNotContain("rankdir", "LR");
        }

        @Test
        void aStrictGraphHasNoParallelEdges() {
            assertThat(edges("graph { a -- b; b -- a }")).isEqualTo("a-b:1 b-a:1");
            assertThat(edges("strict graph { a -- b; b -- a [weight=4] }")).isEqualTo("a-b:4");
            assertThat(edges("digraph { a -> b; b -> a }")).isEqualTo("a-b:1");
        }

        @Test
        void aNumericLabelIsOfferedAsTheWeight() {
            String text = "graph { a -- b [label=7] }";
            assertThat(notes(read(text))).contains("'label'");
            assertThat(edges(text, DEFAULTS.withWeight("label"))).isEqualTo("a-b:7");
        }

        @Test
        void refusesFaults() {
            assertRefused("graph { a -- b").hasMessageContaining("cut short");
            assertRefused("graph {\na -> b }").hasMessageContaining("line 2");
            assertThatThrownBy(() -> read("graph " + "{".repeat(100_000))).hasMessageContaining("200 levels");
        }
    }
}
