package io.github.copse.internal.law.count;

import static io.github.copse.internal.law.LawFixtures.RESOURCES;
import static io.github.copse.internal.law.LawFixtures.addClique;
import static io.github.copse.internal.law.LawFixtures.graph;
import static io.github.copse.internal.law.LawFixtures.grid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactCountTest {
    private static final int[] NONE = {};

    @Test
    void aCompleteGraphFollowsCayleysFormula() {
        assertThat(count(addClique(Graph.builder(), IntStream.range(0, 150).toArray())
                        .build()))
                .isEqualTo(BigInteger.valueOf(150).pow(148));
    }

    @Test
    void aGridMatchesTheProductOfItsEigenvalues() {
        int side = 50;
        double logCount = -2 * Math.log(side);
        for (int mode = 1; mode < side * side; mode++) {
            int across = mode / side;
            int down = mode % side;
            logCount += Math.log(4 - 2 * Math.cos(Math.PI * across / side) - 2 * Math.cos(Math.PI * down / side));
        }
        BigInteger count = count(grid(side));
        int shift = count.bitLength() - 60;
        assertThat(Math.log(count.shiftRight(shift).doubleValue()) + shift * Math.log(2))
                .isCloseTo(logCount, within(1e-9));
    }

    /** So dense a graph is one front, in which the root of the first component comes before rows of the second. */
    @Test
    void theRootOfOneComponentPassesOnTheColumnsOfAnother() {
        assertThat(count(addClique(addClique(Graph.builder(), 0, 1, 3, 5, 6), 2, 4)
                        .build()))
                .isEqualTo(125);
        assertThat(count(addClique(addClique(Graph.builder(), 0, 2, 3, 4, 5), 1, 6)
                        .build()))
                .isEqualTo(125);
        assertThat(count(addClique(Graph.builder(), 0, 1, 3, 4).build())).isEqualTo(16);
    }

    @Test
    void primesThatDivideAPivotAreReplaced() {
        // Every degree, and so the first pivot in any order, is a multiple of the first prime tried.
        double first = Integer.MAX_VALUE;
        Graph cycle = graph(0, 1, first - 5, 1, 2, 5, 2, 3, first - 5, 3, 0, 5);
        assertThat(count(cycle))
                .isEqualTo(BigInteger.valueOf(2 * 5L * (Integer.MAX_VALUE - 5))
                        .multiply(BigInteger.valueOf(Integer.MAX_VALUE)));

        // The count itself is the product of the first twenty primes tried.
        Graph.Builder path = Graph.builder();
        BigInteger product = BigInteger.ONE;
        int edges = 0;
        for (int odd = Integer.MAX_VALUE; edges < 20; odd -= 2) {
            if (BigInteger.valueOf(odd).isProbablePrime(64)) {
                path.addEdge(edges, edges + 1, odd);
                product = product.multiply(BigInteger.valueOf(odd));
                edges++;
            }
        }
        assertThat(count(path.build())).isEqualTo(product);
    }

    @Test
    void aConditionKeepsTheIncludedWeights() {
        Graph graph = graph(0, 1, 2, 1, 2, 3, 2, 3, 5, 3, 0, 7, 0, 2, 11);
        assertThat(ExactCount.of(graph, new int[] {0}, new int[] {4}, RESOURCES))
                .isEqualTo(2 * (3 * 5 + 3 * 7 + 5 * 7));
        assertThat(ExactCount.of(graph, new int[] {0, 1, 2}, NONE, RESOURCES)).isEqualTo(2 * 3 * 5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0x1p53})
    void aWeightThatIsNotSurelyAnIntegerIsNamed(double weight) {
        assertThatThrownBy(() -> count(graph(0, 1, 1, 1, 2, weight)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageEndingWith("edge 1 has weight " + weight);
    }

    private static BigInteger count(Graph graph) {
        return ExactCount.of(graph, NONE, NONE, RESOURCES);
    }
}
