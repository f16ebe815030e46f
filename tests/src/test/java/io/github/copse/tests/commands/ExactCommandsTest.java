package io.github.copse.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.graph.Graph;
import io.github.copse.tests.support.Enumeration;
import io.github.copse.tests.support.SmallGraphs;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands whose answers are not random, against enumeration and closed forms. */
class ExactCommandsTest {
    /** Its trees weigh 2, 3 and 6. */
    private static final String TRIANGLE = "a b 1\nb c 2\nc a 3\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(SmallGraphs.ALL)
    void countsAndMarginalsMatchEnumeration(Graph graph) {
        Enumeration truth = new Enumeration(graph);
        Run count = Run.of(Run.edgeList(graph), "count", "-");

        assertThat(count.numbers("log_count")[0]).isCloseTo(truth.logTotal(), within(1e-12));
        assertThat(count.numbers("count")[0] / truth.total().doubleValue()).isCloseTo(1, within(1e-11));
        assertThat(Run.of(Run.edgeList(graph), "marginals", "-").numbers("marginal"))
                .containsExactly(truth.marginals(), within(1e-13));
    }

    @Test
    void aCountBeyondADoubleFollowsCayleysFormula() {
        String complete = Run.edgeList(Families.make("complete 150"));
        Run exact = Run.of(complete, "count", "-", "--exact");

        assertThat(exact.column("count"))
                .containsExactly(BigInteger.valueOf(150).pow(148).toString());
        assertThat(exact.numbers("log_count")[0]).isCloseTo(148 * Math.log(150), within(1e-12));
        assertThat(Run.of(complete, "count", "-").column("count").get(0))
                .startsWith(leadingDigits(150, 148))
                .endsWith("e+322");
    }

    @Test
    void anExactCountRefusesAWeightThatIsNotWhole() {
        Run.of("a a 1\na b 1\nb c 2.5\n", "count", "-", "--exact").assertRefused(1, "edge 2 ('b' to 'c')", "2.5");
        Run.of("a b 1.00000000000000000001\n", "count", "-", "--exact").assertRefused(1, "1.00000000000000000001");
    }

    @Test
    void aDisconnectedGraphHasNoTreesButHasForests() {
        String apart = TRIANGLE + "x y 5\n";

        assertThat(Run.of(apart, "count", "-").result()).isEqualTo("log_count,count\n-inf,0\n");
        assertThat(Run.of(apart, "count", "-", "--exact").result()).isEqualTo("log_count,count\n-inf,0\n");
        assertThat(Run.of(apart, "count", "-", "--forest").column("count")).containsExactly("55");
        assertThat(Run.of(apart, "marginals", "-").numbers("marginal"))
                .containsExactly(new double[] {5. / 11, 8. / 11, 9. / 11, 1}, within(1e-15));
    }

    @Test
    void conditionsApplyToCountsAndMarginals() throws IOException {
        Path edge = file("c b\n");

        assertThat(Run.of(TRIANGLE, "count", "-", "--include", edge).column("count"))
                .containsExactly("8");
        assertThat(Run.of(TRIANGLE, "count", "-", "--exclude", edge, "--exact").column("count"))
                .containsExactly("3");
        assertThat(Run.of(TRIANGLE, "marginals", "-", "--include", edge).numbers("marginal"))
                .containsExactly(new double[] {0.25, 1, 0.75}, within(1e-15));
    }

    @Test
    void logarithmsBeyondADoubleAreCountedAndPrinted() {
        String logs = "a b 1000\nb c 1000\nc a 1000\n";

        assertThat(Run.of(logs, "count", "-", "--weights-are", "log").numbers("log_count")[0])
                .isCloseTo(2000 + Math.log(3), within(1e-11));
        assertThat(Run.of(logs, "marginals", "-", "--weights-are", "log").column("weight"))
                .allMatch(weight -> weight.matches("1\\.970071114\\d*e\\+434"));
    }

