package io.github.copse.tests.landscapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.copse.Circuit;
import io.github.copse.Circuit.Combine;
import io.github.copse.Copse;
import io.github.copse.Settings;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.UnbalancedCurrentsException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.Landscape;
import io.github.copse.graph.Regions;
import io.github.copse.graph.VertexPairs;
import io.github.copse.tests.landscapes.LongDecimalCircuit.Flow;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CircuitTest {
    private static final Copse COPSE = new Copse(Settings.defaults().withThreads(1));

    static IntStream seeds() {
        return IntStream.range(0, 48);
    }

    /** The seed's bits cross the neighbours, the average and the holes with 0, 12 and 40 decades. */
    @ParameterizedTest
    @MethodSource("seeds")
    void rastersWithHolesRegionsAndMergesMatchLongDecimals(int seed) {
        Random random = new Random(seed);
        int rows = 1 + random.nextInt(11);
        int columns = 1 + random.nextInt(11);
        double decades = new double[] {0, 12, 40}[seed % 3];
        double holes = (seed & 4) == 0 ? 0 : 0.35;
        Landscape landscape = landscape(
                        rows,
                        columns,
                        cell -> random.nextDouble() < holes ? 0 : Math.pow(10, decades * (random.nextDouble() - 0.5)))
                .withNeighbours((seed & 1) == 0 ? Landscape.Neighbours.FOUR : Landscape.Neighbours.EIGHT)
                .withAverage((seed & 2) == 0 ? Landscape.Average.CONDUCTANCE : Landscape.Average.RESISTANCE);
        Regions merged = blobs(random.nextInt(4), landscape, random);

        assertMatches(
                COPSE.circuit(landscape).merging(merged),
                LongDecimalCircuit.of(landscape, merged),
                blobs(4, landscape, random));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void graphsWithRegionsAndMergesMatchLongDecimals(int seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(30);
        Graph.Builder builder = Graph.builder(n, 0);
        for (int edges = new int[] {n / 2, n, 2 * n, n * n / 2}[seed & 3]; edges > 0; edges--) {
            int u = random.nextInt(n);
            builder.addEdge(u, (u + 1 + random.nextInt(n - 1)) % n, Math.pow(10, seed % 3 * 20 * random.nextDouble()));
        }
        Graph graph = builder.build();
        Regions merged = scattered(random.nextInt(3), n, random);

        assertMatches(
                COPSE.circuit(graph).merging(merged), LongDecimalCircuit.of(graph, merged), scattered(4, n, random));
    }

    @Test
    void barriersOverThirtyDecadesCostNoDigits() {
        Landscape landscape = walled(20, 6);
        Regions sites = Regions.of(new int[] {21}, new int[] {43, 44, 63, 64}, new int[] {209}, new int[] {399});

        assertMatches(COPSE.circuit(landscape), LongDecimalCircuit.of(landscape, Regions.none()), sites);
    }

    @Test
    void aTiledMapBehindBarriersConservesCurrentAndIsThatOfTheGraph() {
        Landscape landscape = walled(190, 23);
        int last = 190 * 190 - 1;
        double[] injected = new double[last + 1];
        injected[0] = 1;
        injected[last] = -1;
        Graph graph = landscape.toGraph();

        double[] currents = COPSE.circuit(landscape).edgeCurrents(injected);

        double[] missing = injected.clone();
        for (int edge = 0; edge < currents.length; edge++) {
            missing[graph.source(edge)] -= currents[edge];
            missing[graph.target(edge)] += currents[edge];
        }
        assertClose(missing, new double[last + 1]);
        assertClose(currents, COPSE.circuit(graph).edgeCurrents(injected));
    }

    @Test
    void threadsChangeNoDigitAndResistancesAreThoseOfTheFactor() {
        Landscape landscape = walled(190, 23);
        int[] cells = {5, 9000, 18_145, 30_000};
        Regions sites = Regions.ofPoints(cells);
        Circuit one = COPSE.circuit(landscape);
        Circuit three = new Copse(Settings.defaults().withThreads(3)).circuit(landscape);

        double[] resistances = one.resistances(sites, sites.allPairs());

        double[] expected = COPSE.resistances(landscape.toGraph(), VertexPairs.among(cells));
        for (int pair = 0; pair < expected.length; pair++) {
            assertThat(resistances[pair]).isCloseTo(expected[pair], withinPercentage(1e-9));
        }
        assertThat(three.resistances(sites, sites.allPairs())).isEqualTo(resistances);
        assertThat(three.currents(sites, sites.allPairs(), Combine.SUM))
                .isEqualTo(one.currents(sites, sites.allPairs(), Combine.SUM));
    }

    /** Its tree of fronts is too deep for recursion, and too long for all the pairs to go down together. */
    @Test
    void aLongPathCarriesAnAmpereForEachPairAroundAVertex() {
        int n = 100_000;
        Graph.Builder path = Graph.builder();
        IntStream.range(1, n).forEach(vertex -> path.addEdge(vertex - 1, vertex));
        int[] points = IntStream.range(0, 16).map(i -> 6000 * i).toArray();
        Regions sites = Regions.ofPoints(points);

        double[] greatest = COPSE.circuit(path.build()).currents(sites, sites.allPairs(), Combine.MAX);

        assertClose(
                greatest,
                IntStream.range(0, n).mapToDouble(v -> v <= 90_000 ? 1 : 0).toArray());
    }

    @Test
    void givenSourcesAndSinksMatchLongDecimals() {
        Landscape landscape = walled(13, 4);
        Regions merged = Regions.of(new int[] {0, 168}, new int[] {70, 71, 84});
        double[] injected = new Random(1).ints(169, -3, 4).asDoubleStream().toArray();
        injected[50] -= Arrays.stream(injected).sum();
        Arrays.setAll(injected, cell -> injected[cell] / 128);
        Circuit circuit = COPSE.circuit(landscape).merging(merged);

        Flow expected = LongDecimalCircuit.of(landscape, merged).driven(injected);

        assertClose(circuit.currents(injected), expected.atPlaces());
        assertClose(circuit.edgeCurrents(injected), expected.onEdges());
    }

    @Test
    void refusesWhatCannotFlowOrDoesNotExist() {
        Circuit circuit = COPSE.circuit(landscape(1, 3, cell -> cell == 1 ? 0 : 1));
        Regions sites = Regions.ofPoints(0, 1, 3);

        assertThatThrownBy(() -> circuit.currents(new double[] {1, 0, -1}))
                .isInstanceOf(UnbalancedCurrentsException.class);
        assertThatThrownBy(() -> circuit.currents(new double[] {0, Double.NaN, 0}))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> circuit.resistances(sites, sites.allPairs())).hasMessageContaining("region 2 holds 3");
        assertThatThrownBy(() -> circuit.resistances(sites, VertexPairs.among(0, 7)))
                .hasMessageContaining("names site 7");
        assertThat(circuit.emptySites(Regions.ofPoints(0, 1, 2))).containsExactly(1);
    }

    private static void assertMatches(Circuit circuit, LongDecimalCircuit oracle, Regions sites) {
        VertexPairs pairs = sites.allPairs();
        Flow[] flows = IntStream.range(0, pairs.size())
                .mapToObj(pair -> oracle.between(sites.members(pairs.source(pair)), sites.members(pairs.target(pair))))
                .toArray(Flow[]::new);
        double[] resistances = circuit.resistances(sites, pairs);
        for (int pair = 0; pair < flows.length; pair++) {
            assertThat(resistances[pair]).isCloseTo(flows[pair].resistance(), withinPercentage(1e-11));
        }
        for (Combine combine : Combine.values()) {
            DoubleBinaryOperator rule = combine == Combine.SUM ? Double::sum : Math::max;
            assertClose(
                    circuit.currents(sites, pairs, combine),
                    combined(Arrays.stream(flows).map(Flow::atPlaces).toArray(double[][]::new), rule));
            assertClose(
                    circuit.edgeCurrents(sites, pairs, combine),
                    combined(Arrays.stream(flows).map(Flow::onEdges).toArray(double[][]::new), rule));
        }
    }

    private static double[] combined(double[][] maps, DoubleBinaryOperator rule) {
        return IntStream.range(0, maps[0].length)
                .mapToDouble(at -> Arrays.stream(maps)
                        .mapToDouble(map -> Math.abs(map[at]))
                        .filter(value -> !Double.isNaN(value))
                        .reduce(rule)
                        .orElse(Double.NaN))
                .toArray();
    }

    private static void assertClose(double[] actual, double[] expected) {
        assertThat(actual).containsExactly(expected, within(1e-10));
    }

    /** Rooms that conduct well, between walls whose resistances run up to 1e30. */
    private static Landscape walled(int side, int room) {
        Random random = new Random(side);
        return landscape(side, side, cell -> {
                    int row = cell / side;
                    int column = cell % side;
                    int acrossRows = row % room == room - 1 ? 30 - row / room * 11 % 30 : 0;
                    int acrossColumns = column % room == room - 1 ? 30 - column / room * 7 % 30 : 0;
                    return Math.pow(10, -Math.max(acrossRows, acrossColumns) - random.nextDouble());
                })
                .withAverage(Landscape.Average.RESISTANCE);
    }

    private static Landscape landscape(int rows, int columns, IntToDoubleFunction conductance) {
        Landscape.Builder builder = Landscape.builder(rows, columns);
        for (int cell = 0; cell < rows * columns; cell++) {
            builder.set(cell / columns, cell % columns, conductance.applyAsDouble(cell));
        }
        return builder.build();
    }

    /** Squares of up to 4 × 4 cells, some with a stray cell elsewhere. They may overlap, but only in live cells. */
    private static Regions blobs(int count, Landscape landscape, Random random) {
        int columns = landscape.columns();
        int cells = landscape.rows() * columns;
        int[][] regions = new int[count][];
        for (int i = 0; i < count; i++) {
            int region = i;
            int corner = random.nextInt(cells);
            int stray = random.nextBoolean() ? random.nextInt(cells) : corner;
            int side = 1 + random.nextInt(4);
            regions[i] = IntStream.range(corner, cells)
                    .filter(cell -> cell / columns - corner / columns < side)
                    .filter(cell -> Math.floorMod(cell - corner, columns) < side)
                    .flatMap(cell -> IntStream.of(cell, stray))
                    .filter(cell -> landscape.conductance(cell) > 0 || cell % count == region)
                    .toArray();
        }
        return Regions.of(regions);
    }

    private static Regions scattered(int count, int n, Random random) {
        return Regions.of(IntStream.range(0, count)
                .mapToObj(region -> random.ints(1 + random.nextInt(3), 0, n).toArray())
                .toArray(int[][]::new));
    }
}
