package io.github.copse.internal.factor;

import io.github.copse.internal.base.Workers;
import io.github.copse.spi.Block;
import io.github.copse.spi.DenseKernel;

/**
 * Cuts large products into strips of columns for several threads. The cuts depend on the sizes alone, so the result is
 * the same on any number of threads, and each strip is a chance to notice an interrupt.
 */
record SharedProducts(DenseKernel kernel, Workers workers) {
    private static final int STRIP = 768;
    private static final long WORTH_SHARING = 1 << 22;

    /** Does {@code C += Aᵀ·B}. */
    void add(Block a, Block b, Block c) {
        if (isSmall(b, c)) {
            kernel.addTransposedProduct(a, b, c);
            return;
        }
        workers.forEach(strips(c), strip -> {
            int from = strip * STRIP;
            int width = Math.min(STRIP, c.columns() - from);
            kernel.addTransposedProduct(a, columns(b, from, width), columns(c, from, width));
        });
    }

    /** Does {@code C += Aᵀ·B} on and above the diagonal. */
    void addUpper(Block a, Block b, Block c) {
        if (isSmall(b, c)) {
            kernel.addUpperTransposedProduct(a, b, c);
            return;
        }
        int strips = strips(c);
        // The tallest strips go first, so that the threads end together.
        workers.forEach(strips, turn -> addUpperStrip(a, b, c, (strips - 1 - turn) * STRIP));
    }

    private void addUpperStrip(Block a, Block b, Block c, int from) {
        int width = Math.min(STRIP, c.columns() - from);
        Block right = columns(b, from, width);
        int whole = Math.min(from, c.rows());
        if (whole > 0) {
            kernel.addTransposedProduct(columns(a, 0, whole), right, c.part(0, from, whole, width));
        }
        int cut = Math.min(width, c.rows() - whole);
        if (cut > 0) {
            kernel.addUpperTransposedProduct(columns(a, from, cut), right, c.part(from, from, cut, width));
        }
    }

    private static boolean isSmall(Block b, Block c) {
        return c.columns() <= STRIP || (long) b.rows() * c.rows() * c.columns() < WORTH_SHARING;
    }

    private static int strips(Block c) {
        return (c.columns() + STRIP - 1) / STRIP;
    }

    private static Block columns(Block block, int from, int count) {
        return block.part(0, from, block.rows(), count);
    }
}