    @Test
    void resistancesAddInSeriesAndAreInfiniteBetweenComponents() throws IOException {
        String path = "a b 0.5\nb c 0.25\nx y 1\n";

        assertThat(Run.of(path, "resistance", "-").numbers("resistance"))
                .containsExactly(new double[] {2, 4, 1}, within(1e-14));
        Run pairs = Run.of(path, "resistance", "-", "--pairs", file("c a\nb b\na x\n"));
        assertThat(pairs.result()).startsWith("source,target,resistance\nc,a,").endsWith("\nb,b,0\na,x,inf\n");
        assertThat(pairs.numbers("resistance")[0]).isCloseTo(6, within(1e-14));
        Run.of(path, "resistance", "-", "--among", file("a\nnowhere\n")).assertRefused(1, "line 2", "nowhere");
    }

    @Test
    void aStarReducesToItsTriangle() throws IOException {
        Run run = Run.of("hub a 1\nhub b 2\nhub c 3\n", "schur", "-", "--keep", file("a\nb\nc\n"));

        assertThat(run.column("source")).containsExactly("a", "a", "b");
        assertThat(run.column("target")).containsExactly("b", "c", "c");
        assertThat(run.numbers("weight")).containsExactly(new double[] {2. / 6, 3. / 6, 1}, within(1e-15));
        assertThat(run.err()).isEmpty();
    }

    @Test
    void potentialsFollowOhmsLaw() throws IOException {
        Run run = Run.of("a b 1\nb c 0.5\n", "solve", "-", "--rhs", file("vertex,value\na,3\nc,-3\n"));

        assertThat(run.column("vertex")).containsExactly("a", "b", "c");
        assertThat(run.numbers("potential")).containsExactly(new double[] {4, 1, -5}, within(1e-7));
        assertThat(run.err()).isEmpty();
    }

    @Test
    void resistancesComeFromSolvesOnRequest() {
        Run run = Run.of(
                "a b 1\nb c 1\nc a 1\nc d 1e-30\n", "resistance", "-", "--method", "solve", "--tolerance", "1e-12");

        assertThat(Arrays.copyOf(run.numbers("resistance"), 3))
                .containsExactly(new double[] {2.0 / 3, 2.0 / 3, 2.0 / 3}, within(1e-12));
        assertThat(run.numbers("resistance")[3]).isCloseTo(1e30, within(1e18));
        Run.of("a b\n", "resistance", "-", "--tolerance", "0.1").assertRefused(2, "--method solve");
    }

    @Test
    void unbalancedCurrentsAreRefusedByName() throws IOException {
        Run.of("a b\nx y\n", "solve", "-", "--rhs", file("a,1\nb,-1\ny,0.5\n")).assertRefused(1, "sum to 0.5", "'y'");
    }

    @Test
    void marginalsFeedFitAndFitFeedsMarginals() {
        Run targets = Run.of(Run.edgeList(Families.make("grid 4 2")), "marginals", "-");

        Run fitted = Run.of(targets.result(), "fit", "-", "--weight", "marginal", "--tolerance", "1e-9");

        assertThat(fitted.column("source")).isEqualTo(targets.column("source"));
        assertThat(Run.of(fitted.result(), "marginals", "-").numbers("marginal"))
                .containsExactly(targets.numbers("marginal"), within(1e-9));
    }

    @Test
    void aTargetOfZeroKeepsItsRowAndAnImpossibleOneIsNamed() {
        assertThat(Run.of("a b 1\na c 0\nb c 1\n", "fit", "-").column("weight"))
                .hasSize(3)
                .element(1)
                .isEqualTo("0");
        Run.of("a b 1.5\na c 0.25\nb c 0.25\n", "fit", "-").assertRefused(1, "edge 0 ('a' to 'b')");
    }

    @Test
    void infoDescribesTheGraph() {
        assertThat(Run.of(TRIANGLE + "x y 100\n", "info", "-").result())
                .contains("format: ", "vertices: 5\n", "edges: 4\n", "components: 2, of sizes 3, 2\n")
                .contains("weight range: 1 to 100 (2.0 decades)\n", "plan: ");
    }

    private static String leadingDigits(int base, int exponent) {
        return new StringBuilder(
                        BigInteger.valueOf(base).pow(exponent).toString().substring(0, 8))
                .insert(1, '.')
                .toString();
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "side", ".txt"), text);
    }
}
