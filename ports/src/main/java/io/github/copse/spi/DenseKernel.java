package io.github.copse.spi;

/**
 * The dense products that elimination spends its time in.
 *
 * <p>An implementation is thread-safe and deterministic, and works on the calling thread. It forms each entry as a
 * plain sum of products, in any order: a Strassen-like scheme subtracts, and would lose the small entries. The blocks
 * may be views of one array, but {@code c} shares no entry with the others. Any dimension may be 0.
 */
public interface DenseKernel {
    /** Does {@code C += A·B}, where A is m × k, B is k × n and C is m × n. */
    void addProduct(Block a, Block b, Block c);

    /** Does {@code C += Aᵀ·B}, where A is k × m, B is k × n and C is m × n. */
    void addTransposedProduct(Block a, Block b, Block c);

    /**
     * Does {@link #addTransposedProduct} for the entries {@code (i, j)} of C with {@code j >= i}. Each of the others is
     * either updated or left alone, so up to half the work can be saved.
     */
    default void addUpperTransposedProduct(Block a, Block b, Block c) {
        addTransposedProduct(a, b, c);
    }

    /**
     * Announces products of about this many multiply-adds in all, so that a kernel with a costly start can make it
     * early. It is a hint, which changes no result, and products may come without it.
     */
    default void expect(double multiplyAdds) {}
}
