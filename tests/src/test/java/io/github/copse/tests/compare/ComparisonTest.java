package io.github.copse.tests.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.Settings;
import io.github.copse.benchmarks.internal.Families;
import io.github.copse.compare.Comparison;
import io.github.copse.compare.SchurTrial;
import io.github.copse.compare.Trial;
import io.github.copse.error.BackendUnavailableException;
import io.github.copse.error.CancelledException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.estimators.internal.CombinatorialEstimator;
import io.github.copse.estimators.internal.JlEstimator;
import io.github.copse.graph.Graph;
import io.github.copse.linalg.jvm.internal.JvmBackend;
import io.github.copse.spi.Approximation;
import io.github.copse.spi.Backend;
import io.github.copse.spi.DenseKernel;
import io.github.copse.spi.Estimator;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.LeverageEstimator;
import io.github.copse.spi.Progress;
import io.github.copse.spi.Sparsifier;
import java.io.StringReader;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ComparisonTest {
    private static final Graph CLIQUE = Families.make("complete 10 0");
    private static final List<Backend> JVM = List.of(new JvmBackend());
    private static final List<Estimator> BOTH = List.of(new JlEstimator(), new CombinatorialEstimator());

    /** Every score of the clique is 0.2. */
    @Test
    void anEstimatorIsMeasuredAndNotBelieved() throws Exception {
        Comparison comparison = compare(CLIQUE, JVM, List.of(new Boaster("boaster", 0.1)));

        Trial trial = comparison.trials().get(0);
        assertThat(trial.boundSum()).isCloseTo(4.5, within(1e-9));
        assertThat(trial.tightness()).isCloseTo(0.5, within(1e-9));
        assertThat(trial.leastRatio()).isCloseTo(0.5, within(1e-9));
        assertThat(trial.sparsifierEdges()).isEqualTo(45);
        assertThat(trial.measuredError()).isCloseTo(Math.log(3), within(1e-9));
        assertThat(texts(parse(comparison.report("clique")), "td")).contains("0.5 (missed)", "1.1 (missed)");
    }

    /** Its sparsifier makes every weight 3 and calls that exact, and ApproxSchur passes the claim on. */
    @Test
    void thePapersProceduresAreMeasuredAndNotBelieved() {
        Graph path = Families.make("path 4 0");

        SchurTrial schur = compare(path, JVM, List.of(new Boaster("boaster", 1)))
                .trials()
                .get(0)
                .schur()
                .orElseThrow();

        assertThat(schur.schurEdges()).isEqualTo(1);
        assertThat(Math.exp(schur.schurError())).isBetween(3.0, 9.001);
        assertThat(schur.resistanceError()).isCloseTo(schur.schurError(), within(1e-9));
    }

    @Test
    void aBackEndThatCannotLoadIsListedAndTheOthersGoOn() throws Exception {
        Backend broken = new Failing(new BackendUnavailableException("no <library> here"));

        Comparison comparison = compare(CLIQUE, List.of(broken, new JvmBackend()), BOTH);

        assertThat(comparison.trials()).extracting(Trial::backend).containsExactly("jvm", "jvm");
        assertThat(comparison.refusals())
                .containsExactly(
                        new Comparison.Refusal("failing", "jl", "no <library> here"),
                        new Comparison.Refusal("failing", "combinatorial", "no <library> here"));
        assertThat(texts(parse(comparison.report("clique")), "td")).contains("no <library> here");
    }

    @Test
    void cancellationEndsTheWholeComparison() {
        List<Backend> backends = List.of(new Failing(new CancelledException("interrupted")));

        assertThatThrownBy(() -> compare(CLIQUE, backends, BOTH)).isInstanceOf(CancelledException.class);
    }

    @Test
    void aGraphWithoutEdgesIsRefused() {
        assertThatThrownBy(() -> compare(Graph.builder(3, 0).build(), JVM, BOTH))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no edges");
    }

    @Test
    void namesStayText() throws Exception {
        String title = "<script>alert('$1 {{rows}} %s')</script> & \"é\"";

        Document page =
                parse(compare(CLIQUE, JVM, List.of(new Boaster("<b>&", 1))).report(title));

        assertThat(texts(page, "h1").get(0)).startsWith(title);
        assertThat(texts(page, "th")).contains("<b>&");
        assertThat(texts(page, "script")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"complete 50 1", "complete 20 0", "clusters 30 200", "barbell 20 12", "grid 5 3"})
    void bothPlotsStayInsideTheirFramesAndNeedNoOtherFile(String name) throws Exception {
        String html = compare(Families.make(name), JVM, BOTH).report(name);

        assertThat(html).doesNotContain("NaN", "Infinity", "missed)", "http", "src=", "href=", "url(", "{{");
        NodeList plots = parse(html).getElementsByTagName("svg");
        assertThat(plots.getLength()).isEqualTo(2);
        for (int plot = 0; plot < plots.getLength(); plot++) {
            assertThat(elements(((Element) plots.item(plot)).getElementsByTagName("circle")))
                    .isNotEmpty()
                    .allSatisfy(dot -> {
                        assertThat(Double.parseDouble(dot.getAttribute("cx"))).isBetween(0.0, 520.0);
                        assertThat(Double.parseDouble(dot.getAttribute("cy"))).isBetween(0.0, 400.0);
                    });
        }
    }

    @Test
    void aTreeIsKeptWholeAndHasNoErrorToPlot() {
        Comparison comparison = compare(Families.make("path 30 2"), JVM, BOTH);

        assertThat(comparison.trials()).hasSize(2).allSatisfy(trial -> {
            assertThat(trial.tightness()).isCloseTo(1, within(1e-9));
            assertThat(trial.sparsifierEdges()).isEqualTo(29);
            assertThat(trial.measuredError()).isZero();
        });
        assertThat(comparison.report("path")).contains("nothing to plot");
    }

    private static Comparison compare(Graph graph, List<Backend> backends, List<Estimator> estimators) {
        return Comparison.of(
                graph, Settings.defaults(), backends, estimators, Progress.none(), new SplittableRandom(1));
    }

    /** The page is also well-formed XML, so a strict parser shows any markup that leaked. */
    private static Document parse(String html) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(html)));
    }

    private static List<String> texts(Document page, String tag) {
        return elements(page.getElementsByTagName(tag)).stream()
                .map(Element::getTextContent)
                .toList();
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> (Element) nodes.item(index))
                .toList();
    }

    /** Gives every edge one bound, and calls a graph with all weights 3 exact. */
    private record Boaster(String name, double bound) implements Estimator {
        @Override
        public String description() {
            return name;
        }

        @Override
        public LeverageEstimator leverageEstimator(Backend backend) {
            return (graph, delta, random) -> forEveryEdge(graph, bound);
        }

        @Override
        public Sparsifier sparsifier(Backend backend) {
            return (graph, error, random) -> Approximation.exact(graph.withWeights(forEveryEdge(graph, 3)));
        }

        private static double[] forEveryEdge(Graph graph, double value) {
            return DoubleStream.generate(() -> value).limit(graph.edgeCount()).toArray();
        }
    }

    private record Failing(RuntimeException failure) implements Backend {
        @Override
        public String name() {
            return "failing";
        }

        @Override
        public String description() {
            return name();
        }

        @Override
        public DenseKernel denseKernel() {
            throw failure;
        }

        @Override
        public LaplacianSolver solver() {
            throw failure;
        }
    }
}
