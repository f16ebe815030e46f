package io.github.copse.io;

import static io.github.copse.io.Reading.DEFAULTS;
import static io.github.copse.io.Reading.gzip;
import static io.github.copse.io.Reading.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a file, the outcome is a graph or one line that says what is wrong. */
class MutatedInputTest {
    private static final int MUTANTS = Integer.getInteger("copse.test.mutants", 400);
    private static final List<String> INSERTS = List.of(
            "\n",
            "\r",
            " ",
            "\t",
            ",",
            ";",
            "\"",
            "'",
            "#",
            "%",
            "-",
            ".",
            "e",
            "0",
            "1",
            "9",
            "99999999999999999999",
            "2147483647",
            "nan",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            "&",
            "*",
            ":",
            "\0",
            "\377",
            "\303\251",
            "null",
            "source",
            "\n\n",
            "``` ");
    private static final List<ReadOptions> OPTIONS = List.of(
            DEFAULTS,
            DEFAULTS,
            DEFAULTS.withoutWeights(),
            DEFAULTS.withWeight("weight"),
            DEFAULTS.withSource("2"),
            DEFAULTS.withWeightsAs(WeightMeaning.LOG).withSymmetrize(Symmetrize.SUM),
            DEFAULTS.withWeightsAs(WeightMeaning.RESISTANCE));

    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of("table", "Title\n,source,target,weight\n0,\"a,1\",b,1.5\n1,b,c,\"2,000.5\"\n"),
                Arguments.of("table", "3 3\n1 2\n2 3\n1 3\n"),
                Arguments.of("table", "0 1 2 3 4\n1 0 1 1 1\n2 1 0 1 1\n3 1 1 0 1\n4 1 1 1 0\n"),
                Arguments.of("edgelist", "% sym weighted\n% 2 3 3\n1 2 {'weight': 1.5}\n2 3 {'weight': np.int64(2)}\n"),
                Arguments.of("matrix", ";a;b;c\na;0;1,5;2\nb;1,5;0;0\nc;2;0;0\n"),
                Arguments.of(
                        "mtx",
                        "%%MatrixMarket matrix coordinate real general\n%vertex-name 1 a%20b\n3 3 3\n2 1 -5\n1 1 5\n3 2 -1e3\n"),
                Arguments.of("mtx", "%%MatrixMarket matrix array real symmetric\n2 2\n0\n5\n0\n"),
                Arguments.of("metis", "% remark\n3 2 11 2\n9 9 2 5\n8 8 1 5 3 7\n1 1 2 7\n"),
                Arguments.of("dimacs", "c remark\np min 3 2\nn 1 4\na 1 2 0 5 1\na 2 3 0 7 2\n"),
                Arguments.of(
                        "pajek",
                        "*Vertices 3 1\n1 \"a b\"\n*Arcs\n1 2 5\n*Edgeslist\n2 3 1\n*Matrix\n1 0\n*Vector v\n*Vertices 3\n"),
                Arguments.of(
                        "gml",
                        "graph [ directed 1 node [ id 0 label \"&#235;\" g [ x 1 ] ] node [ id 1 ] edge [ source 0 target 1 weight 2 ] ]"),
                Arguments.of(
                        "graphml",
                        "<?xml version='1.0' encoding='UTF-8'?><!DOCTYPE graphml [<!ENTITY a 'b'>]><graphml><key id='k' attr.name='weight'><default>1</default></key>"
                                + "<graph><node id='a'/><edge source='a' target='b'><data key='k'>2</data></edge></graph></graphml>"),
                Arguments.of(
                        "gexf",
                        "<gexf><graph><attributes class='edge'><attribute id='0' title='weight'/></attributes><nodes><node id='a' label='A'/></nodes>"
                                + "<edges><edge source='a' target='b'><attvalues><attvalue for='0' value='2'/></attvalues></edge></edges></graph></gexf>"),
                Arguments.of(
                        "json",
                        "{\"nodes\":[{\"id\":[0,1]},{\"name\":\"b\"}],\"links\":[{\"source\":0,\"target\":1,\"weight\":2},[0,1,3]]}"),
                Arguments.of("json", "[[1,2],[0,2,3],[0,1],[1]]"),
                Arguments.of("table", "one,kind,other\na,pp,b\nb,pp,c\nc,pp,a\n"),
                Arguments.of("table", "0,0,1,1,2,2\n1,2,0,2,0,1\n"),
                Arguments.of(
                        "dot",
                        "strict graph g { edge [weight=2] a:n -- {b \"c\\\"\" + \"d\"} /* x */ <e> -- -1e-3 [len=1]; x=y }"),
                Arguments.of("sif", "a\tpp\tb\tc\nd\n"),
                Arguments.of("adjlist", "#x\n# GMT now\n# \na 2\nb {'weight': 2}\nc {'weight': 1}\nb 0\n"),
                Arguments.of("adjlist", "1: 2, 3\n2: 1\n3: 1\n"),
                Arguments.of("gal", "0 3 x ID\n1 1\n2\n2 1\n1\n3 0\n\n"),
                Arguments.of("gwt", "0 3 x ID\n1 2 0.5\n2 1 0.5\n"),
                Arguments.of("json", "{\"nodes\":[{\"id\":0},{\"id\":1}],\"adjacency\":[[{\"id\":1}],[{\"id\":0}]]}"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void givesAGraphOrAnInputError(String format, String original) throws IOException {
        assertThat(read(original, DEFAULTS.withFormat(format)).graph().edgeCount())
                .isPositive();
        Random random = new Random(1);
        String packed = new String(gzip(original.getBytes(ISO_8859_1)), ISO_8859_1);
        for (int i = 0; i < MUTANTS; i++) {
            String mutant = mutate(i % 20 == 0 ? packed : original, random);
            ReadOptions options = OPTIONS.get(random.nextInt(OPTIONS.size()));
            try {
                NamedGraph graph =
                        read(mutant.getBytes(ISO_8859_1), random.nextBoolean() ? options : options.withFormat(format));
                assertThat(graph.graph().vertexCount()).as(mutant).isPositive();
            } catch (InvalidInputException | LimitExceededException e) {
                assertThat(e.getMessage()).as(mutant).startsWith("input").doesNotContainPattern("\\p{Cntrl}");
            } catch (RuntimeException e) {
                throw new AssertionError(mutant, e);
            }
        }
    }

    private static String mutate(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 30));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, end);
                case 3 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
                default -> text.replace(at, Math.min(end, at + 1), INSERTS.get(random.nextInt(INSERTS.size())));
            }
        }
        return text.toString();
    }
}
