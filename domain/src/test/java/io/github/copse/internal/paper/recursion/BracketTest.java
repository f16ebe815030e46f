package io.github.copse.internal.paper.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BracketTest {
    @Test
    void anErrorInTheRestMovesTheScoreAsFarAsScalingTheRestWould() {
        Bracket bracket = Bracket.exactly(1, 4).widenedBy(Math.log(2));
        assertThat(bracket.low()).isCloseTo(1.0 / (1 + 8), within(1e-15));
        assertThat(bracket.high()).isCloseTo(1.0 / (1 + 2), within(1e-15));
    }

    @Test
    void aBridgeIsCertainAtAnyError() {
        assertThat(Bracket.exactly(1e-30, 0).widenedBy(20)).isEqualTo(new Bracket(1, 1));
    }

    @Test
    void isGoodOnlyWhereEveryScoreInItDecidesAlike() {
        Bracket bracket = new Bracket(0.25, 0.5);
        assertThat(bracket.isGood(Math.nextDown(0.25))).isTrue();
        assertThat(bracket.isGood(0.25)).isFalse();
        assertThat(bracket.isGood(Math.nextDown(0.5))).isFalse();
        assertThat(bracket.isGood(0.5)).isTrue();
        assertThat(new Bracket(0.5, 0.5).isGood(0.5)).isTrue();
    }
}
