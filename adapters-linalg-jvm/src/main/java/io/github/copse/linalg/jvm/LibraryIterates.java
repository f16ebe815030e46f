package io.github.copse.linalg.jvm;

import io.github.copse.linalg.jvm.internal.solver.Iterates;
import io.github.copse.linalg.jvm.internal.solver.PreconditionedSystem;
import java.util.Arrays;

/** The vectors of conjugate gradients in a library's algebra. Only the preconditioner's work passes through an array. */
final class LibraryIterates<V> implements Iterates {
    private final PreconditionedSystem system;
    private final LaplacianAlgebra<V> algebra;
    private final int lanes;
    private final double[] staging;
    private final V x;
    private final V residual;
    private V direction;
    private V scratch;

    LibraryIterates(PreconditionedSystem system, LaplacianAlgebra<V> algebra, double[] rightHandSides, int lanes) {
        this.system = system;
        this.algebra = algebra;
        this.lanes = lanes;
        x = algebra.zeros();
        residual = algebra.zeros();
        direction = algebra.zeros();
        scratch = algebra.zeros();
        algebra.write(rightHandSides, residual);
        staging = rightHandSides;
    }

    @Override
    public double[] squaredResiduals() {
        return algebra.squaredNorms(residual);
    }

    @Override
    public double[] startDirection() {
        return preconditionInto(direction);
    }

    @Override
    public double[] curvatures() {
        return algebra.multiply(direction, scratch);
    }

    @Override
    public double[] advance(double[] steps) {
        algebra.addScaled(x, steps, direction);
        algebra.addScaled(residual, Arrays.stream(steps).map(step -> -step).toArray(), scratch);
        return squaredResiduals();
    }

    @Override
    public double[] precondition() {
        return preconditionInto(scratch);
    }

    @Override
    public void turn(double[] carried) {
        V next = scratch;
        algebra.addScaled(next, carried, direction);
        scratch = direction;
        direction = next;
    }

    @Override
    public double[] potentials() {
        algebra.read(x, staging);
        return staging;
    }

    @Override
    public void moveTo(double[] potentials, double[] rightHandSides) {
        double[] minusOnes = new double[lanes];
        Arrays.fill(minusOnes, -1);
        algebra.write(potentials, x);
        algebra.multiply(x, scratch);
        algebra.write(rightHandSides, residual);
        algebra.addScaled(residual, minusOnes, scratch);
    }

    private double[] preconditionInto(V result) {
        algebra.read(residual, staging);
        double[] energies = system.precondition(staging, lanes);
        algebra.write(staging, result);
        return energies;
    }
}
