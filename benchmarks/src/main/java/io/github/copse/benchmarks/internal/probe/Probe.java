package io.github.copse.benchmarks.internal.probe;

import io.github.copse.benchmarks.internal.harness.PackedGraph;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.io.GraphFiles;
import java.io.IOException;
import java.nio.file.Path;

/** What is timed of Copse. Each run has a JVM to itself, so that its first figure includes the JIT's warm-up. */
public enum Probe {
    /** Takes a graph and a method. */
    TREES,
    /** Takes a graph and a method. */
    HUNDRED_TREES,
    /** Takes a graph and a number of threads. */
    MANY_TREES,
    /** Takes a graph and a number of threads. */
    FACTOR,
    /** Takes a graph. */
    FACTOR_ON_TWO_THREADS,
    /** Takes a graph. */
    MARGINALS,
    /** Takes a graph. */
    SOLVE,
    /** Takes a graph. */
    SOLVE_TO_RESIDUAL,
    /** Takes a graph. */
    SOLVE_TWO_PAIRS,
    /** Takes a graph, and a method with a number of pairs. */
    RESISTANCES,
    /** Takes a graph and an epsilon. */
    RECURSION,
    /** Takes a graph and a job, such as {@code count --error 200}. */
    NETWORK,
    /** Takes a text file, and the parts and the population with a space between. */
    CHAINS,
    /** Takes a raster and a job, such as {@code map}. */
    LANDSCAPE,
    /** Takes the size of the matrices. */
    PRODUCT,
    /** Takes a text file. */
    READ;

    /** Takes a probe's name and then its arguments. */
    public static void main(String[] arguments) throws IOException {
        try {
            valueOf(arguments[0]).run(arguments[1], arguments.length > 2 ? arguments[2] : "");
        } catch (LimitExceededException refusal) {
            Stopwatch.report("refused", refusal);
        }
    }

    private void run(String input, String option) throws IOException {
        switch (this) {
            case TREES -> Sampling.trees(graph(input), option);
            case HUNDRED_TREES -> Sampling.hundredTrees(graph(input), option);
            case MANY_TREES -> Sampling.manyTrees(graph(input), Integer.parseInt(option));
            case FACTOR -> Algebra.factor(graph(input), Integer.parseInt(option));
            case FACTOR_ON_TWO_THREADS -> Algebra.factorOnTwoThreads(graph(input));
            case MARGINALS -> Algebra.marginals(graph(input));
            case SOLVE -> new Solving(graph(input)).proven();
            case SOLVE_TO_RESIDUAL -> new Solving(graph(input)).toResidual();
            case SOLVE_TWO_PAIRS -> new Solving(graph(input)).twoPairs();
            case RESISTANCES -> PaperRoutes.resistances(graph(input), option);
            case RECURSION -> PaperRoutes.recursion(graph(input), Double.parseDouble(option));
            case NETWORK -> NetworkFigures.run(graph(input), option);
            case CHAINS -> ChainRuns.time(Path.of(input), option);
            case LANDSCAPE -> LandscapeJobs.run(Path.of(input), option);
            case PRODUCT -> Algebra.product(Integer.parseInt(input));
            case READ -> new Stopwatch().first(() -> GraphFiles.read(Path.of(input)));
        }
    }

    private static Graph graph(String file) throws IOException {
        return PackedGraph.read(Path.of(file));
    }
}
