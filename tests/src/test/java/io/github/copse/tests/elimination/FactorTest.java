package io.github.copse.tests.elimination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.factor.ExactResistances;
import io.github.copse.internal.factor.ExactSchur;
import io.github.copse.internal.factor.Factor;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.linalg.jvm.internal.kernel.JvmKernel;
import io.github.copse.spi.Progress;
import io.github.copse.tests.support.DenseOracle;
import io.github.copse.tests.support.Enumeration;
import io.github.copse.tests.support.LawCheck;
import io.github.copse.tests.support.SmallGraphs;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FactorTest {
    private static final Resources SERIAL = Resources.serial(JvmKernel.create());

    @Test
    void randomMultigraphsMatchEnumeration() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 300; round++) {
            Graph graph = randomGraph(2 + random.nextInt(9), random.nextInt(13), random);
            Enumeration truth = new Enumeration(graph);
            Factor factor = Factor.of(graph, SERIAL);

            assertThat(factor.logCount()).isCloseTo(truth.logTotal(), within(1e-12));
            assertRelativelyClose(factor.marginals(), truth.marginals(), 1e-13);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid 12 60", "clusters 50 200", "social 150 30", "cube 5 12", "barbell 60 9"})
    void marginalsKeepTheirRelativeAccuracy(String family) {
        Graph graph = Families.make(family);
        DenseOracle truth = new DenseOracle(graph);
        Factor factor = Factor.of(graph, SERIAL);

        assertThat(factor.logCount()).isCloseTo(truth.logCount(), within(1e-10));
        assertRelativelyClose(factor.marginals(), truth.marginals(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e200, 1e-200})
    void theScaleOfTheWeightsChangesNoProbability(double scale) {
        Graph graph = Families.make("grid 20 60");
        Factor plain = Factor.of(graph, SERIAL);
        Factor scaled = Factor.of(
                graph.withWeights(IntStream.range(0, graph.edgeCount())
                        .mapToDouble(edge -> scale * graph.weight(edge))
                        .toArray()),
                SERIAL);

        assertRelativelyClose(scaled.marginals(), plain.marginals(), 1e-13);
        assertThat(scaled.logCount()).isCloseTo(plain.logCount() + 399 * Math.log(scale), within(1e-9));
    }

    @Test
    void countsMatchCayleysFormula() {
        assertThat(Factor.of(Families.make("complete 1000"), SERIAL).logCount())
                .isCloseTo(998 * Math.log(1000), within(1e-9));
    }

    @Test
    void theCountOfALargeGridMatchesItsEigenvalues() {
        int side = 150;
        double expected = IntStream.range(1, side * side)
                .mapToDouble(i -> Math.log(pathEigenvalue(i / side, side) + pathEigenvalue(i % side, side)))
                .sum();
        assertThat(Factor.of(Families.make("grid " + side), SERIAL).logCount())
                .isCloseTo(expected - 2 * Math.log(side), within(1e-8));
    }

    /** The cube is large enough to be dissected, and to have fronts of several bands. */
    @Test
    void aDissectedCubeHasTheCountOfItsEigenvaluesAndTreesByItsMarginals() {
        int side = 32;
        Graph cube = Families.make("cube " + side);
        double expected = IntStream.range(1, cube.vertexCount())
                .mapToDouble(i -> Math.log(pathEigenvalue(i / side / side, side)
                        + pathEigenvalue(i / side % side, side)
                        + pathEigenvalue(i % side, side)))
                .sum();
        assertThat(Factor.logCount(cube, SERIAL)).isCloseTo(expected - 3 * Math.log(side), within(1e-8));

        Graph weighted = Families.make("cube " + side + " 12");
        Factor factor = Factor.of(weighted, SERIAL);
        double[] marginals = factor.marginals();
        PreparedSampler sampler = factor.sampler();
        assertThat(Arrays.stream(marginals).sum()).isCloseTo(cube.vertexCount() - 1, within(1e-8));
        LawCheck.assertEdgeLaw(weighted, marginals, random -> SpanningTree.of(sampler.draw(random)), 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube 22 12", "social 4000 6", "complete 900 6"})
    void threadsChangeNoBit(String family) {
        Graph graph = Families.make(family);
        Resources shared = new Resources(
                JvmKernel.create(), new Workers(ForkJoinPool.commonPool(), 3), Progress.none(), Long.MAX_VALUE);
        double[] marginals = Factor.of(graph, shared).marginals();

        assertThat(Arrays.equals(marginals, Factor.of(graph, SERIAL).marginals()))
                .isTrue();
        assertThat(Arrays.stream(marginals).sum()).isCloseTo(graph.vertexCount() - 1, within(1e-8));
    }

    @Test
    void resistancesOfAnyPairsMatchTheOracle() {
        Graph graph = Families.make("grid 12 30");
        DenseOracle truth = new DenseOracle(graph);
        int[] sources = new SplittableRandom(1).ints(3000, 0, 144).toArray();
        int[] targets = new SplittableRandom(2).ints(3000, 0, 144).toArray();

        assertRelativelyClose(
                ExactResistances.of(graph, VertexPairs.of(sources, targets), SERIAL),
                IntStream.range(0, sources.length)
                        .mapToDouble(pair -> truth.resistance(sources[pair], targets[pair]))
                        .toArray(),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid 12 30", "social 144 6", "complete 144 2"})
    void aSchurComplementKeepsTheResistancesOfItsVertices(String family) {
        Graph graph = Families.make(family);
        int[] kept = {140, 3, 77, 78, 12, 0, 55, 101};
        DenseOracle whole = new DenseOracle(graph);
        DenseOracle reduced = new DenseOracle(ExactSchur.onto(graph, kept, SERIAL));

        assertRelativelyClose(
                IntStream.range(0, 64)
                        .mapToDouble(i -> reduced.resistance(i / 8, i % 8))
                        .toArray(),
                IntStream.range(0, 64)
                        .mapToDouble(i -> whole.resistance(kept[i / 8], kept[i % 8]))
                        .toArray(),
                1e-12);
    }

    @Test
    void solvingGivesOhmsLaw() {
        Graph graph = Families.make("social 100 3");
        double[] currents = new double[100];
        currents[7] = 1;
        currents[90] = -1;
        double[] potentials = Factor.of(graph, SERIAL).solve(currents);

        assertThat(potentials[7] - potentials[90]).isCloseTo(new DenseOracle(graph).resistance(7, 90), within(1e-12));
    }

    /** Row by row, a grid's factor has {@code side³} entries: 27 million here. */
    @Test
    void theOrderKeepsAGridsFactorSparse() {
        assertThat(FactorShape.of(Families.make("grid 300")).entries()).isLessThan(5_000_000);
    }

    @Test
    void aFactorThatCannotFitIsRefused() {
        Resources small = new Resources(JvmKernel.create(), Workers.serial(), Progress.none(), 16 << 20);
        assertThatThrownBy(() -> Factor.of(Families.make("social 20000"), small))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("-Xmx");
    }

    /** As in a fit. The heap holds the factor, but not the two fronts more that its marginals need. */
    @Test
    void aPlannedFactorsMarginalsAreRefusedAsTheFactorWouldBe() {
        Graph graph = Families.make("complete 500");
        Resources small = new Resources(JvmKernel.create(), Workers.serial(), Progress.none(), 11 << 20);
        Factor factor = Factor.of(graph, FactorShape.of(graph), small);

        assertThatThrownBy(factor::marginals)
                .isInstanceOf(LimitExceededException.class)
                .hasMessageEndingWith("or take a smaller graph");
    }

    @Test
    void onlyTheMaximumSpanningTreeLimitsTheRange() {
        Graph lightChord = SmallGraphs.of(0, 1, 1e125, 1, 2, 1e-125, 0, 2, 1e-300);
        assertRelativelyClose(Factor.of(lightChord, SERIAL).marginals(), new double[] {1, 1, 1e-175}, 1e-13);
        assertThatThrownBy(() -> Factor.of(SmallGraphs.of(0, 1, 1e130, 1, 2, 1e-130), SERIAL))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("1e250");
    }

    private static double pathEigenvalue(int index, int length) {
        return Math.pow(2 * Math.sin(Math.PI * index / (2 * length)), 2);
    }

    private static Graph randomGraph(int vertices, int edges, SplittableRandom random) {
        Graph.Builder graph = Graph.builder(vertices, edges);
        for (int edge = 0; edge < edges; edge++) {
            int source = random.nextInt(vertices);
            int target = (source + 1 + random.nextInt(vertices - 1)) % vertices;
            graph.addEdge(source, target, Math.pow(10, random.nextDouble(-15, 15)));
        }
        return graph.build();
    }

    private static void assertRelativelyClose(double[] actual, double[] expected, double tolerance) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i]).as("entry %d", i).isCloseTo(expected[i], within(tolerance * expected[i]));
        }
    }
}
