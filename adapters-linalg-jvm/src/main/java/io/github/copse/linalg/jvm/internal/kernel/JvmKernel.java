package io.github.copse.linalg.jvm.internal.kernel;

import io.github.copse.spi.Block;
import io.github.copse.spi.DenseKernel;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongFunction;

/** Dense products in plain Java, with SIMD where {@code jdk.incubator.vector} is enabled. */
public final class JvmKernel implements DenseKernel {
    private static final long WORTH_PACKING = 1024;

    /** More work than this repays no longer a wait for the compiler. */
    private static final double MOST_EXPECTED = 1e10;

    private final LongFunction<Tile> tiles;
    private final Queue<PackedProducts> idle = new ConcurrentLinkedQueue<>();

    JvmKernel(LongFunction<Tile> tiles) {
        this.tiles = tiles;
    }

    public static DenseKernel create() {
        return new JvmKernel(new Tiles()::forWork);
    }

    @Override
    public void expect(double multiplyAdds) {
        Tile unused = tiles.apply((long) Math.min(multiplyAdds, MOST_EXPECTED));
    }

    @Override
    public void addProduct(Block a, Block b, Block c) {
        add(new Product(a, false, b, c, false));
    }

    @Override
    public void addTransposedProduct(Block a, Block b, Block c) {
        add(new Product(a, true, b, c, false));
    }

    @Override
    public void addUpperTransposedProduct(Block a, Block b, Block c) {
        add(new Product(a, true, b, c, true));
    }

    private void add(Product product) {
        if (product.multiplyAdds() < WORTH_PACKING) {
            SmallProducts.add(product);
            return;
        }
        PackedProducts used = idle.poll();
        PackedProducts scratch = used != null ? used : new PackedProducts();
        scratch.add(product, tiles);
        idle.add(scratch);
    }
}
