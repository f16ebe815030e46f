package io.github.copse.linalg.la4j.internal;

import io.github.copse.linalg.jvm.TiledKernel;
import io.github.copse.spi.Block;
import org.la4j.Matrix;
import org.la4j.matrix.dense.Basic1DMatrix;

/** One tile's product on la4j's dense matrices. */
final class La4jProduct implements TiledKernel.TileProduct {
    @Override
    public void add(Block a, boolean transposed, Block b, Block c) {
        Matrix left = transposed ? wrap(a).transpose() : wrap(a);
        Matrix sum = wrap(c).add(left.multiply(wrap(b)));
        for (int row = 0; row < c.rows(); row++) {
            for (int column = 0; column < c.columns(); column++) {
                c.data()[c.index(row, column)] = sum.get(row, column);
            }
        }
    }

    private static Matrix wrap(Block block) {
        return new Basic1DMatrix(block.rows(), block.columns(), block.data());
    }
}
