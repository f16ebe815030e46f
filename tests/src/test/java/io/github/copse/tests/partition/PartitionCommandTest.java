package io.github.copse.tests.partition;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.tests.commands.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartitionCommandTest {
    private static final String RIVERLAND = "../examples/riverland.json --start district --population people --seed 1 ";

    /** A path, whose only balanced plan of two parts cuts the middle edge. */
    private static final String PATH = """
            {"nodes": [
              {"id": "<b>a</b>", "pop": 1, "=<i>v": 0.1, "w": 3, "plan": "x", "lumpy": 1, "split": "x", "uneven": "x", "bad": 1, "word": 1, "hole": 1},
              {"id": "b", "pop": 2, "=<i>v": 0.2, "w": 0.7, "plan": "x", "lumpy": 9, "split": "y", "uneven": "y", "bad": -2, "word": "many"},
              {"id": "c", "pop": 2, "=<i>v": 1, "w": 1, "plan": "y", "lumpy": 1, "split": "x", "uneven": "y", "bad": 5, "word": 1, "hole": 1},
              {"id": "d", "pop": 1, "=<i>v": 2, "w": 0, "plan": "y", "lumpy": 1, "split": "x", "uneven": "y", "bad": 1, "word": 1, "hole": 1}],
             "links": [{"source": "<b>a</b>", "target": "b"}, {"source": "b", "target": "c"}, {"source": "c", "target": "d"}]}
            """;

    @TempDir
    Path folder;

    @Test
    void theTableHasARowForEachPartAtEachScheduledStep() {
        Run run = run(
                PATH, "- --start plan --population pop --tally =<i>v --burn-in 3 --steps 5 --thin 2 --plans @plans");

        assertThat(run.result()).isEqualTo("""
                chain,step,part,population,cut_edges,'=<i>v
                0,5,0,3,1,0.3
                0,5,1,3,1,3
                0,7,0,3,1,0.3
                0,7,1,3,1,3
                """);
        assertThat(folder.resolve("plans")).hasContent("""
                {"assignment":[0,0,1,1],"sample":1}
                {"assignment":[0,0,1,1],"sample":2}
                """);
        assertThat(run.err()).contains("no step changed a plan");
    }

    @Test
    void aChainDependsOnNeitherTheThreadsNorTheOtherChainsNorWhatIsWritten() {
        String flags = "../examples/riverland.json --parts 4 --population people --region county --seed 1 ";
        List<String> three = run("", flags + "--steps 120 --chains 3 --threads 2")
                .result()
                .lines()
                .toList();

        assertThat(run("", flags + "--burn-in 60 --steps 60 --thin 20 --chains 2 --threads 1")
                        .result()
                        .lines()
                        .skip(1))
                .hasSize(2 * 3 * 4)
                .isEqualTo(three.stream()
                        .filter(row -> row.matches("[01],(80|100|120),.*"))
                        .toList());
        assertThat(three.stream().skip(1).map(row -> row.split(",", 4)[3]).distinct())
                .hasSizeGreaterThan(3 * 4);
    }

    @Test
    void aRunGoesOnFromTheLastOfItsPlansAndDrawColoursIt() {
        List<String> cut = run("", RIVERLAND + "--steps 100 --plans @plans.gz").column("cut_edges");

        assertThat(Run.of("", "draw", "../examples/riverland.json", "--plan", folder.resolve("plans.gz"))
                        .result())
                .contains("5 parts; the " + cut.get(cut.size() - 1) + " edges between them");
        assertThat(run("", RIVERLAND + "--steps 1 --start @plans.gz").column("part"))
                .hasSize(5);
    }

    @Test
    void chainsThatHaveNotSettledAreCalledOut() throws IOException {
        Run run = run("", RIVERLAND + "--steps 40 --chains 4 --stats @stats --report @report.html");

        assertThat(run.err()).contains("R-hat is");
        assertThat(Files.readString(folder.resolve("stats")))
                .contains("\"steps\": 160", "\"moves\": ", "\"rHat\": ", "\"effectiveSampleSize\": ");
        assertThat(Files.readString(folder.resolve("report.html"))).contains("Do not rely on this ensemble: R-hat is");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --tally =<i>v,w              | =&lt;i&gt;v + w | 7.50%  | 75.00%
            --tally =<i>v                | population      | 10.00% | 100.00%
            --tally =<i>v,w --share-of w | w               | 8.11%  | 300.00%
            """)
    void theReportRanksSharesAndKeepsNamesAsText(String flags, String whole, String lower, String higher)
            throws IOException {
        run(PATH, "- --start plan --population pop --steps 4 --report @report.html " + flags)
                .result();

        assertThat(Files.readString(folder.resolve("report.html")))
                .contains(
                        "<h2>=&lt;i&gt;v as a share of " + whole + "</h2>",
                        "&lt;b&gt;a&lt;/b&gt;: part 0",
                        "not an exact sample")
                .contains("<tr><td>1</td><td>" + lower, "<tr><td>2</td><td>" + higher)
                .doesNotContain("<i>", "<b>", "NaN", "{{");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --parts 2 --population hole        | 1 | vertex 'b' has no 'hole'
            --parts 2 --population word        | 1 | vertex 'b' is 'many'
            --parts 2 --population bad         | 1 | vertex 'b' has a negative population
            --parts 2 --population lumpy       | 1 | vertex 'b' alone has a population of 9
            --parts 2 --population popn        | 1 | they have 'pop'
            --parts 3                          | 1 | raise --imbalance
            --parts 5                          | 1 | lower --parts
            --parts 3 --population pop         | 1 | the search found no plan
            --start split                      | 1 | part 'x' of the starting plan is not connected: vertex '<b>a</b>'
            --start uneven                     | 1 | part 'x' of the starting plan has a population of 1
            --start uneven                     | 1 | needs an imbalance of 0.5
            --start plan --parts 3             | 1 | the starting plan has 2
            --start nowhere.csv                | 1 | there is no file 'nowhere.csv'
            --parts 2 --region plan=1e-300     | 1 | 1e250
            --steps 5                          | 2 | --parts
            --parts 2 --thin 2000              | 2 | --thin
            --parts 2 --region plan=0          | 2 | --region
            --parts 2 --tally w,w              | 2 | second column
            --parts 2 --report @plans          | 2 | both name
            """)
    void aRefusalNamesItsCauseAndWritesNothing(String flags, int status, String cause) {
        run(PATH, "- --plans @plans " + flags).assertRefused(status, cause);

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aShareBesideAHalfKeepsItsSide() throws IOException {
        String close = """
                {"nodes": [{"id": "a", "v": 12833, "w": 12835}, {"id": "b", "v": 12835, "w": 12833}],
                 "links": [{"source": "a", "target": "b"}]}
                """;
        run(close, "- --parts 2 --tally v,w --steps 4 --report @report.html").result();

        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("<tr><td>1</td><td>just under 50%", "<tr><td>2</td><td>just over 50%");
    }

    @Test
    void aFileWhoseNameMisleadsGetsANote() {
        assertThat(run(PATH, "- --parts 2 --steps 4 -o @parts.png --report @report.pdf")
                        .err())
                .contains("parts.png holds CSV", "report.pdf holds HTML");
    }

    @Test
    void aMapInPiecesIsToldWhichVertexIsOnAnIsland() {
        run("a b\nb c\nisle islet\n", "- --parts 2")
                .assertRefused(1, "2 pieces", "vertex 'isle'", "--largest-component");
    }

    private Run run(String input, String flags) {
        return Run.of(
                input,
                Stream.of(("partition " + flags).split(" ", -1))
                        .map(word -> word.replace("@", folder + "/"))
                        .toArray());
    }
}
