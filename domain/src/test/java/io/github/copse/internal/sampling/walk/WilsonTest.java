package io.github.copse.internal.sampling.walk;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.testing.AllTrees;
import io.github.copse.internal.testing.Frequencies;
import io.github.copse.internal.testing.Lattices;
import java.util.Arrays;
import java.util.BitSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WilsonTest {
    /** The pilot's steps choose the form: few for popping cycles, and many for erasing loops. */
    @ParameterizedTest
    @CsvSource({"0, 0", "0, 1.5", "1000, 0", "1000, 1.5"})
    void bothFormsDrawEachTreeInProportionToItsWeight(long pilotSteps, double decades) {
        Graph graph = Lattices.grid(2, 3, decades)
                .addEdge(0, 4)
                .addEdge(2, 4)
                .addEdge(0, 1)
                .build();
        Wilson wilson = new Wilson(new Walks(graph, Lattices.NO_KERNEL), pilotSteps);
        Xoshiro random = new Xoshiro(1, 0);

        assertThat(Frequencies.fit(AllTrees.on(graph, 0b111111), () -> edges(wilson.draw(random)), 50_000))
                .isTrue();
    }

    private static BitSet edges(int[] tree) {
        return Arrays.stream(tree).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
