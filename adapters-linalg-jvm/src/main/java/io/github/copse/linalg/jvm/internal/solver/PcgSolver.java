package io.github.copse.linalg.jvm.internal.solver;

import io.github.copse.graph.Graph;
import io.github.copse.spi.LaplacianSolver;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/**
 * Conjugate gradients preconditioned by approximate Cholesky, a few right-hand sides at a time.
 *
 * @param backend gives the arithmetic for a system, or refuses its size
 */
public record PcgSolver(Function<PreconditionedSystem, Arithmetic> backend) implements LaplacianSolver {
    @Override
    public Prepared prepare(Graph graph, RandomGenerator random) {
        PreconditionedSystem system = PreconditionedSystem.of(graph, random);
        return new ForGraph(system, backend.apply(system));
    }

    @Override
    public Optional<Preconditioned> preconditioned(Graph graph, RandomGenerator random) {
        return Optional.of(new SplitPreconditioned(PreconditionedSystem.unthinned(graph, random)));
    }

    private record ForGraph(PreconditionedSystem system, Arithmetic arithmetic) implements Prepared {
        @Override
        public Solution solve(double[][] rightHandSides, double tolerance) {
            double[][] potentials = new double[rightHandSides.length][];
            int iterations = solveInGroups(rightHandSides, potentials, group -> group.reduceResidual(tolerance));
            return new Solution(potentials, iterations);
        }

        @Override
        public double[][] approximate(double[][] rightHandSides, double tolerance) {
            return approximate(rightHandSides, tolerance, iterations -> {});
        }

        @Override
        public double[][] approximate(double[][] rightHandSides, double tolerance, IntConsumer iterations) {
            double[][] potentials = new double[rightHandSides.length][];
            iterations.accept(solveInGroups(rightHandSides, potentials, group -> group.reduceEnergy(tolerance)));
            return potentials;
        }

        /** Fills {@code potentials}, and returns the most iterations that a group took. */
        private int solveInGroups(double[][] rightHandSides, double[][] potentials, Consumer<ConjugateGradients> run) {
            AtomicInteger iterations = new AtomicInteger();
            int next = 0;
            while (next < rightHandSides.length) {
                int from = next;
                int lanes = arithmetic.lanesFor(rightHandSides.length - from);
                next = Math.min(from + lanes, rightHandSides.length);
                Group group = new Group(system, Arrays.copyOfRange(rightHandSides, from, next), lanes);
                arithmetic.lend(group.load(), lanes, iterates -> {
                    ConjugateGradients solve = new ConjugateGradients(group, iterates);
                    run.accept(solve);
                    group.unload(iterates.potentials(), potentials, from);
                    iterations.accumulateAndGet(solve.iterations(), Math::max);
                });
            }
            return iterations.get();
        }
    }
}
