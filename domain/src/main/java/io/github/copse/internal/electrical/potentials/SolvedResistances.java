package io.github.copse.internal.electrical.potentials;

import io.github.copse.error.ConvergenceException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.graph.Degrees;
import io.github.copse.internal.graph.VertexChecks;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Effective resistances within a proven relative error, with no factor: by one solve for each pair, or for each vertex
 * that the pairs name if those are fewer.
 *
 * <p>A unit current from u to v drops by R(u, v), and an energy error η moves that drop by at most {@code η·sqrt(R)}.
 * The same current is the difference of one from u and one from v to a common ground. Since R(u, v) is at least one
 * over u's weighted degree, an energy error of {@code tolerance/sqrt(degree)} serves every pair at u. A pair whose
 * resistance is lost in rounding that difference gets a solve of its own.
 */
public final class SolvedResistances {
    private static final int BLOCK = 4;

    /** An answer has up to four sources of error, which get equal shares of the tolerance. */
    private static final double SHARE = 0.25;

    /** A block's potentials, residuals and flows, and the solver's vectors. */
    private static final double BLOCK_BYTES_PER_VERTEX = 16 * BLOCK * Double.BYTES;

    /** The scaled graph, its preconditioner and the scratch of building that. */
    private static final double BYTES_PER_EDGE = 160;

    private final ScaledNetwork network;
    private final IterativeRefinement refinement;
    private final double tolerance;
    private final Resources resources;
    private final int blocksAtOnce;

    /** The pairs that need a solve, as the edges of a graph. */
    private final Graph open;

    /** Their resistances in the scaled network, and NaN until they are known. */
    private final double[] scaled;

    /** A unit current between two vertices. With no energy error given, the drop between those must be accurate. */
    private record Drive(int source, int sink, double energyError) {}

    private SolvedResistances(
            ScaledNetwork network, Graph open, IterativeRefinement refinement, double tolerance, Resources resources) {
        this.network = network;
        this.open = open;
        this.refinement = refinement;
        this.tolerance = tolerance;
        this.resources = resources;
        double spare = resources.memoryBytes() - BYTES_PER_EDGE * network.graph.edgeCount();
        double fitting = spare / 2 / (BLOCK_BYTES_PER_VERTEX * open.vertexCount());
        blocksAtOnce = (int) Math.max(1, Math.min(resources.workers().threads(), fitting));
        scaled = new double[open.edgeCount()];
        Arrays.fill(scaled, Double.NaN);
    }

    /**
     * Returns each pair's resistance: exactly 0 from a vertex to itself, and infinity between components.
     *
     * @throws InvalidInputException if a pair names a vertex that the graph lacks, or the tolerance is not strictly
     *     between 0 and 1
     * @throws LimitExceededException if a resistance is too large for a double
     * @throws ConvergenceException if the tolerance cannot be proven
     */
    public static double[] of(
            Graph graph,
            VertexPairs pairs,
            double tolerance,
            LaplacianSolver solver,
            Resources resources,
            RandomGenerator random) {
        IterativeRefinement.requireReachable(tolerance);
        VertexChecks.requirePairsOf(graph, pairs);
        resources.requireMemory(
                BYTES_PER_EDGE * graph.edgeCount() + BLOCK_BYTES_PER_VERTEX * graph.vertexCount(), "the solver");
        ScaledNetwork network = new ScaledNetwork(graph);
        double[] resistances = new double[pairs.size()];
        int[] places = new int[pairs.size()];
        Graph.Builder open = Graph.builder(graph.vertexCount(), pairs.size());
        int count = 0;
        for (int pair = 0; pair < pairs.size(); pair++) {
            int u = pairs.source(pair);
            int v = pairs.target(pair);
            if (network.components.componentOf(u) != network.components.componentOf(v)) {
                resistances[pair] = Double.POSITIVE_INFINITY;
            } else if (u != v) {
                open.addEdge(u, v);
                places[count++] = pair;
            }
        }
        if (count > 0) {
            IterativeRefinement refinement = IterativeRefinement.bySolver(network, solver, resources, random);
            SolvedResistances solves = new SolvedResistances(network, open.build(), refinement, tolerance, resources);
            solves.solveByVertexIfFewer();
            solves.solveTheRestByPair();
            for (int edge = 0; edge < count; edge++) {
                resistances[places[edge]] = solves.unscaled(edge);
            }
        }
        return resistances;
    }

