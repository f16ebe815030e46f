package io.github.copse.linalg.jvm.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Five rows by two vectors. Ten sums keep two multipliers busy, and leave six of AVX2's sixteen registers for the
 * operands. With twelve sums HotSpot spills some to the stack in most compilations, which halves the speed.
 */
final class VectorTile implements Tile {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int COLUMNS = 2 * LANES;

    // Both slivers are indexed by one counter times a power of two, so the compiler drops every bounds check.
    private static final int STEP = Math.min(COLUMNS, LEFT_STEP);
    private static final int LEFT_SCALE = LEFT_STEP / STEP;
    private static final int RIGHT_SCALE = COLUMNS / STEP;

    @Override
    public int columns() {
        return COLUMNS;
    }

    /** It is one method, since a vector that crosses a call which is not inlined goes to the heap. */
    @Override
    public void add(int terms, double[] left, double[] right, double[] c, int at, int stride) {
        DoubleVector zero = DoubleVector.broadcast(SPECIES, 0.0);
        DoubleVector a0 = zero, a1 = zero, a2 = zero, a3 = zero, a4 = zero;
        DoubleVector b0 = zero, b1 = zero, b2 = zero, b3 = zero, b4 = zero;
        int end = STEP * terms;
        for (int i = 0; i < end; i += STEP) {
            DoubleVector a = DoubleVector.fromArray(SPECIES, right, RIGHT_SCALE * i);
            DoubleVector b = DoubleVector.fromArray(SPECIES, right, RIGHT_SCALE * i + LANES);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, left[LEFT_SCALE * i]);
            a0 = factor.fma(a, a0);
            b0 = factor.fma(b, b0);
            factor = DoubleVector.broadcast(SPECIES, left[LEFT_SCALE * i + 1]);
            a1 = factor.fma(a, a1);
            b1 = factor.fma(b, b1);
            factor = DoubleVector.broadcast(SPECIES, left[LEFT_SCALE * i + 2]);
            a2 = factor.fma(a, a2);
            b2 = factor.fma(b, b2);
            factor = DoubleVector.broadcast(SPECIES, left[LEFT_SCALE * i + 3]);
            a3 = factor.fma(a, a3);
            b3 = factor.fma(b, b3);
            factor = DoubleVector.broadcast(SPECIES, left[LEFT_SCALE * i + 4]);
            a4 = factor.fma(a, a4);
            b4 = factor.fma(b, b4);
        }
        addTo(c, at, a0);
        addTo(c, at + LANES, b0);
        addTo(c, at + stride, a1);
        addTo(c, at + stride + LANES, b1);
        addTo(c, at + 2 * stride, a2);
        addTo(c, at + 2 * stride + LANES, b2);
        addTo(c, at + 3 * stride, a3);
        addTo(c, at + 3 * stride + LANES, b3);
        addTo(c, at + 4 * stride, a4);
        addTo(c, at + 4 * stride + LANES, b4);
    }

    private static void addTo(double[] c, int at, DoubleVector sum) {
        DoubleVector.fromArray(SPECIES, c, at).add(sum).intoArray(c, at);
    }
}
