package io.github.copse.tests.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.law.count.ExactCount;
import io.github.copse.linalg.jvm.internal.kernel.JvmKernel;
import io.github.copse.spi.Progress;
import io.github.copse.tests.support.Enumeration;
import io.github.copse.tests.support.SmallGraphs;
import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactCountTest {
    private static final Resources RESOURCES = new Resources(
            JvmKernel.create(), new Workers(ForkJoinPool.commonPool(), 2), Progress.none(), Long.MAX_VALUE);
    private static final int[] NONE = {};

    @Test
    void aCompleteGraphFollowsCayleysFormula() {
        assertThat(count(Families.make("complete 150")))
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
        BigInteger count = count(Families.make("grid " + side));
        int shift = count.bitLength() - 60;
        assertThat(Math.log(count.shiftRight(shift).doubleValue()) + shift * Math.log(2))
                .isCloseTo(logCount, within(1e-9));
    }

    @Test
    void randomMultigraphsWithHugeWeightsMatchEnumeration() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            int n = random.nextInt(2, 9);
            Graph.Builder builder = Graph.builder(n, 0);
            for (int edges = random.nextInt(12); edges > 0; edges--) {
                int source = random.nextInt(n);
                builder.addEdge(source, (source + random.nextInt(1, n)) % n, (double)
                        random.nextLong(1, 1L << random.nextInt(1, 54)));
            }
            Graph graph = builder.build();
            assertThat(count(graph)).isEqualTo(new Enumeration(graph).total().toBigIntegerExact());
        }
    }

    @Test
    void primesThatDivideAPivotAreReplaced() {
        // Every degree, and so the first pivot in any order, is a multiple of the first prime tried.
        double first = Integer.MAX_VALUE;
        Graph cycle = SmallGraphs.of(0, 1, first - 5, 1, 2, 5, 2, 3, first - 5, 3, 0, 5);
        assertThat(count(cycle)).isEqualTo(new Enumeration(cycle).total().toBigIntegerExact());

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
        Graph graph = SmallGraphs.of(0, 1, 2, 1, 2, 3, 2, 3, 5, 3, 0, 7, 0, 2, 11);
        assertThat(ExactCount.of(graph, new int[] {0}, new int[] {4}, RESOURCES))
                .isEqualTo(2 * (3 * 5 + 3 * 7 + 5 * 7));
        assertThat(ExactCount.of(graph, new int[] {0, 1, 2}, NONE, RESOURCES)).isEqualTo(2 * 3 * 5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0x1p53})
    void aWeightThatIsNotSurelyAnIntegerIsNamed(double weight) {
        assertThatThrownBy(() -> count(SmallGraphs.of(0, 1, 1, 1, 2, weight)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageEndingWith("edge 1 has weight " + weight);
    }

    private static BigInteger count(Graph graph) {
        return ExactCount.of(graph, NONE, NONE, RESOURCES);
    }
}
