package io.github.copse.internal.paper.resistance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.graph.VertexPairs;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PairBatchesTest {
    @Property(tries = 100, seed = "1")
    void everyChosenPairIsInOneBatchOfFewVertices(
            @ForAll @IntRange(min = 2, max = 40) int mostVertices, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        VertexPairs pairs = VertexPairs.of(
                random.ints(200, 0, 30).toArray(), random.ints(200, 0, 30).toArray());
        int[] chosen = IntStream.range(0, 200)
                .filter(pair -> pairs.source(pair) != pairs.target(pair))
                .toArray();

        List<int[]> batches = PairBatches.of(pairs, chosen, 30, mostVertices);

        assertThat(batches.stream().flatMapToInt(IntStream::of).sorted().toArray())
                .isEqualTo(chosen);
        assertThat(batches)
                .allSatisfy(batch -> assertThat(IntStream.of(batch)
                                .flatMap(pair -> IntStream.of(pairs.source(pair), pairs.target(pair)))
                                .distinct()
                                .count())
                        .isBetween(2L, (long) mostVertices));
    }

    /** Ten blocks make 55 squares. In the order given, a batch would hold one row, and there would be about 500. */
    @Test
    void allPairsAmongManyVerticesGoBySquares() {
        VertexPairs pairs = VertexPairs.among(IntStream.range(0, 200).toArray());

        assertThat(PairBatches.of(pairs, IntStream.range(0, pairs.size()).toArray(), 200, 40))
                .hasSizeLessThan(2 * 55);
    }
}
