package io.github.copse.io;

import static io.github.copse.io.Reading.DEFAULTS;
import static io.github.copse.io.Reading.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Whole files, each with the weighted number of its spanning trees as NumPy's determinant gives it. */
class SampleFilesTest {
    /** R, pandas, NumPy, SciPy, NetworkX and Graphviz wrote these. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "written/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
    void whatOtherProgramsWriteIsReadWithoutOptions(String file, double trees) throws IOException {
        assertThat(trees(read("written/" + file).graph())).isCloseTo(trees, withinPercentage(1e-7));
    }

    @ParameterizedTest(name = "{4}")
    @CsvFileSource(resources = "awkward/expected.tsv", delimiter = '\t', numLinesToSkip = 1, quoteCharacter = '`')
    void anAwkwardFileIsReadRightOrRefused(String file, Double trees, String refusal, String vertex, String what)
            throws IOException {
        if (trees == null) {
            assertThatThrownBy(() -> read("awkward/" + file))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(refusal);
            return;
        }
        NamedGraph graph = read("awkward/" + file);
        assertThat(trees(graph.graph())).as(what).isCloseTo(trees, withinPercentage(1e-7));
        if (vertex != null) {
            assertThat(names(graph)).contains(vertex);
        }
    }

    private static NamedGraph read(String resource) throws IOException {
        try (InputStream bytes = SampleFilesTest.class.getResourceAsStream(resource)) {
            return GraphFiles.read(bytes, resource, DEFAULTS);
        }
    }

    /** The product of the pivots of the Laplacian without its first row and column. */
    private static double trees(Graph graph) {
        double[][] weights = new double[graph.vertexCount()][graph.vertexCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            weights[graph.source(edge)][graph.target(edge)] += graph.weight(edge);
            weights[graph.target(edge)][graph.source(edge)] += graph.weight(edge);
        }
        double product = 1;
        for (int last = weights.length - 1; last > 0; last--) {
            double degree = 0;
            for (int other = 0; other < last; other++) {
                degree += weights[last][other];
            }
            product *= degree;
            for (int i = 0; i < last; i++) {
                for (int j = 0; j < last; j++) {
                    weights[i][j] += weights[last][i] * weights[last][j] / degree;
                }
            }
        }
        return product;
    }
}
