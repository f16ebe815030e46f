package io.github.copse.internal.sampling.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrowCyclesTest {
    @Test
    void theSuspectsOfRandomArrowsAreTheVerticesOnCycles() {
        SplittableRandom random = new SplittableRandom(1);
        for (int size = 1; size < 100; size++) {
            int[] heads = random.ints(size, 0, size).toArray();

            assertThat(suspects(heads))
                    .containsExactly(IntStream.range(0, size)
                            .filter(vertex -> returns(heads, vertex))
                            .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {126, 127, 128, 255, 256, 257, 512})
    void aCycleThroughAHubIsFoundHoweverManyArrowsPointAtIt(int leaves) {
        int[] heads = new int[3 + leaves];
        heads[0] = 1;
        heads[1] = 2;

        assertThat(suspects(heads)).containsExactly(0, 1, 2);
    }

    private static int[] suspects(int[] heads) {
        int[] list = new int[heads.length];
        return Arrays.copyOf(list, ArrowCycles.listSuspects(heads, list));
    }

    private static boolean returns(int[] heads, int start) {
        return IntStream.iterate(heads[start], vertex -> heads[vertex])
                .limit(heads.length)
                .anyMatch(vertex -> vertex == start);
    }
}
