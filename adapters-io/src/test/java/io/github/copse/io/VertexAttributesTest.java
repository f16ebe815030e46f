package io.github.copse.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VertexAttributesTest {
    private static final ReadOptions POPULATION = ReadOptions.defaults().withAttributes("POP");

    @TempDir
    Path folder;

    /** In each, the lone vertex a has 5 people, and b and c, which an edge joins, have 7 and 9. */
    @ParameterizedTest
    @ValueSource(strings = {"""
                <graphml><key id="p" for="node" attr.name="pop"><default>9</default></key>
                <key id="t" for="node" attr.name="town"/><graph edgedefault="undirected">
                <node id="a"><data key="p">5</data><data key="t">A</data></node>
                <node id="b"><data key="p">7</data><data key="t">B</data></node>
                <node id="c"><data key="t">C</data></node><edge source="b" target="c"/></graph></graphml>""", """
                graph [ node [ pop 5 town "A" id 7 label "a" ] node [ id 8 label "b" pop 7 town "B" ]
                node [ id 9 label "c" pop 9 town "C" ] edge [ source 8 target 9 ] ]""", """
                <gexf><graph><attributes class="node"><attribute id="0" title="pop"><default>9</default></attribute>
                <attribute id="1" title="town"/></attributes><nodes>
                <node id="a"><attvalues><attvalue for="0" value="5"/><attvalue for="1" value="A"/></attvalues></node>
                <node id="b"><attvalues><attvalue for="0" value="7"/><attvalue for="1" value="B"/></attvalues></node>
                <node id="c"><attvalues><attvalue for="1" value="C"/></attvalues></node></nodes>
                <edges><edge source="b" target="c"/></edges></graph></gexf>""", """
                {"links": [{"source": 1, "target": 2}], "nodes": [{"name": "a", "pop": 5, "town": "A"},
                {"name": "b", "pop": 7, "town": "B"}, {"name": "c", "pop": 9, "town": "C"}]}""", """
                {"nodes": [{"pop": 5, "town": "A", "id": "a"}, {"pop": 7, "town": "B", "id": "b"},
                {"pop": 9.0, "town": "C", "id": "c"}], "adjacency": [[], [{"id": "c"}], [{"id": "b"}]]}""", """
                {"nodes": [{"key": "a", "attributes": {"pop": 5, "town": "A"}}, {"key": "b", "attributes": {"pop": 7,
                "town": "B"}}, {"key": "c", "attributes": {"pop": 9, "town": "C"}}], "edges": [["b", "c"]]}"""})
    void attributesAreLoadedOnRequestAndFollowTheirVertices(String file) {
        assertThat(read(file, ReadOptions.defaults()).attributes().names()).isEmpty();

        NamedGraph graph = read(file, POPULATION);
        assertThat(graph.attributes().names()).containsExactly("pop");
        assertThat(graph.attributes().numbers("POP")).containsExactly(5, 7, 9);
        assertThat(graph.largestComponent().attributes().numbers("pop")).containsExactly(7, 9);
        assertThatThrownBy(() -> graph.attributes().texts("town")).hasMessageContaining("not loaded");
        assertThatThrownBy(() -> graph.attributes().texts("area")).hasMessageContainingAll("'area'", "'town'");

        assertThat(read(file, POPULATION.withLabel("town")).largestComponent().name(0))
                .isEqualTo("B");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,pop\n3,9\n1,5.5\n2,7\n",
                "Census\n\nid;pop\n3;9\n1;5,5\n2;7\n",
                ",id,pop\n0,3,9\n1,1,5.5\n2,2,7\n",
                "\"\",\"id\",\"pop\"\n\"1\",3,9\n\"2\",1,5.5\n\"3\",2,7\n",
                ",pop\n3,9\n1.0,5.5\n2,7\n",
                "\"pop\"\n\"3\" 9\n\"1\" 5.5\n\"2\" 7\n"
            })
    void aTableGivesAttributesToAnyFormat(String table) throws IOException {
        assertThat(withTable(table, POPULATION).attributes().numbers("pop")).containsExactly(5.5, 7, 9);
    }

    @Test
    void faultsInATableNameTheirVertex() throws IOException {
        NamedGraph gaps = withTable("id,pop\n1,5\n2,many\n4,1\n", POPULATION);
        assertThat(gaps.notes()).singleElement().asString().contains("'4'");
        assertThat(gaps.attributes().text("pop", 2)).isEmpty();
        assertThatThrownBy(() -> gaps.attributes().numbers("pop")).hasMessage("the vertex '3' has no 'pop'");
        assertThatThrownBy(() -> withTable("id,pop\n1,5\n2,many\n3,1\n", POPULATION)
                        .attributes()
                        .numbers("pop"))
                .hasMessageContainingAll("vertex '2'", "'many'");
        assertThatThrownBy(() -> withTable("id,pop\n1,5\n1,6\n", POPULATION)).hasMessageContaining("listed twice");
        assertThatThrownBy(() -> withTable("1,5\n2,6\n", POPULATION)).hasMessageContaining("needs a header");
        assertThatThrownBy(() -> withTable("id,pop\n1,5\n2,5\n3,1\n", POPULATION.withLabel("pop")))
                .hasMessageContaining("two vertices are named '5'");
    }

    private NamedGraph withTable(String table, ReadOptions options) throws IOException {
        return read(
                "1 2\n2 3\n3 1\n", options.withVertexTable(Files.writeString(folder.resolve("vertices.csv"), table)));
    }

    private static NamedGraph read(String text, ReadOptions options) {
        return GraphFiles.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "graph", options);
    }
}
