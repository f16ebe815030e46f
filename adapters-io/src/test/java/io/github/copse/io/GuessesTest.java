package io.github.copse.io;

import static io.github.copse.io.Reading.DEFAULTS;
import static io.github.copse.io.Reading.as;
import static io.github.copse.io.Reading.assertRefused;
import static io.github.copse.io.Reading.edges;
import static io.github.copse.io.Reading.names;
import static io.github.copse.io.Reading.notes;
import static io.github.copse.io.Reading.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table's guesses are held against its rows, the user's word beats them, and their advice is right. */
class GuessesTest {
    private static final String TRIANGLE = "a-b:1 b-c:1 c-a:1";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gene,partner\na,b\nb,c\nc,a\n",
                "gene,partner\na,b\ngene,partner\nb,c\nc,a\n",
                "0,1\na,b\nb,c\nc,a\n",
                "a pp b\nb pd c\nc pp a\n",
                "source,target\na,b\nFrom,To\nb,c\nc,a\n",
                "0,1\na,b\nb,c\n0,1\nc,a\n",
                "a,b,20200101\nb,c,20200102\nc,a,20200131\n",
                "{\"a\": [\"b\"], \"b\": [\"c\"], \"c\": {\"a\": {\"km\": 3}}}",
                ",,0\na,b,1\nb,c,1\nc,a,1\n",
                "a -- b\nb -- c\nc -- a\n",
                "key,one,other\nk7,a,b\nk2,b,c\nk9,c,a\n",
                "from,to,year\na,b,1999\nb,c,2004\nc,a,2001\n",
                "a,b,1600000000\nb,c,1600003600\nc,a,1600009000\n"
            })
    void theReadingThatFitsIsTakenWithANote(String text) {
        assertThat(edges(text)).isEqualTo(TRIANGLE);
        assertThat(read(text).notes()).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0 1 5\n1 2 3\n2 3 1\n3 4 2\n", "1 0 2\n2 0 1\n3 1 7\n4 1 2\n5 2 9\n", "1 7 1\n2 8 1\n3 8 2\n"})
    void aPathOrTreeMayHaveItsVerticesInOrder(String text) {
        assertThat(edges(text))
                .isEqualTo(
                        text.strip().replaceAll("(\\d) (\\d) (\\d)", "$1-$2:$3").replace('\n', ' '));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "R1 1 2\nR2 2 3\nR3 3 1\n",
                "e 1 2\ne 2 3\ne 3 1\n",
                "1600000000 1 2\n1600000020 2 3\n1600000090 3 1\n",
                ",Unnamed: 0,a,b\n0,0,1,2\n1,1,2,3\n2,2,3,1\n",
                "| from | to |\n|---|---|\n| 1 | 2 |\n| 2 | 3 |\n| 3 | 1 |\n",
                "level_0,level_1,0\n1,2,1\n2,3,1\n3,1,1\n"
            })
    void whatStandsBeforeTheEdgesIsPassedOver(String text) {
        assertThat(edges(text)).isEqualTo("1-2:1 2-3:1 3-1:1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3\na 0 1 1\nb 1 0 0\nc 1 0 0\n",
                ",a,b,c\na,False,True,True\nb,True,False,False\nc,True,False,False\n",
                "a b c\nb a\nc a\n"
            })
    void matricesAndListsOfNeighboursAreNoEdgeLists(String text) {
        assertThat(edges(text)).isEqualTo("a-b:1 a-c:1");
    }

    @Test
    void aTableThatIsNoEdgeListIsRefused() {
        assertRefused(",x,y,z\na,1,1,0\nb,1,1,1\n").hasMessageContaining("no square matrix");
        assertRefused("[1, 2]\n[2, 3]\n").hasMessageContaining("brackets");
        assertRefused("a,b\nb,c\nsource,target\nc,a\n").hasMessageContainingAll("line 3", "below 'a,b'");
    }

    @Test
    void theSidesOfABipartiteGraphShareNoName() {
        NamedGraph graph = read("ann,tea,1\nann,jam,2\nbob,tea,2\nbob,jam,1\n");
        assertThat(edges(graph)).isEqualTo("ann-tea:1 ann-jam:2 bob-tea:2 bob-jam:1");
        assertThat(graph.notes()).isEmpty();
    }

    @Test
    void twoReadingsThatFitAreRefusedAndTheAdviceGivesEach() {
        String rows = "0 1 2\n1 2 3\n2 1 3\n";
        assertRefused(rows).hasMessageContainingAll("column 2 and column 3", "--source and --target");
        assertThat(edges(rows, DEFAULTS.withSource("2").withTarget("3"))).isEqualTo("1-2:1 2-3:1 1-3:1");
        assertThat(edges(rows, DEFAULTS.withSource("1").withTarget("2"))).isEqualTo("0-1:2 1-2:3 2-1:3");

        String times = "a b 1600009000\nb c 1600000001\nc a 1600003600\n";
        assertRefused(times).hasMessageContainingAll("Unix times", "--unweighted", "--weight 3");
        assertThat(edges(times, DEFAULTS.withWeight("3"))).startsWith("a-b:1600009000");

        String line = "0 1 2 3 4\n1 0 1 2 3\n2 1 0 1 2\n3 2 1 0 1\n4 3 2 1 0\n";
        assertRefused(line).hasMessageContaining("--header or --no-header");
        assertThat(names(read(line, DEFAULTS.withHeader()))).containsExactly("1", "2", "3", "4");
        assertThat(names(read(line, DEFAULTS.withoutHeader()))).containsExactly("0", "1", "2", "3", "4");
    }

    @Test
    void evidenceBeyondTheFirstRowsCounts() {
        String chain = rows(500, i -> "v" + i + ",v" + (i + 1));
        assertThat(names(read("one,other\n" + chain))).hasSize(501);
        assertThat(names(read("one,other\n" + chain + "v0,one\n"))).hasSize(503);
        String times = rows(500, i -> i % 7 + " " + (7 + i % 9) + " " + (1_600_000_001 + 60 * i));
        assertThat(read(times).graph().weight(0)).isEqualTo(1);
        assertThat(read(times + "1 2 5\n").graph().weight(0)).isEqualTo(1_600_000_001);
    }

    @Test
    void aGuessedHeaderThatNamesAVertexAtTheEndOfALongFileIsRefused() {
        assertRefused("one,other\n" + rows(110_000, i -> "v" + i / 2 + ",v" + (i + 1)) + "v0,one\n")
                .hasMessageContainingAll("line 110002", "--no-header");
    }

    @Test
    void theUsersWordWins() {
        assertThat(edges("x,y\na,b\nb,c\nc,a\n", DEFAULTS.withoutHeader())).isEqualTo("x-y:1 " + TRIANGLE);
        assertThat(edges("a,c\na,b\nb,c\nc,a\n", DEFAULTS.withHeader())).isEqualTo(TRIANGLE);
        assertThat(edges("a:b\nb:c\nc:a\n", DEFAULTS.withSeparator(':'))).isEqualTo(TRIANGLE);
        assertThat(edges("a b,c,2019,2020\nx,y,1,2\n", DEFAULTS.withWeight("2020")))
                .isEqualTo("x-y:2");
        assertThat(edges("p,q,r\na,b,2\n", DEFAULTS.withSource("q").withTarget("1")))
                .isEqualTo("b-a:2");
        assertRefused("p,q\na,b\n", DEFAULTS.withSource("z")).hasMessageContaining("the columns are 'p', 'q'");
    }

    @Test
    void aSeparatorInsideTheCellsIsNotTheTables() {
        assertThat(edges("a,b,2,x;y\nb,c,3,x;z\nc,a,5,y;z\n")).isEqualTo("a-b:2 b-c:3 c-a:5");
        assertThat(edges("0,0 0,1\n0,1 1,1\n1,1 0,0\n")).isEqualTo("0,0-0,1:1 0,1-1,1:1 1,1-0,0:1");
    }

    @Test
    void aSecondHeaderInAnotherOrderIsRefused() {
        assertRefused("source,target,weight\na,b,1\ntarget,weight,source\nb,1,c\n")
                .hasMessageContainingAll("line 3", "second header");
    }

    @Test
    void raggedRowsPointToAdjacencyLists() {
        String lists = "a b c\nb c\nc\n";
        assertRefused(lists, DEFAULTS.withoutWeights()).hasMessageContaining("--format adjlist");
        assertThat(edges(lists, as("adjlist"))).isEqualTo("a-b:1 a-c:1 b-c:1");
        assertThat(notes(read("1 2 3\n2 3\n", DEFAULTS.withoutWeights()))).contains("--format adjlist");
    }

    @Test
    void aColumnsNameSaysWhatItHoldsUnlessTheUserDoes() {
        String ohms = "from,to,Resistance (ohm)\na,b,4\n";
        assertThat(edges(ohms)).isEqualTo("a-b:0.25");
        assertThat(edges(ohms, DEFAULTS.withWeightsAs(WeightMeaning.CONDUCTANCE)))
                .isEqualTo("a-b:4");
        assertThat(edges("[{\"from\": \"a\", \"to\": \"b\", \"resistance\": 4}]"))
                .isEqualTo("a-b:0.25");
        assertThat(notes(read("from,to,roadLength\na,b,4\n"))).contains("likelier", "--weights-are resistance");
    }

    @Test
    void onlyMirrorImagesAreMergedOnRequest() {
        assertThat(edges("a b 1\nb a 1\na b 2\nb a 3\nb c 1\n", DEFAULTS.withSymmetrize(Symmetrize.MIRROR)))
                .isEqualTo("a-b:1 a-b:2 b-a:3 b-c:1");
    }

    @Test
    void aMatrixThatIsOnlyNearlySymmetricIsNotDoubled() {
        String matrix = "0,0.333333,2\n0.333334,0,0\n2,0,0\n";
        assertRefused(matrix).hasMessageContaining("--symmetrize mean");
        assertThat(edges(matrix, DEFAULTS.withSymmetrize(Symmetrize.MAX))).isEqualTo("0-1:0.333334 0-2:2");
    }

    @Test
    void aMaskOfHugeNegativeLogarithmsIsPointedToMinusInfinity() {
        ReadOptions logs = as("matrix").withWeightsAs(WeightMeaning.LOG).withLogShift();
        String masked = "-1e8 0 -1e8\n0 -1e8 0\n-1e8 0 -1e8\n";
        assertThatThrownBy(() -> read(masked, logs)).hasMessageContaining("-inf");
        assertThat(edges(masked.replace("-1e8", "-inf"), logs)).isEqualTo("0-1:1 1-2:1");
    }

    @Test
    void theLibraryNamesItsOwnOptions() {
        assertRefused("a b -1\n", ReadOptions.defaults())
                .hasMessageContainingAll("ReadOptions.withWeightsAs(LOG)", "ReadOptions.withoutWeights()")
                .hasMessageNotContaining("--");
        assertThat(notes(read("0 1 1\n1 0 1\n1 1 0\n", ReadOptions.defaults())))
                .contains("ReadOptions.withFormat(\"edgelist\")");
        assertRefused("a,b,1\nb,c,\002FORMAT x\003\n").hasMessageContaining("\\x02FORMAT");
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(i -> row.apply(i) + "\n").collect(Collectors.joining());
    }
}
