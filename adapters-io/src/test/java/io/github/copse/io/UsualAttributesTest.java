package io.github.copse.io;

import static io.github.copse.io.Reading.DEFAULTS;
import static io.github.copse.io.Reading.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.graph.SpanningTree;
import io.github.copse.io.internal.layout.Positions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsualAttributesTest {
    private static final ReadOptions USUAL = Picture.withUsualAttributes(DEFAULTS);
    private static final String COUNTIES = """
            {"nodes": [{"id": 0, "NAME10": "South", "INTPTLON10": "-092.0", "INTPTLAT10": "+59.0"},
                       {"id": 1, "NAME10": "North", "INTPTLON10": "-090.0", "INTPTLAT10": "+61.0"}],
             "links": [{"source": 0, "target": 1}]}""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph { a [pos=\"1,2!\"]; b [pos=\"3,5\"]; a -- b }",
                "graph [ node [ id 0 graphics [ x 1 y 2 ] ] node [ id 1 graphics [ x 3 y 5 ] ] ]",
                "graph [ node [ id 0 pos 1 pos 2 ] node [ id 1 pos 3 pos 5 ] ]",
                "{\"nodes\": [{\"id\": 0, \"pos\": [1, 2]}, {\"id\": 1, \"pos\": [3, 5]}], \"edges\": []}",
                "<gexf><graph><nodes><node id='a'><viz:position x='1' y='2'/></node>"
                        + "<node id='b'><viz:position x='3' y='5'/></node></nodes></graph></gexf>"
            })
    void usualPlacesAreFound(String file) {
        Positions places = UsualAttributes.places(read(file, USUAL).attributes());
        assertThat(new double[] {places.x(0), places.y(0), places.x(1), places.y(1)})
                .containsExactly(1, 2, 3, 5);
    }

    @Test
    void aDegreeOfLongitudeIsHalfAsLongAtSixtyDegrees() {
        Positions places = UsualAttributes.places(read(COUNTIES, USUAL).attributes());
        assertThat(places.x(1) - places.x(0)).isCloseTo(1, within(1e-12));
        assertThat(places.y(1) - places.y(0)).isEqualTo(2);
    }

    @Test
    void placesThatSomeVertexLacksAreNotUsedUnasked() {
        NamedGraph graph = read(COUNTIES.replace("\"+61.0\"", "null"), USUAL);
        assertThat(UsualAttributes.places(graph.attributes())).isNull();
        assertThatThrownBy(() -> picture(graph).withCoordinates("intptlon10", "intptlat10"))
                .hasMessage("the vertex '1' has no 'intptlat10'");
    }

    @Test
    void namesReplaceNumbersUnlessALabelWasChosen() throws IOException {
        assertThat(svg(read(COUNTIES, USUAL))).contains(">North<", "South to North");
        assertThat(svg(read(COUNTIES, USUAL.withLabel("id"))))
                .contains("0 to 1")
                .doesNotContain("North");
    }

    private static Picture picture(NamedGraph graph) {
        return Picture.ofTree(graph, SpanningTree.of(0));
    }

    private static String svg(NamedGraph graph) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        picture(graph).write(out);
        return out.toString(UTF_8);
    }
}
