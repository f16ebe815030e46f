package io.github.copse.linalg.jvm;

import io.github.copse.error.InvalidInputException;
import io.github.copse.spi.Block;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.DenseKernel;
import java.util.Objects;

/**
 * A kernel on a library that multiplies whole matrices of its own. Blocks are copied to it a tile at a time, so the
 * copies stay small whatever the size of the product, and an interrupt is noticed between tiles.
 */
public final class TiledKernel implements DenseKernel {
    private final TileProduct library;
    private final int side;

    /** The library's part, safe to share between threads. Each block is the whole of its array, and none is empty. */
    public interface TileProduct {
        /** Does {@code C += A·B}, or {@code C += Aᵀ·B} if {@code transposed}. */
        void add(Block a, boolean transposed, Block b, Block c);
    }

    /**
     * Takes the library's product, and the most rows and columns that a tile may have.
     *
     * @throws InvalidInputException unless the side is positive
     */
    public TiledKernel(TileProduct library, int side) {
        if (side < 1) {
            throw new InvalidInputException("a tile's side must be positive, not " + side);
        }
        this.library = Objects.requireNonNull(library, "library");
        this.side = side;
    }

    @Override
    public void addProduct(Block a, Block b, Block c) {
        accumulate(a, false, b, c, false);
    }

    @Override
    public void addTransposedProduct(Block a, Block b, Block c) {
        accumulate(a, true, b, c, false);
    }

    @Override
    public void addUpperTransposedProduct(Block a, Block b, Block c) {
        accumulate(a, true, b, c, true);
    }

    private void accumulate(Block a, boolean transposed, Block b, Block c, boolean upper) {
        for (int row = 0; row < c.rows(); row += side) {
            for (int column = upper ? row : 0; column < c.columns(); column += side) {
                Block target = tile(c, row, column);
                Block sum = packed(target);
                for (int depth = 0; depth < b.rows(); depth += side) {
                    Cancellation.check();
                    Block left = transposed ? tile(a, depth, row) : tile(a, row, depth);
                    library.add(packed(left), transposed, packed(tile(b, depth, column)), sum);
                }
                copy(sum, target);
            }
        }
    }

    private Block tile(Block block, int row, int column) {
        return block.part(row, column, Math.min(side, block.rows() - row), Math.min(side, block.columns() - column));
    }

    private static Block packed(Block block) {
        double[] data = new double[block.rows() * block.columns()];
        Block packed = new Block(data, 0, block.rows(), block.columns(), block.columns());
        copy(block, packed);
        return packed;
    }

    private static void copy(Block from, Block to) {
        for (int row = 0; row < from.rows(); row++) {
            System.arraycopy(from.data(), from.index(row, 0), to.data(), to.index(row, 0), from.columns());
        }
    }
}
