package io.github.copse.linalg.jvm.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.copse.spi.Block;
import io.github.copse.spi.DenseKernel;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilesTest {
    @ParameterizedTest
    @CsvSource({
        "1, 1, 1100",
        "5, 15, 17",
        "6, 16, 192",
        "7, 17, 193",
        "49, 33, 3",
        "13, 1025, 7",
        "121, 2051, 3",
        "199, 401, 20"
    })
    void theSimdTileGivesTheBitsOfItsPlainTwin(int rows, int columns, int depth) {
        Tile simd = Tiles.best();
        assumeTrue(Fused.AVAILABLE, "skipped: this processor has no fused multiply-add");
        assertThat(simd).isNotInstanceOf(PlainTile.class);

        Tile plain = new PlainTile();
        AtomicInteger turn = new AtomicInteger();
        LongFunction<Tile> byTurns = work -> turn.getAndIncrement() % 2 == 0 ? plain : simd;

        assertThat(products(work -> plain, rows, columns, depth))
                .isEqualTo(products(work -> simd, rows, columns, depth))
                .isEqualTo(products(byTurns, rows, columns, depth));
    }

    /** AVX-512 has 16 columns and NEON 4. This processor runs one width only, so the others are imitated. */
    @ParameterizedTest
    @CsvSource({"4, 123, 131, 200", "16, 123, 131, 200", "16, 7, 13, 20", "16, 3, 2060, 9"})
    void aTileOfAnotherWidthGivesTheSameBits(int width, int rows, int columns, int depth) {
        Tile other = new TextbookTile(width);
        assertThat(products(work -> other, rows, columns, depth))
                .isEqualTo(products(work -> new PlainTile(), rows, columns, depth));
    }

    private record TextbookTile(int columns) implements Tile {
        @Override
        public void add(int terms, double[] left, double[] right, double[] c, int at, int stride) {
            for (int row = 0; row < ROWS; row++) {
                for (int column = 0; column < columns; column++) {
                    double sum = 0;
                    for (int term = 0; term < terms; term++) {
                        sum = Fused.multiplyAdd(left[term * LEFT_STEP + row], right[term * columns + column], sum);
                    }
                    c[at + row * stride + column] += sum;
                }
            }
        }
    }

    private static double[] products(LongFunction<Tile> tiles, int rows, int columns, int depth) {
        DenseKernel kernel = new JvmKernel(tiles);
        Block b = random(depth, columns);
        Block c = random(rows, columns);
        kernel.addUpperTransposedProduct(random(depth, rows), b, c);
        for (int row = 1; row < rows; row++) {
            for (int column = 0; column < Math.min(row, columns); column++) {
                c.data()[c.index(row, column)] = 0;
            }
        }
        kernel.addProduct(random(rows, depth), b, c);
        kernel.addTransposedProduct(random(depth, rows), b, c);
        return c.data();
    }

    private static Block random(int rows, int columns) {
        int stride = columns + 3;
        double[] data =
                new SplittableRandom(rows).doubles(5L + (long) rows * stride).toArray();
        return new Block(data, 5, rows, columns, stride);
    }
}
