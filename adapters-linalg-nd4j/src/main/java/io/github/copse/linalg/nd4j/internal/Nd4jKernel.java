package io.github.copse.linalg.nd4j.internal;

import io.github.copse.linalg.jvm.TiledKernel;
import io.github.copse.spi.Block;
import io.github.copse.spi.DenseKernel;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** Dense products by ND4J's {@code gemm}, except those that a loop finishes before the call would begin. */
final class Nd4jKernel implements DenseKernel {
    private static final int TILE_SIDE = 768;
    private static final long MULTIPLICATIONS_WORTH_A_CALL = 32 * 32 * 32;

    private final DenseKernel tiled = new TiledKernel(Nd4jKernel::gemm, TILE_SIDE);

    @Override
    public void addProduct(Block a, Block b, Block c) {
        if (isSmall(b, c)) {
            loop(a, a.stride(), 1, b, c);
        } else {
            tiled.addProduct(a, b, c);
        }
    }

    @Override
    public void addTransposedProduct(Block a, Block b, Block c) {
        if (isSmall(b, c)) {
            loop(a, 1, a.stride(), b, c);
        } else {
            tiled.addTransposedProduct(a, b, c);
        }
    }

    @Override
    public void addUpperTransposedProduct(Block a, Block b, Block c) {
        if (isSmall(b, c)) {
            loop(a, 1, a.stride(), b, c);
        } else {
            tiled.addUpperTransposedProduct(a, b, c);
        }
    }

    /** A row-major block is the transpose of a column-major matrix, so this does {@code Cᵀ += Bᵀ·Aᵀ}. */
    private static void gemm(Block a, boolean transposed, Block b, Block c) {
        try (NativeMatrices matrices = new NativeMatrices()) {
            INDArray sum = transposeOf(c, matrices);
            Nd4j.gemm(transposeOf(b, matrices), transposeOf(a, matrices), sum, false, transposed, 1, 1);
            NativeMatrices.read(sum, c.data());
        }
    }

    private static INDArray transposeOf(Block block, NativeMatrices matrices) {
        return matrices.of(block.data(), block.columns(), block.rows());
    }

    private static boolean isSmall(Block b, Block c) {
        return (long) c.rows() * c.columns() * b.rows() < MULTIPLICATIONS_WORTH_A_CALL;
    }

    private static void loop(Block a, int rowStep, int depthStep, Block b, Block c) {
        for (int row = 0; row < c.rows(); row++) {
            for (int depth = 0; depth < b.rows(); depth++) {
                double factor = a.data()[a.offset() + row * rowStep + depth * depthStep];
                for (int column = 0; column < c.columns(); column++) {
                    c.data()[c.index(row, column)] += factor * b.data()[b.index(depth, column)];
                }
            }
        }
    }
}
