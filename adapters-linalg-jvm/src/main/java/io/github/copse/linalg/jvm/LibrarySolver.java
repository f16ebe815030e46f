package io.github.copse.linalg.jvm;

import io.github.copse.linalg.jvm.internal.solver.Arithmetic;
import io.github.copse.linalg.jvm.internal.solver.Iterates;
import io.github.copse.linalg.jvm.internal.solver.PcgSolver;
import io.github.copse.linalg.jvm.internal.solver.PreconditionedSystem;
import io.github.copse.spi.LaplacianSolver;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Conjugate gradients on a library's vectors and Laplacian. The preconditioner is approximate Cholesky, whose sweeps no
 * such library offers; it chooses the directions, and every potential and residual is the library's own arithmetic.
 */
public final class LibrarySolver {
    private LibrarySolver() {}

    /** One graph's Laplacian in a library's form, safe to share between threads. */
    public interface Laplacian {
        /** Returns how many right-hand sides to solve for at once. */
        int mostLanes();

        LaplacianAlgebra<?> open(int lanes);
    }

    /** Takes what builds the library's form of the Laplacian from its edges, or refuses their number. */
    public static LaplacianSolver on(Function<UpperRows, Laplacian> library) {
        return new PcgSolver(system -> new LibraryArithmetic(system, library.apply(system.weights())));
    }

    private record LibraryArithmetic(PreconditionedSystem system, Laplacian laplacian) implements Arithmetic {
        @Override
        public int lanesFor(int waiting) {
            return Math.min(waiting, laplacian.mostLanes());
        }

        @Override
        public void lend(double[] rightHandSides, int lanes, Consumer<Iterates> run) {
            try (LaplacianAlgebra<?> algebra = laplacian.open(lanes)) {
                run.accept(new LibraryIterates<>(system, algebra, rightHandSides, lanes));
            }
        }
    }
}
