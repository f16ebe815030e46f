package io.github.copse.internal.electrical.projection;

import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.electrical.potentials.CertifiedSolver;
import io.github.copse.internal.electrical.potentials.Currents;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.LaplacianSolver;
import io.github.copse.spi.Progress;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * Spielman and Srivastava's projection. Under Gaussian edge currents, the potential drop between two connected vertices
 * is normal with their resistance as its variance. So its mean square over k solves is the resistance times χ²(k)/k.
 *
 * <p>Solves are made a block at a time and then forgotten, so memory does not grow with k. Sums are taken in the order
 * of the blocks, so the number of threads does not change them.
 */
public final class Projection {
    /** The number of solves that are made together. */
    public static final int BLOCK = 4;

    private static final int PAIRS_PER_TASK = 1 << 16;

    /** A block's right-hand sides, residuals and potentials, and the solver's vectors. */
    private static final double BLOCK_BYTES_PER_VERTEX = 14 * BLOCK * Double.BYTES;

    /** The graph, its preconditioner and the scratch of building that. */
    private static final double BYTES_PER_EDGE = 160;

    private final Graph graph;
    private final CertifiedSolver solver;
    private final Resources resources;
    private final int blocksAtOnce;

    public Projection(Graph graph, LaplacianSolver solver, Resources resources, RandomGenerator random) {
        double blockBytes = BLOCK_BYTES_PER_VERTEX * graph.vertexCount();
        double sharedBytes = BYTES_PER_EDGE * graph.edgeCount();
        resources.requireMemory(sharedBytes + blockBytes, "the projection", Remedy.SMALLER_GRAPH);
        double fitting = (resources.memoryBytes() - sharedBytes) / 2 / blockBytes;
        this.graph = graph;
        this.solver = new CertifiedSolver(graph, solver, random);
        this.resources = resources;
        this.blocksAtOnce = (int) Math.max(1, Math.min(resources.workers().threads(), fitting));
    }

    /** Returns how many solves keep χ²(k)/k on the near side of {@code ratio} except with probability δ/events. */
    public static double solvesFor(double ratio, double events, double delta) {
        double chernoffRate = Math.max(0, ratio - 1 - Math.log(ratio)) / 2;
        return Math.ceil((Math.log(events) - Math.log(delta)) / chernoffRate);
    }

    /**
     * Returns each pair's mean squared drop over at least so many solves. The solves' errors move its root by at most
     * {@code solveError} times the root of the resistance. A pair that is not connected gets no meaningful value.
     */
    public double[] meanSquaredDrops(VertexPairs pairs, int solves, double solveError, RandomGenerator random) {
        int blocks = (solves - 1) / BLOCK + 1;
        double[] means = new double[pairs.size()];
        inWaves(
                random.nextLong(),
                0,
                blocks,
                solveError,
                wave -> resources
                        .workers()
                        .forEach(
                                pairs.size() / PAIRS_PER_TASK + 1,
                                part -> addSquaredDrops(wave, 1.0 / BLOCK / blocks, pairs, part, means)));
        return means;
    }

    /** Hands over the potentials of each solve in the blocks {@code from..to-1} of a seed, in order, on this thread. */
    public void forEachSolve(long seed, int from, int to, double solveError, Consumer<double[]> reader) {
        double[] potentials = new double[graph.vertexCount()];
        inWaves(seed, from, to, solveError, wave -> {
            for (double[] block : wave) {
                for (int lane = 0; lane < BLOCK; lane++) {
                    for (int vertex = 0; vertex < potentials.length; vertex++) {
                        potentials[vertex] = block[BLOCK * vertex + lane];
                    }
                    reader.accept(potentials);
                }
            }
        });
    }

    private void inWaves(long seed, int from, int to, double solveError, Consumer<double[][]> reader) {
        try (Progress.Task task = resources.progress().start("projecting", to - from)) {
            for (int done = from; done < to; done += blocksAtOnce) {
                int first = done;
                double[][] wave = new double[Math.min(blocksAtOnce, to - done)][];
                resources.workers().forEach(wave.length, i -> {
                    wave[i] = solveBlock(new Xoshiro(seed, (long) first + i), solveError);
                    task.advance(1);
                });
                reader.accept(wave);
            }
        }
    }

    /** Returns the potentials with each vertex's side by side. */
    private double[] solveBlock(RandomGenerator random, double solveError) {
        Currents[] noise = new Currents[BLOCK];
        Arrays.setAll(noise, lane -> {
            Cancellation.check();
            return Currents.gaussian(graph, random);
        });
        double[][] potentials = solver.solve(noise, Math.sqrt(graph.vertexCount()), solveError);
        double[] interleaved = new double[BLOCK * graph.vertexCount()];
        Arrays.setAll(interleaved, i -> potentials[i % BLOCK][i / BLOCK]);
        return interleaved;
    }

    private static void addSquaredDrops(double[][] wave, double share, VertexPairs pairs, int part, double[] means) {
        int end = Math.min(pairs.size(), (part + 1) * PAIRS_PER_TASK);
        for (double[] potentials : wave) {
            for (int pair = part * PAIRS_PER_TASK; pair < end; pair++) {
                for (int lane = 0; lane < BLOCK; lane++) {
                    double drop = potentials[BLOCK * pairs.source(pair) + lane]
                            - potentials[BLOCK * pairs.target(pair) + lane];
                    means[pair] += share * drop * drop;
                }
            }
        }
    }
}
