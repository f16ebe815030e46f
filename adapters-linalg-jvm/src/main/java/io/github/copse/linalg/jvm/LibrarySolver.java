package io.github.copse.linalg.jvm;

import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.linalg.jvm.internal.solver.Arithmetic;
import io.github.copse.linalg.jvm.internal.solver.Iterates;
import io.github.copse.linalg.jvm.internal.solver.PcgSolver;
import io.github.copse.linalg.jvm.internal.solver.PreconditionedSystem;
import io.github.copse.spi.LaplacianSolver;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Conjugate gradients on a library's vectors and Laplacian. The preconditioner is the approximate Cholesky factor of
 * Gao, Kyng and Spielman, which no such library offers. It chooses the directions, and every potential and residual is
 * the library's own arithmetic. Preparing takes O(m log n) time, and a solve a few dozen products with the Laplacian.
 */
public final class LibrarySolver {
    private LibrarySolver() {}

    /** One graph's Laplacian in a library's form. It must be safe to share between threads. */
    public interface Laplacian {
        /** Returns the arithmetic for one solve of so many right-hand sides, at most {@link #mostLanes}. */
        LaplacianAlgebra<?> open(int lanes);

        /** Returns how many right-hand sides to solve for at once. The default is 1. */
        default int mostLanes() {
            return 1;
        }
    }

    /**
     * Returns a solver that does its arithmetic in a library.
     *
     * @param library builds the library's form of a graph's Laplacian, or throws {@link LimitExceededException}. The
     *     graph that it gets is the caller's, renumbered and scaled to suit the preconditioner
     */
    public static LaplacianSolver on(Function<Graph, Laplacian> library) {
        Objects.requireNonNull(library, "library");
        return new PcgSolver(system -> new LibraryArithmetic(system, library.apply(system.graph())));
    }

    private record LibraryArithmetic(PreconditionedSystem system, Laplacian laplacian) implements Arithmetic {
        @Override
        public int lanesFor(int waiting) {
            return Math.max(1, Math.min(waiting, laplacian.mostLanes()));
        }

        @Override
        public void lend(double[] rightHandSides, int lanes, Consumer<Iterates> run) {
            try (LaplacianAlgebra<?> algebra = laplacian.open(lanes)) {
                run.accept(new LibraryIterates<>(system, algebra, rightHandSides, lanes));
            }
        }
    }
}
