package io.github.copse.linalg.jvm.internal.solver;

import java.util.function.Consumer;

/** A back end's part in {@link PcgSolver}, for one graph. It is safe to share between threads. */
public interface Arithmetic {
    /** Returns the lanes of the next run, when so many right-hand sides are waiting. A spare lane holds zeros. */
    int lanesFor(int waiting);

    /** Makes the vectors, lends them to {@code run}, and frees them. It takes over the array of right-hand sides. */
    void lend(double[] rightHandSides, int lanes, Consumer<Iterates> run);
}
