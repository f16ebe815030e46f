package io.github.copse.internal.factor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ArrayPoolTest {
    @Test
    void aNewArrayIsLongEnoughAndAtMostAQuarterLonger() {
        for (int length = 4; length < 3000; length++) {
            assertThat(new ArrayPool().take(length).length).isBetween(length, length + length / 4);
        }
    }

    @Test
    void anArrayIsLentOnceAtATimeAndComesBackCleared() {
        ArrayPool pool = new ArrayPool();
        double[] used = pool.take(100);
        Arrays.fill(used, 1);
        pool.giveBack(used);

        assertThat(pool.take(used.length + 1)).isNotSameAs(used);
        assertThat(pool.takeCleared(60)).isSameAs(used).startsWith(new double[60]);
        assertThat(pool.take(100)).isNotSameAs(used);
    }
}
