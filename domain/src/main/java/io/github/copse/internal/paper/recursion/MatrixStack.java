package io.github.copse.internal.paper.recursion;

import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.internal.base.Resources;
import io.github.copse.spi.Block;
import java.util.Arrays;

/** One scratch matrix for each depth of the recursion, which the subproblems at that depth use in turn. */
final class MatrixStack {
    /** The largest side of a square that one array holds. */
    private static final int MAX_SIDE = 46_340;

    private static final double[] EMPTY = {};

    private final Resources resources;
    private double[][] matrices = {};
    private long entries;

    MatrixStack(Resources resources) {
        this.resources = resources;
    }

    /** Returns a square whose entries are arbitrary. It overwrites the last one of that depth. */
    Block square(int depth, int side) {
        if (depth >= matrices.length) {
            int known = matrices.length;
            matrices = Arrays.copyOf(matrices, depth + 1);
            Arrays.fill(matrices, known, depth + 1, EMPTY);
        }
        if (matrices[depth].length < (long) side * side) {
            enlarge(depth, side);
        }
        return new Block(matrices[depth], 0, side, side, side);
    }

    private void enlarge(int depth, int side) {
        entries += (long) side * side - matrices[depth].length;
        String what = "the recursion on a dense part of " + side + " vertices";
        resources.requireMemory((double) entries * Double.BYTES, what, Remedy.AUTO_METHOD);
        if (side > MAX_SIDE) {
            throw new LimitExceededException(what + " is beyond the limit of " + MAX_SIDE, Remedy.AUTO_METHOD);
        }
        matrices[depth] = EMPTY; // So that the old and the new need not fit together.
        matrices[depth] = new double[side * side];
    }
}