    private void solveByVertexIfFewer() {
        Adjacency pairsAt = Adjacency.of(open);
        int[] grounds = network.components.bestVertices(pairsAt::degree);
        int[] driven = IntStream.range(0, open.vertexCount())
                .filter(vertex -> pairsAt.degree(vertex) > 0 && vertex != grounds[componentOf(vertex)])
                .toArray();
        if (driven.length >= open.edgeCount()) {
            return;
        }
        Degrees degrees = Degrees.of(network.graph);
        double[] fromSource = new double[scaled.length];
        double[] fromTarget = new double[scaled.length];
        double[] roundings = new double[open.vertexCount()];
        IntFunction<Drive> drives = i -> new Drive(
                driven[i], grounds[componentOf(driven[i])], SHARE * tolerance / Math.sqrt(degrees.at(driven[i])));
        solveAll(driven.length, drives, (iterate, i) -> {
            int vertex = driven[i];
            roundings[vertex] = iterate.rounding(componentOf(vertex));
            for (int slot = pairsAt.start(vertex); slot < pairsAt.end(vertex); slot++) {
                int pair = pairsAt.edge(slot);
                double[] drops = open.source(pair) == vertex ? fromSource : fromTarget;
                drops[pair] = iterate.drop(vertex, pairsAt.neighbour(slot));
            }
        });
        for (int pair = 0; pair < scaled.length; pair++) {
            double resistance = fromSource[pair] + fromTarget[pair];
            if (roundings[open.source(pair)] + roundings[open.target(pair)] <= SHARE * tolerance * resistance) {
                scaled[pair] = resistance;
            }
        }
    }

    private void solveTheRestByPair() {
        int[] rest = IntStream.range(0, scaled.length)
                .filter(pair -> Double.isNaN(scaled[pair]))
                .toArray();
        solveAll(
                rest.length,
                i -> new Drive(open.source(rest[i]), open.target(rest[i]), Double.NaN),
                (iterate, i) -> scaled[rest[i]] = iterate.drop(open.source(rest[i]), open.target(rest[i])));
    }

    /** The blocks do not depend on the threads, so neither do the answers. */
    private void solveAll(int count, IntFunction<Drive> drives, ObjIntConsumer<Iterate> reader) {
        if (count == 0) {
            return;
        }
        try (Progress.Task task = resources.progress().start("solving", count)) {
            int blocks = (count - 1) / BLOCK + 1;
            new Workers(resources.workers().executor(), blocksAtOnce).forEach(blocks, block -> {
                int first = BLOCK * block;
                List<Iterate> solved = solve(IntStream.range(first, Math.min(count, first + BLOCK))
                        .mapToObj(drives)
                        .toList());
                for (int lane = 0; lane < solved.size(); lane++) {
                    reader.accept(solved.get(lane), first + lane);
                }
                task.advance(solved.size());
            });
        }
    }

    private List<Iterate> solve(List<Drive> block) {
        List<Iterate> iterates = block.stream()
                .map(drive -> {
                    Currents currents = network.noCurrents(tolerance);
                    currents.send(drive.source(), drive.sink(), 1);
                    return new Iterate(network, currents);
                })
                .toList();
        refinement.refine(
                iterates,
                tolerance,
                () -> IntStream.range(0, block.size())
                        .mapToDouble(lane -> excess(block.get(lane), iterates.get(lane)))
                        .max()
                        .orElseThrow());
        return iterates;
    }

    private double excess(Drive drive, Iterate iterate) {
        int component = componentOf(drive.source());
        double energyError = iterate.errors()[component].energy();
        if (!Double.isNaN(drive.energyError())) {
            return energyError / drive.energyError();
        }
        double drop = Math.max(0, iterate.drop(drive.source(), drive.sink()));
        return Math.max(energyError / Math.sqrt(drop), iterate.rounding(component) / drop) / (SHARE * tolerance);
    }

    private double unscaled(int pair) {
        double resistance = Math.scalb(scaled[pair], -network.exponentAt(open.source(pair)));
        if (resistance == Double.POSITIVE_INFINITY) {
            throw new LimitExceededException("a resistance is too large for a double: scale the weights up");
        }
        return resistance;
    }

    private int componentOf(int vertex) {
        return network.components.componentOf(vertex);
    }
}
