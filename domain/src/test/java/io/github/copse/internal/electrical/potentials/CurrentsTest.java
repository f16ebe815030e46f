package io.github.copse.internal.electrical.potentials;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurrentsTest {
    /** Each further word lets twelve more decades of currents cancel without burying the one that stays. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 12})
    void largeCurrentsCancelWithinTheBoundOnWhatIsLost(int words) {
        double[] terms = new SplittableRandom(words)
                .doubles(50, 0, 12 * (words - 1))
                .map(decades -> Math.pow(10, decades))
                .toArray();
        Currents currents = Currents.none(3, words);

        currents.send(0, 2, 0.1);
        for (double term : terms) {
            currents.send(0, 1, term);
        }
        for (double term : terms) {
            currents.send(1, 0, term);
        }

        double error = currents.rounded()[0] - 0.1;
        assertThat(Math.abs(error)).isLessThanOrEqualTo(currents.lost() + Math.ulp(0.1));
        assertThat(currents.lost()).isLessThan(1e-15);
    }
}
