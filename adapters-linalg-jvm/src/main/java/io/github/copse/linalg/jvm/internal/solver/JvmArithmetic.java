package io.github.copse.linalg.jvm.internal.solver;

import java.util.function.Consumer;

/** Plain arrays, four right-hand sides at a time. */
public record JvmArithmetic(PreconditionedSystem system) implements Arithmetic {
    @Override
    public int lanesFor(int waiting) {
        return Sweeps.lanesFor(waiting);
    }

    @Override
    public void lend(double[] rightHandSides, int lanes, Consumer<Iterates> run) {
        run.accept(new ArrayIterates(Sweeps.of(system, lanes), rightHandSides));
    }
}
