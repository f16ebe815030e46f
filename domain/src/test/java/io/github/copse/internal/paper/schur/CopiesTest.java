package io.github.copse.internal.paper.schur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.copse.spi.Accuracy;
import io.github.copse.spi.ErrorBound;
import org.junit.jupiter.api.Test;

class CopiesTest {
    @Test
    void provenCopiesFollowThePapersFormula() {
        // 12 · (0.2 / 2)^-2 · ln²(3 · 100 / 0.01)
        assertThat(Copies.perLeverage(100, new ErrorBound(0.2, 0.01, Accuracy.PROVEN)))
                .isCloseTo(127_529.4, within(0.1));
    }

    @Test
    void practicalCopiesDoNotGrowWithTheGraph() {
        assertThat(Copies.perLeverage(100, new ErrorBound(0.5, 0.01, Accuracy.PRACTICAL)))
                .isEqualTo(16);
        assertThat(Copies.perLeverage(1_000_000, new ErrorBound(0.5, 0.01, Accuracy.PRACTICAL)))
                .isEqualTo(16);
    }

    @Test
    void theLeastEpsilonStillGivesAFiniteCount() {
        for (Accuracy accuracy : Accuracy.values()) {
            assertThat(Copies.perLeverage(100, new ErrorBound(Double.MIN_VALUE, Double.MIN_VALUE, accuracy)))
                    .isFinite();
        }
    }
}
